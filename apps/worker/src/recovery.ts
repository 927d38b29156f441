import { setTimeout as sleep } from 'node:timers/promises';
import type { SweepQueue } from '@ranksweep/queue';
import { jobCount, type Store } from '@ranksweep/store';
import type { Logger } from 'pino';
import { isDeleted } from './failures.js';

const REQUEUE_MILLISECONDS = 10_000;
const TIDY_MILLISECONDS = 3_600_000;

/** Queues what the store shows as unfinished. The queue ignores a sweep that it already has. */
async function requeue(
  store: Store,
  queue: SweepQueue,
  logger: Logger,
  stop: AbortSignal,
): Promise<void> {
  // One damaged sweep or project must not keep the others out.
  const skip = (err: unknown, sweepId: string | undefined): undefined => {
    if (!isDeleted(err))
      logger.error({ err, sweepId, project: store.project }, 'Cannot queue an unfinished sweep');
  };
  for (const id of await store.sweeps
    .listUnfinished()
    .catch((err: unknown) => skip(err, undefined) ?? [])) {
    if (stop.aborted) return;
    const sweep = await store.sweeps.get(id).catch((err: unknown) => skip(err, id));
    if (sweep)
      await queue.enqueue({
        id,
        project: store.project,
        device: sweep.spec.device,
        batches: jobCount(sweep),
      });
  }
}

/** Now and at intervals, mends what a lost queue or a killed process left. Ends on `stop`. */
export async function keepRecovering(
  store: Store,
  queue: SweepQueue,
  logger: Logger,
  stop: AbortSignal,
): Promise<void> {
  async function repeat(what: string, gap: number, chore: () => Promise<void>): Promise<void> {
    while (!stop.aborted) {
      await chore().catch((err: unknown) => logger.warn({ err }, `Could not ${what}`));
      await sleep(gap, undefined, { signal: stop }).catch(() => undefined);
    }
  }
  await Promise.all([
    repeat('queue unfinished sweeps', REQUEUE_MILLISECONDS, async () => {
      for (const project of await store.ofEveryProject())
        await requeue(project, queue, logger, stop);
    }),
    repeat('tidy the store', TIDY_MILLISECONDS, () => store.tidy()),
  ]);
}
