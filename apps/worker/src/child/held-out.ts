import { heldOutError, hideEntries } from '@ranksweep/analysis';
import { ALGORITHMS, type FitSpec, STOP_RULES } from '@ranksweep/contract';
import type { FitRequest, FittedRuns } from '@ranksweep/solver';
import type { SweepRecord } from '@ranksweep/store';
import type { Tools } from './tools.js';

/** Ranks are fitted together up to this many signatures, and stored a group at a time. */
const GROUP_WIDTH = 256;

/** Only `hals` and `poisson` fit around hidden entries quickly, so they stand in for the others. */
function standIn(spec: FitSpec): Omit<FitRequest, 'runs'> {
  const algorithm = ALGORITHMS[spec.algorithm].loss === 'kl' ? 'poisson' : 'hals';
  const { stop, params, maxIterations } =
    algorithm === spec.algorithm ? spec : ALGORITHMS[algorithm];
  return {
    algorithm,
    params,
    maxIterations,
    stop: { ...STOP_RULES[stop.rule], ...stop },
    seed: spec.seed,
  };
}

function groupsOf(ranks: readonly number[], runs: number): number[][] {
  const groups: number[][] = [];
  let width = Number.POSITIVE_INFINITY;
  for (const k of ranks) {
    width += k * runs;
    if (width > GROUP_WIDTH) {
      groups.push([]);
      width = k * runs;
    }
    groups.at(-1)?.push(k);
  }
  return groups;
}

/** The run of rank k with the least objective on the entries that it saw. */
function bestOf(
  { runs, w, h }: FittedRuns,
  k: number,
  { rows, columns }: SweepRecord,
): { k: number; w: Float32Array; h: Float32Array } | undefined {
  let best: { objective: number; first: number } | undefined;
  let first = 0;
  for (const { k: own, objective } of runs) {
    if (own === k && objective !== null && objective < (best?.objective ?? Infinity))
      best = { objective, first };
    first += own;
  }
  if (!best) return undefined;
  const [from, to] = [best.first, best.first + k];
  return { k, w: w.subarray(from * rows, to * rows), h: h.subarray(from * columns, to * columns) };
}

/** Hides one draw of entries, and stores the error on them of each rank that lacks one. */
export async function scoreFold(
  tools: Tools,
  sweep: SweepRecord,
  fold: number,
  signal: AbortSignal,
): Promise<void> {
  const { store, solver } = tools;
  const { spec } = sweep;
  if (spec.algorithm === 'imported' || !spec.holdOut) return;
  const errors = [...(await store.runs.readFold(sweep, fold))];
  const ranks = spec.ranks.filter((k) => !errors.some((known) => known.k === k));
  if (ranks.length === 0) return;

  tools.matrix.release();
  const { fraction, runs: count } = spec.holdOut;
  const whole = await store.experiments.readMatrix(await store.experiments.get(sweep.experimentId));
  const { matrix, hidden } = hideEntries(whole, { fraction, seed: spec.seed, fold });
  if (!matrix.values.some(Boolean)) {
    return store.runs.writeFold(
      sweep,
      fold,
      spec.ranks.map((k) => ({ k, error: null })),
    );
  }
  const { fixed } = await store.sweeps.readInputs(sweep);
  const loaded = await solver.load(matrix, {
    consume: true,
    keepEmptyRows: true,
    keepEmptyColumns: true,
  });
  try {
    for (const group of groupsOf(ranks, count)) {
      const runs = group.flatMap((k) =>
        Array.from({ length: count }, (_, run) => ({ k, run: fold * count + run + 1 })),
      );
      const fits = await loaded.fit({ ...standIn(spec), runs, fixed }, { signal });
      for (const k of group) {
        const best = bestOf(fits, k, sweep);
        errors.push({
          k,
          error: best ? heldOutError(hidden, best, ALGORITHMS[spec.algorithm].loss) : null,
        });
      }
      await store.runs.writeFold(sweep, fold, errors);
    }
  } finally {
    loaded.release();
  }
}
