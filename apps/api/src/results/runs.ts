import { type Factor, type Normalization, normalize } from '@ranksweep/analysis';
import { ServiceError, type Warning } from '@ranksweep/contract';
import { bestRun, type StoredRun, type SweepRecord, type SweepStatistics } from '@ranksweep/store';
import type { Reader } from './cache.js';
import { readModel, thetaOf } from './model.js';

export interface Results {
  readonly sweep: SweepRecord;
  readonly statistics: SweepStatistics;
}

export interface RankResults extends Results {
  readonly k: number;
  readonly runs: readonly StoredRun[];
}

export interface Warned<Item> {
  readonly items: readonly Item[];
  readonly warnings: readonly Warning[];
}

/** A rank as a path names it. */
export interface RankAddress {
  readonly id: string;
  readonly k: string;
}

const BYTES_A_RUN = 300;

/** Rejects with a 409 unless the sweep has succeeded. */
export async function openResults({ store }: Reader, id: string): Promise<Results> {
  const sweep = await store.sweeps.get(id);
  const outcome = await store.sweeps.readOutcome(sweep);
  if (outcome?.status === 'succeeded') return { sweep, statistics: outcome.statistics };
  if (!outcome) {
    throw new ServiceError(
      'sweep_not_finished',
      `The sweep ${id} has not ended yet. GET /v1/sweeps/${id}?wait=60 answers as soon as it has.`,
    );
  }
  const fate = outcome.status === 'failed' ? `failed: ${outcome.error.detail}` : 'was cancelled.';
  throw new ServiceError('sweep_not_succeeded', `The sweep ${id} has no results, since it ${fate}`);
}

/** By rank, and then by run. */
export function allRuns({ store, cache }: Reader, { sweep }: Results): Promise<StoredRun[]> {
  return cache.get(
    `${sweep.id}/runs`,
    () => store.runs.listResults(sweep),
    (runs) =>
      runs.reduce((sum, { track }) => sum + BYTES_A_RUN + 16 * (track?.iterations.length ?? 0), 0),
  );
}

export async function openRank(context: Reader, params: RankAddress): Promise<RankResults> {
  const results = await openResults(context, params.id);
  const k = params.k === 'opt' ? await optimalRank(context, results) : Number(params.k);
  checkHasRank(results, k, 'rank_not_found');
  const runs = (await allRuns(context, results)).filter((run) => run.k === k);
  return { ...results, k, runs };
}

export function checkHasRank(
  { sweep }: Results,
  k: number,
  code: 'rank_not_found' | 'invalid_request',
): void {
  if (sweep.spec.ranks.includes(k)) return;
  const detail = `The sweep has no rank k = ${k}. Its ranks are ${sweep.spec.ranks.join(', ')}.`;
  throw new ServiceError(code, detail, { place: { field: 'k' } });
}

async function optimalRank({ store }: Reader, { sweep, statistics }: Results): Promise<number> {
  const { recommended, reason } = statistics.recommendation;
  const k = (await store.sweeps.readChosenRank(sweep)) ?? recommended;
  if (k !== null) return k;
  throw new ServiceError(
    'no_recommended_rank',
    `${reason} Name a rank in place of "opt", or choose one with PUT /v1/sweeps/${sweep.id}/opt-k.`,
  );
}

export function hasResult({ frobError }: StoredRun): boolean {
  return frobError !== null;
}

/** What gave a run its start. */
export function originOf(
  { spec }: SweepRecord,
  { origin, run }: StoredRun,
): NonNullable<StoredRun['origin']> {
  if (origin) return origin;
  return spec.algorithm === 'imported'
    ? { start: null, seed: null, seedRun: null }
    : { start: spec.init.method, seed: spec.seed, seedRun: run };
}

/** The runs that did not fail, and whose factors were kept. */
export function hasFactors(run: StoredRun): boolean {
  return hasResult(run) && run.files !== undefined;
}

/** The run of that number, or else the best. */
export function pickRun({ k, runs }: RankResults, number: number | undefined): StoredRun {
  const run = number === undefined ? bestRun(runs) : runs.find((each) => each.run === number);
  if (run && hasResult(run)) return run;
  if (!run && number !== undefined) {
    const detail = `The rank ${k} has no run ${number}. Its runs are 1 to ${runs.length}.`;
    throw new ServiceError('run_not_found', detail, { place: { field: 'run' } });
  }
  throw new ServiceError(
    'run_failed',
    `${run ? `The run ${number}` : 'Every run'} of the rank ${k} turned non-finite. Take another, or sweep again with another seed.`,
  );
}

export async function readFactor(
  { store }: Pick<Reader, 'store'>,
  sweep: SweepRecord,
  run: StoredRun,
  factor: 'w' | 'h',
  normalization?: Normalization,
): Promise<Factor> {
  const { k } = run;
  // The smoothing rests on the scale of W, which sums to 1 already. Other scales go with W·S.
  if (!normalization || (normalization === 'w' && thetaOf(sweep) > 0)) {
    return { k, values: await store.runs.readFactor(sweep, [run], factor) };
  }
  return { k, values: normalize(await readModel(store, sweep, run), normalization)[factor] };
}
