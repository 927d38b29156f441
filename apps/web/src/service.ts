import { type Client, createFetchingClient } from '@ranksweep/client/browser';

const TOKEN_KEY = 'ranksweep-token';

/** It lasts as long as the tab. */
export function setToken(token: string): void {
  sessionStorage.setItem(TOKEN_KEY, token);
}

export function client(): Client {
  return createFetchingClient(new URL('.', location.href).href, {
    token: sessionStorage.getItem(TOKEN_KEY) ?? undefined,
  });
}

/** The generated types have no place for files, so a form goes in through the serializer. */
export function asBody(form: FormData): { body: string; bodySerializer: () => FormData } {
  return { body: '', bodySerializer: () => form };
}

export async function allPages<Item>(
  pageAt: (cursor: string | undefined) => Promise<{ items: Item[]; nextCursor: string | null }>,
): Promise<Item[]> {
  let { items, nextCursor } = await pageAt(undefined);
  while (nextCursor) {
    const page = await pageAt(nextCursor);
    [items, nextCursor] = [items.concat(page.items), page.nextCursor];
  }
  return items;
}

/** What the results show: a sweep at one rank and, once uploaded, the reference that labels it. */
export const view: { id: string; experimentId: string; k: string; reference?: string } = {
  id: '',
  experimentId: '',
  k: '',
};
