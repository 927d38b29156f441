import type { Sweep, Warning } from '@ranksweep/contract';
import { type QueuedSweep, servesDevice } from '@ranksweep/queue';
import { jobCount, type Outcome, type SweepRecord } from '@ranksweep/store';
import type { Context } from '../context.js';

/** Notices can be lost, so a watcher also looks at the store this often. */
const RECHECK_MS = 3000;

export function queuedSweep({ store }: Pick<Context, 'store'>, sweep: SweepRecord): QueuedSweep {
  return {
    id: sweep.id,
    project: store.project,
    device: sweep.spec.device,
    batches: jobCount(sweep),
  };
}

export function hasEnded({ status }: Sweep): boolean {
  return status !== 'queued' && status !== 'running';
}

/** Joins what the store holds of a sweep with what the workers report. */
export async function describeSweep(context: Context, sweep: SweepRecord): Promise<Sweep> {
  const { store, queue } = context;
  // Taken first, since the end of a sweep clears them.
  const reported = new Map(queue.progress(sweep.id));
  const outcome = await store.sweeps.readOutcome(sweep);
  if (outcome) return describeEnded(sweep, outcome);
  const counts = [...new Map([...reported, ...(await store.sweeps.storedRunCounts(sweep))])];
  const done = counts.reduce((sum, [, runs]) => sum + runs, 0);
  const status = counts.length > 0 ? 'running' : 'queued';
  return {
    ...describeAccepted(context, sweep),
    status,
    progress: { done, total: sweep.totalRuns },
  };
}

export function describeAccepted({ queue }: Context, sweep: SweepRecord): Sweep {
  const isServed = queue.workers().some((worker) => servesDevice(worker, sweep.spec.device));
  return describe(sweep, isServed ? [] : [noWorker(sweep)]);
}

export function describeEnded(sweep: SweepRecord, outcome: Outcome): Sweep {
  return {
    ...describe(sweep, outcome.status === 'succeeded' ? outcome.warnings : []),
    status: outcome.status,
    progress: { done: outcome.doneRuns, total: sweep.totalRuns },
    error: outcome.status === 'failed' ? outcome.error : null,
    finishedAt: outcome.finishedAt,
  };
}

function describe(sweep: SweepRecord, laterWarnings: readonly Warning[]): Sweep {
  return {
    id: sweep.id,
    experimentId: sweep.experimentId,
    status: 'queued',
    progress: { done: 0, total: sweep.totalRuns },
    spec: sweep.spec,
    warnings: [...sweep.warnings, ...laterWarnings],
    error: null,
    createdAt: sweep.createdAt,
    finishedAt: null,
  };
}

function noWorker({ spec }: SweepRecord): Warning {
  return {
    code: 'no-worker',
    message: `No worker for the device "${spec.device}" is alive. The sweep waits until one starts.`,
  };
}

interface WatchOptions {
  /** Whether progress wakes the watcher, beside the sweep's end. */
  readonly progress: boolean;
  readonly signal: AbortSignal;
  readonly milliseconds?: number;
}

/** The sweep now, and again whenever it may have changed, until it or the watch ends. */
export async function* watchSweep(
  context: Context,
  id: string,
  { progress, signal, milliseconds = Number.POSITIVE_INFINITY }: WatchOptions,
): AsyncGenerator<Sweep> {
  const deadline = performance.now() + milliseconds;
  const signals = [signal, context.closing];
  let wake = (): void => undefined;
  const onAbort = (): void => wake();
  const unwatch = context.queue.watch(id, (notice) => {
    if (progress || notice === 'ended') wake();
  });
  for (const each of signals) each.addEventListener('abort', onAbort);
  try {
    for (;;) {
      // Armed before the read, so that a notice during it is not missed.
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
      });
      const isLast = signals.some(({ aborted }) => aborted) || performance.now() >= deadline;
      const sweep = await describeSweep(context, await context.store.sweeps.get(id));
      yield sweep;
      if (isLast || hasEnded(sweep)) return;
      const left = Math.ceil(deadline - performance.now());
      const timer = setTimeout(wake, Math.max(0, Math.min(RECHECK_MS, left)));
      await woken;
      clearTimeout(timer);
    }
  } finally {
    unwatch();
    for (const each of signals) each.removeEventListener('abort', onAbort);
  }
}
