import type { StoredRun, SweepRecord } from './types.js';

/** A sweep's jobs are its batches, and then the folds of its `holdOut`. */
export function jobCount({ batches, spec }: SweepRecord): number {
  return batches + (spec.holdOut?.folds ?? 0);
}

/** The first with the least FrobError; undefined where all failed. */
export function bestRun(runs: readonly StoredRun[]): StoredRun | undefined {
  let best: StoredRun | undefined;
  for (const run of runs) {
    if (run.frobError !== null && run.frobError < (best?.frobError ?? Infinity)) best = run;
  }
  return best;
}

/** Of each rank that has one, by rank. */
export function bestRuns({ spec }: SweepRecord, runs: readonly StoredRun[]): StoredRun[] {
  return spec.ranks.flatMap((k) => bestRun(runs.filter((run) => run.k === k)) ?? []);
}
