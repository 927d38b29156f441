import {
  type Consensus,
  type ConsensusStatistics,
  consensusOf,
  consensusStatistics,
  exposureSilhouettes,
  finiteOrNull,
  sampleClusters,
  sparseness,
} from '@ranksweep/analysis';
import type { ExperimentRecord, StoredRun, SweepRecord } from '@ranksweep/store';
import type { TaskContext } from './context.js';

/** One rank's runs, of which the first is the `first` of all the sweep's. */
export interface RankRuns {
  readonly sweep: SweepRecord;
  readonly runs: readonly StoredRun[];
  readonly first: number;
}

export async function totalMatrix(
  { store }: TaskContext,
  { experiment }: { experiment: ExperimentRecord },
): Promise<{ squares: number; largest: number }> {
  let squares = 0;
  let largest = 0;
  for await (const { values } of store.experiments.readRowBlocks(experiment)) {
    for (let at = 0; at < values.length; at++) {
      const value = values[at] || 0;
      squares += value * value;
      if (value > largest) largest = value;
    }
  }
  return { squares, largest };
}

export async function computeConsensus(
  { store }: Pick<TaskContext, 'store'>,
  { sweep, runs, first }: RankRuns,
): Promise<Consensus> {
  const { columns, spec } = sweep;
  const kept = spec.keep === 'best' && (await store.runs.readKeptLabels(sweep, first, runs.length));
  const labels: Int32Array[] = [];
  for (const [index, run] of runs.entries()) {
    if (run.frobError === null) continue;
    labels.push(
      kept
        ? kept.subarray(index * columns, (index + 1) * columns)
        : sampleClusters({ k: run.k, values: await store.runs.readFactor(sweep, [run], 'h') }),
    );
  }
  return consensusOf(labels, spec.seed ?? 0);
}

export async function assessConsensus(
  context: TaskContext,
  rank: RankRuns & { k: number },
): Promise<ConsensusStatistics & Pick<Consensus, 'samples'>> {
  const consensus = await computeConsensus(context, rank);
  return { samples: consensus.samples, ...consensusStatistics(consensus, rank.k) };
}

export interface RunAssessment {
  readonly sparseness: ReturnType<typeof sparseness>;
  readonly clusters: Int32Array;
  /** Of each sample's exposures, that in its cluster; NaN where all are zero. */
  readonly shares: Float64Array;
  readonly silhouettes: Float64Array;
}

export async function assessRun(
  { store }: TaskContext,
  { sweep, run }: { sweep: SweepRecord; run: StoredRun },
): Promise<RunAssessment> {
  const { k } = run;
  const w = { k, values: await store.runs.readFactor(sweep, [run], 'w') };
  const h = { k, values: await store.runs.readFactor(sweep, [run], 'h') };
  const clusters = sampleClusters(h);
  const totals = new Float64Array(sweep.columns);
  for (const [at, value] of h.values.entries()) (totals[at % sweep.columns] as number) += value;
  const shares = totals.map(
    (total, sample) =>
      (h.values[(clusters[sample] as number) * sweep.columns + sample] as number) / total,
  );
  return {
    sparseness: sparseness(w, h),
    clusters,
    shares,
    silhouettes: exposureSilhouettes(h, clusters),
  };
}

/** Σ|x − y| / Σ|x|, as R's all.equal takes it. */
function relativeDifference(x: Float32Array, y: Float32Array): number {
  if (x.length !== y.length) return Number.POSITIVE_INFINITY;
  let gap = 0;
  let size = 0;
  for (let at = 0; at < x.length; at++) {
    gap += Math.abs((x[at] as number) - (y[at] as number));
    size += Math.abs(x[at] as number);
  }
  return gap === 0 ? 0 : gap / size;
}

export async function compareRuns(
  { store }: TaskContext,
  {
    sweeps: [one, other],
    pairs,
  }: { sweeps: [SweepRecord, SweepRecord]; pairs: [StoredRun, StoredRun][] },
): Promise<(number | null)[]> {
  const differences: (number | null)[] = [];
  for (const [mine, theirs] of pairs) {
    let largest = 0;
    for (const name of ['w', 'h', 'offset'] as const) {
      const [x, y] = [
        await store.runs.readFactor(one, [mine], name),
        await store.runs.readFactor(other, [theirs], name),
      ];
      largest = Math.max(largest, relativeDifference(x, y));
    }
    differences.push(finiteOrNull(largest));
  }
  return differences;
}
