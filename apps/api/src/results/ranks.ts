import { minusLog10P } from '@ranksweep/analysis';
import type { OptK, RankStats, Residual } from '@ranksweep/contract';
import type { StoredRun } from '@ranksweep/store';
import type { Reader } from './cache.js';
import { allRuns, type Results } from './runs.js';

export async function rankTable(context: Reader, results: Results): Promise<RankStats[]> {
  const runs = await allRuns(context, results);
  const errorsOf = (k: number | undefined): number[] =>
    runs.flatMap((run) => (run.k === k ? (run.frobError ?? []) : []));
  const { ranks } = results.statistics;
  return ranks.map(({ signalRatio = null, heldOutError = null, ...rank }, index) => ({
    ...rank,
    minusLog10P: minusLog10P(errorsOf(rank.k), errorsOf(ranks[index + 1]?.k)),
    signalRatio,
    heldOutError,
  }));
}

export async function describeOptK(
  { store }: Reader,
  { sweep, statistics }: Results,
): Promise<OptK> {
  const {
    recommended,
    reason,
    stable = null,
    atEdge = false,
    signalRank = null,
    intersectK,
    unionK,
  } = statistics.recommendation;
  const k = await store.sweeps.readChosenRank(sweep);
  return { k, recommended, reason, stable, atEdge, signalRank, intersectK, unionK };
}

export function residualsOf({ track, iterations, objective }: StoredRun): Residual[] {
  if (!track) return [{ iteration: iterations, objective }];
  return track.iterations.map((iteration, index) => ({
    iteration,
    objective: track.objectives[index] ?? null,
  }));
}
