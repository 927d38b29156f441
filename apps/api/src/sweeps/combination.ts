/** New sweeps that begin with the runs of others. */
import { isDeepStrictEqual } from 'node:util';
import { type ExtendRequest, ServiceError, type Warning } from '@ranksweep/contract';
import { counted } from '@ranksweep/matrix';
import type { NewSweep, StoredRun, SweepRecord } from '@ranksweep/store';
import type { Context } from '../context.js';
import { invalidField } from '../http/validation.js';
import { allRuns, openResults, originOf } from '../results/runs.js';
import { planFits, warningsOf } from './planning.js';
import { checkRank, checkRunCount, rangeOf, resolveRanks } from './ranks.js';

interface Source {
  readonly sweep: SweepRecord;
  readonly runs: readonly StoredRun[];
}

async function openSource(context: Context, id: string): Promise<Source> {
  const results = await openResults(context, id);
  if (results.sweep.spec.keep === 'best') {
    throw new ServiceError(
      'runs_not_kept',
      `The sweep ${id} has "keep": "best", so the statistics of a new sweep cannot be computed from its runs. Sweep again with "keep": "all".`,
    );
  }
  return { sweep: results.sweep, runs: await allRuns(context, results) };
}

/** What a new sweep takes over from its first source, beside the runs. */
async function inheritance(
  { store }: Context,
  sweep: SweepRecord,
): Promise<Omit<NewSweep, 'spec' | 'plan' | 'warnings'>> {
  const { given, fixed } =
    sweep.spec.algorithm === 'imported'
      ? { given: undefined, fixed: undefined }
      : await store.sweeps.readInputs(sweep);
  return {
    experiment: await store.experiments.get(sweep.experimentId),
    ...{ given, fixed },
    weights: await store.sweeps.readWeights(sweep),
    folds: await store.runs.readFolds(sweep),
  };
}

export async function extension(
  context: Context,
  id: string,
  request: ExtendRequest,
): Promise<NewSweep> {
  const { sweep, runs: reused } = await openSource(context, id);
  const { spec: before } = sweep;
  if (before.algorithm === 'imported' || before.merges) {
    const [what, remedy] = before.merges
      ? ['a merge', 'Extend one of its parts, and merge again']
      : ['an import', 'Import more runs, and merge the two'];
    throw new ServiceError(
      'sweeps_differ',
      `The sweep ${id} is ${what}, so no seed gives its further runs. ${remedy}.`,
    );
  }
  const inherited = await inheritance(context, sweep);
  const { experiment } = inherited;
  const check = (k: number, field: string): void => {
    checkRank(
      k,
      field,
      experiment,
      context.limits,
      (before.fixed?.w ?? 0) + (before.fixed?.h ?? 0),
    );
    if (before.init.method !== 'given' || k === before.kMax) return;
    throw invalidField(
      field,
      `The sweep's given start has the rank ${before.kMax}, and no other. Leave ${field} out.`,
    );
  };
  const {
    kMin = before.kMin,
    kMax = before.kMax,
    runs = before.runs,
    device = before.device,
  } = request;
  const isRange = request.kMin !== undefined || request.kMax !== undefined;
  const added = request.ranks
    ? resolveRanks(request, check)
    : isRange
      ? resolveRanks({ kMin, kMax }, check)
      : [];
  const spec = { ...before, ...rangeOf([...before.ranks, ...added]), runs, device, extends: id };
  if (runs < before.runs) {
    throw invalidField(
      'runs',
      `The body's runs (${runs}) is below the sweep's ${before.runs}. It counts the stored runs too.`,
    );
  }
  if (runs === before.runs && spec.ranks.length === before.ranks.length) {
    throw invalidField(
      'runs',
      'The sweep has all of these runs already. Ask for more runs or further ranks.',
    );
  }
  const plan = planFits(context, spec, experiment, before);
  return { ...inherited, spec, plan, reused, warnings: warningsOf(spec, experiment) };
}

function checkSameModel(first: SweepRecord, other: SweepRecord): void {
  const aspects = ({
    experimentId,
    spec,
    fixed,
    weights,
  }: SweepRecord): Record<string, unknown> => ({
    experiments: experimentId,
    algorithms: spec.algorithm,
    params: spec.params,
    'fixed terms': [fixed?.w.blockCrc32, fixed?.h.blockCrc32],
    weights: weights?.blockCrc32,
  });
  const theirs = aspects(other);
  const difference = Object.entries(aspects(first)).find(
    ([name, own]) => !isDeepStrictEqual(own, theirs[name]),
  );
  if (!difference) return;
  throw new ServiceError(
    'sweeps_differ',
    `The sweeps ${first.id} and ${other.id} have different ${difference[0]}, so their runs are not of one model. GET /v1/summaries compares them.`,
  );
}

/** Runs with the same key are one computation, and twice over they would feign stability. */
function identityOf(sweep: SweepRecord, run: StoredRun): string {
  const { start, seed, seedRun } = originOf(sweep, run);
  const isSeeded = start === 'random' || start === 'nndsvdar';
  return JSON.stringify([run.k, start, isSeeded && [seed, seedRun], run.iterations, run.frobError]);
}

export async function merger(context: Context, ids: readonly string[]): Promise<NewSweep> {
  const sources: Source[] = [];
  for (const id of ids) sources.push(await openSource(context, id));
  const { sweep: first } = sources[0] as Source;
  const seen = new Set<string>();
  const counts = new Map<number, number>();
  const reused: StoredRun[] = [];
  let repeats = 0;
  for (const { sweep, runs } of sources) {
    checkSameModel(first, sweep);
    const fresh = runs.filter((run) => !seen.has(identityOf(sweep, run)));
    repeats += runs.length - fresh.length;
    for (const run of fresh) {
      seen.add(identityOf(sweep, run));
      counts.set(run.k, (counts.get(run.k) ?? 0) + 1);
      reused.push({ ...run, run: counts.get(run.k) as number, origin: originOf(sweep, run) });
    }
  }
  checkRunCount(reused.length, context.limits);
  const { extends: _, ...settings } = first.spec;
  const spec = {
    ...settings,
    ...rangeOf(counts.keys()),
    runs: Math.max(...counts.values()),
    device: 'auto' as const,
    merges: [...ids],
  };
  const warnings: Warning[] = [];
  if (repeats > 0) {
    const message = `Left out ${counted(repeats, 'run')} that an earlier sweep of the list has too. Sweeps with other seeds have other runs.`;
    warnings.push({ code: 'repeated-runs', message });
  }
  return { ...(await inheritance(context, first)), spec, plan: [], reused, warnings };
}
