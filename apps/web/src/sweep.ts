import {
  type Experiment,
  ProblemError,
  type Sweep,
  type SweepRequest,
  unwrap,
} from '@ranksweep/client/browser';
import { fill, onSubmit } from './actions.js';
import { byId, element, warningsOf } from './dom.js';
import { showResults } from './results.js';
import { client } from './service.js';

const POLL_SECONDS = 0.5;
const RETRY_MS = 2000;

const open = { experimentId: '', sweepId: '' };

function resetSweep(): void {
  byId('results').hidden = true;
  byId('cancel-form').hidden = true;
  void fill('sweep', async () => []);
}

export function showExperiment({ id, name, rows, columns, warnings }: Experiment): void {
  open.experimentId = id;
  byId('experiment').replaceChildren(
    element('p', {}, `${name}: ${rows} features × ${columns} samples.`),
    ...warningsOf(warnings),
  );
  const highest = byId<HTMLInputElement>('k-max');
  highest.valueAsNumber = Math.min(highest.valueAsNumber, rows, columns);
  byId('sweep-section').hidden = false;
  resetSweep();
}

/** A sweep outlives a restart of the service, and so does the wait for it. */
async function poll(id: string, signal: AbortSignal): Promise<Sweep> {
  for (;;) {
    try {
      return await unwrap(
        client().GET('/v1/sweeps/{id}', {
          params: { path: { id }, query: { wait: POLL_SECONDS } },
          signal,
        }),
      );
    } catch (error) {
      if (signal.aborted || (error instanceof ProblemError && error.problem.status < 429))
        throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

function watch(accepted: Sweep): void {
  resetSweep();
  open.sweepId = accepted.id;
  history.replaceState(null, '', `#${accepted.id}`);
  void fill('sweep', async (signal) => {
    let sweep = accepted;
    while (sweep.status === 'queued' || sweep.status === 'running') {
      byId('cancel-form').hidden = false;
      Object.assign(byId('progress'), { max: sweep.progress.total, value: sweep.progress.done });
      byId('sweep').replaceChildren(
        `${sweep.status}: ${sweep.progress.done} of ${sweep.progress.total} runs`,
      );
      sweep = await poll(sweep.id, signal);
    }
    byId('cancel-form').hidden = true;
    if (sweep.status === 'succeeded') await showResults(sweep);
    const ending = sweep.status === 'cancelled' ? 'was cancelled' : sweep.status;
    return [
      element('p', {}, `The sweep ${sweep.id} ${ending}. ${sweep.error?.detail ?? ''}`),
      ...warningsOf(sweep.warnings),
    ];
  });
}

export async function startSweep(body: SweepRequest): Promise<void> {
  watch(
    await unwrap(
      client().POST('/v1/experiments/{id}/sweeps', {
        params: { path: { id: open.experimentId } },
        body,
      }),
    ),
  );
}

export async function openSweep(id: string): Promise<void> {
  const sweep = await unwrap(client().GET('/v1/sweeps/{id}', { params: { path: { id } } }));
  showExperiment(
    await unwrap(
      client().GET('/v1/experiments/{id}', { params: { path: { id: sweep.experimentId } } }),
    ),
  );
  watch(sweep);
}

onSubmit('sweep-form', (fields) =>
  startSweep(
    Object.fromEntries(
      [...fields].map(([name, value]) => [name, name === 'algorithm' ? value : Number(value)]),
    ),
  ),
);

onSubmit('cancel-form', () =>
  unwrap(client().POST('/v1/sweeps/{id}/cancel', { params: { path: { id: open.sweepId } } })),
);
