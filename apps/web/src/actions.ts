import { byId, warningsOf } from './dom.js';

function messageOf(error: unknown): string {
  if (error instanceof TypeError)
    return `No answer came from the service (${error.message}). Check that it is running.`;
  return error instanceof Error ? error.message : String(error);
}

/** Runs what a user asked for, once at a time, and shows its failure. */
export async function attempt(control: HTMLElement, action: () => Promise<unknown>): Promise<void> {
  if (control.ariaBusy === 'true') return;
  control.ariaBusy = 'true';
  byId('problem').textContent = '';
  try {
    await action();
  } catch (error) {
    byId('problem').textContent = messageOf(error);
  } finally {
    control.ariaBusy = null;
  }
}

export function onSubmit(id: string, action: (fields: FormData) => Promise<unknown>): void {
  const form = byId<HTMLFormElement>(id);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    // A file field that was left alone sends an empty file.
    const fields = new FormData();
    for (const [name, value] of new FormData(form)) {
      if (typeof value === 'string' ? value : value.name) fields.append(name, value);
    }
    void attempt(form, () => action(fields));
  });
}

const loading = new Map<string, AbortController>();

/** Fills a part of the page. A later call for that part stops an earlier one, and a failure shows in its place. */
export async function fill(
  id: string,
  load: (signal: AbortSignal) => Promise<(Node | string)[]>,
): Promise<void> {
  const [place, controller] = [byId(id), new AbortController()];
  loading.get(id)?.abort();
  loading.set(id, controller);
  place.ariaBusy = 'true';
  const content = await load(controller.signal).catch((error: unknown) =>
    warningsOf([{ message: messageOf(error) }]),
  );
  if (controller.signal.aborted) return;
  place.replaceChildren(...content);
  place.ariaBusy = null;
}
