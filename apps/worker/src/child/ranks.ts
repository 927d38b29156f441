import { rankStatistics, signatureSums, subsampleRuns } from '@ranksweep/analysis';
import type { Solver } from '@ranksweep/solver';
import type { RunRecord, StoredRun, SweepRecord } from '@ranksweep/store';
import { allEnded } from '../all-ended.js';
import type { RankAnalysis } from '../protocol.js';
import { freeDeadArrays } from './memory.js';
import type { Tools } from './tools.js';

/** Ranks whose arrays fit in this together overlap: one is clustered while the next is multiplied. */
const OVERLAP_BYTES = 48 * 2 ** 20;

interface RunSource<Run extends RunRecord> {
  /** All of the sweep's. */
  readonly runs: readonly Run[];
  /** The stacked W of some of them. */
  readW(runs: readonly Run[]): Float32Array | Promise<Float32Array>;
}

async function analyseRank<Run extends RunRecord>(
  solver: Solver,
  { rows, spec }: SweepRecord,
  source: RunSource<Run>,
  k: number,
): Promise<RankAnalysis> {
  const runs = source.runs.filter((run) => run.k === k).sort((a, b) => a.run - b.run);
  const sound = runs.filter(({ frobError }) => frobError !== null);
  const pooled = subsampleRuns(sound, k, spec.seed ?? 0);
  const count = pooled.length * k;
  const w = await source.readW(pooled);
  const [gram, sums] = await allEnded([
    count > 0 ? solver.gram(w, count) : new Float64Array(0),
    // After the product has been started, so that both run at once.
    Promise.resolve().then(() => signatureSums(w, count)),
  ]);
  const errors = sound.flatMap(({ frobError }) => frobError ?? []);
  return {
    statistics: rankStatistics(k, errors, { rows, sums, gram }),
    runs: runs.length,
    failed: runs.length - sound.length,
    unconverged: runs.filter(({ stopReason }) => stopReason === 'maxIterations').length,
    pooled: pooled.length,
  };
}

/** Cuts the ranks into groups that may be in memory together. */
function overlappingGroups({ rows, spec }: SweepRecord, ranks: readonly number[]): number[][] {
  const groups: number[][] = [];
  let room = 0;
  for (const k of ranks.toSorted((a, b) => b - a)) {
    const signatures = k * spec.runs;
    const bytes = 4 * signatures * rows + 24 * signatures ** 2;
    if (bytes > room) {
      groups.push([]);
      room = OVERLAP_BYTES;
    }
    groups.at(-1)?.push(k);
    room -= bytes;
  }
  return groups;
}

async function analyseRanks<Run extends RunRecord>(
  solver: Solver,
  sweep: SweepRecord,
  source: RunSource<Run>,
  ranks: readonly number[],
  signal: AbortSignal,
): Promise<RankAnalysis[]> {
  const analyses: RankAnalysis[] = [];
  for (const group of overlappingGroups(sweep, ranks)) {
    signal.throwIfAborted();
    freeDeadArrays();
    analyses.push(...(await allEnded(group.map((k) => analyseRank(solver, sweep, source, k)))));
  }
  return analyses;
}

export async function analyseStoredRanks(
  { store, solver }: Tools,
  sweep: SweepRecord,
  ranks: readonly number[],
  signal: AbortSignal,
): Promise<RankAnalysis[]> {
  const runs = await store.runs.list(sweep);
  if (runs.length !== sweep.totalRuns) {
    throw new Error(`The store holds ${runs.length} of the sweep's ${sweep.totalRuns} runs`);
  }
  const readW = (some: readonly StoredRun[]): Promise<Float32Array> =>
    store.runs.readFactor(sweep, some, 'w');
  return analyseRanks(solver, sweep, { runs, readW }, ranks, signal);
}

/** Analyses every rank of a sweep whose whole W is in `w`, stacked in the order of `records`. */
export function analyseHeldRanks(
  solver: Solver,
  sweep: SweepRecord,
  records: readonly RunRecord[],
  w: Float32Array,
  signal: AbortSignal,
): Promise<RankAnalysis[]> {
  let offset = 0;
  const runs = records.map((record) => {
    const start = offset;
    offset += record.k * sweep.rows;
    return { ...record, start, end: offset };
  });
  const readW = (some: readonly Span[]): Float32Array => gather(w, some);
  return analyseRanks<RunRecord & Span>(solver, sweep, { runs, readW }, sweep.spec.ranks, signal);
}

interface Span {
  readonly start: number;
  readonly end: number;
}

/** A view where the spans lie side by side, and otherwise a copy. */
function gather(values: Float32Array, spans: readonly Span[]): Float32Array {
  if (spans.every(({ start }, index) => index === 0 || start === spans[index - 1]?.end)) {
    return values.subarray(spans[0]?.start ?? 0, spans.at(-1)?.end ?? 0);
  }
  const copy = new Float32Array(spans.reduce((sum, { start, end }) => sum + end - start, 0));
  let at = 0;
  for (const { start, end } of spans) {
    copy.set(values.subarray(start, end), at);
    at += end - start;
  }
  return copy;
}
