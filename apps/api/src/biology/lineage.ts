import { decompose, type Factor, type Normalization } from '@ranksweep/analysis';
import type { LineageStep } from '@ranksweep/contract';
import { bestRun } from '@ranksweep/store';
import type { Reader } from '../results/cache.js';
import { allRuns, openResults, readFactor } from '../results/runs.js';

interface LineageInput {
  readonly id: string;
  readonly on?: 'w' | 'h' | undefined;
  readonly normalize?: Normalization;
}

/** From each rank's best run to the next's. A rank whose runs all failed is passed over. */
export async function traceLineage(
  context: Reader,
  { id, on = 'w', normalize }: LineageInput,
): Promise<LineageStep[]> {
  const results = await openResults(context, id);
  const runs = await allRuns(context, results);
  const steps: LineageStep[] = [];
  let lower: Factor | undefined;
  for (const k of results.sweep.spec.ranks) {
    const run = bestRun(runs.filter((each) => each.k === k));
    if (!run) continue;
    const upper = await readFactor(context, results.sweep, run, on, normalize);
    if (lower)
      steps.push({
        from: lower.k,
        to: k,
        weights: decompose(lower, upper).map(({ weights }) => weights),
      });
    lower = upper;
  }
  return steps;
}
