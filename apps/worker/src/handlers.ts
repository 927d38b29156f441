import type { QueuedSweep, SweepHandlers } from '@ranksweep/queue';
import { isRetryable } from './failures.js';
import type { RankAnalysis } from './protocol.js';
import type { SweepWork } from './sweep-work.js';

/** Hands each job to the work of its sweep's project. */
export function handlersOf(
  workOf: (sweep: QueuedSweep) => SweepWork,
): SweepHandlers<RankAnalysis | null> {
  return {
    solveBatch: (sweep, batch, context) => workOf(sweep).solveBatch(sweep, batch, context),
    ranksToShare: (sweep) => workOf(sweep).ranksToShare(sweep),
    analyseRank: (sweep, k, context) => workOf(sweep).analyseRank(sweep, k, context),
    conclude: (sweep, shared, context) => workOf(sweep).conclude(sweep, shared, context),
    fail: (sweep, error, attempts) => workOf(sweep).fail(sweep, error, attempts),
    isRetryable,
  };
}
