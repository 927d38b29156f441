import { randomInt } from 'node:crypto';
import {
  ALGORITHMS,
  type AlgorithmName,
  type FitSpec,
  type HoldOut,
  ServiceError,
} from '@ranksweep/contract';
import type { ExperimentRecord } from '@ranksweep/store';
import type { Context } from '../context.js';
import { invalidField } from '../http/validation.js';
import { findAlgorithm } from '../registry/entries.js';
import { matrixTotals } from '../results/totals.js';
import type { SweepBody } from '../tasks/sweep-bodies.js';
import { checkRank, rangeOf, ranksOfStart, resolveRanks } from './ranks.js';
import { resolveSettings } from './settings.js';

const DEFAULT_RUNS = 10;
const DEFAULT_HOLD_OUT: HoldOut = { fraction: 0.1, folds: 3, runs: 2 };

/** Seeds up to here fit an integer of R. */
export function randomSeed(): number {
  return randomInt(2 ** 31 - 1);
}

/** Whether every run of a rank begins with the same factors. */
export function hasOneStart({ init }: Pick<FitSpec, 'init'>): boolean {
  return init.method !== 'random' && init.method !== 'nndsvdar';
}

/** Fills in every default, and refuses what does not go together. */
export async function resolveSpec(
  context: Context,
  body: SweepBody,
  experiment: ExperimentRecord,
): Promise<FitSpec> {
  const { request, given, fixed, weights } = body;
  const { algorithm, preset } = await findAlgorithm(context.store, request.algorithm ?? 'hals');
  const settings = resolveSettings(algorithm, preset ?? {}, request);
  const unset = ALGORITHMS[algorithm].required?.find((name) => settings.params[name] === undefined);
  if (unset)
    throw invalidField(
      `params.${unset}`,
      `The algorithm ${algorithm} needs params.${unset}. Give it a number of at least 0.`,
    );
  if ('eta' in settings.params)
    settings.params.eta ??= (await matrixTotals(context, experiment)).largest;
  checkInputs(algorithm, body);

  const terms = fixed && {
    w: fixed.w.length / experiment.rows,
    h: fixed.h.length / experiment.columns,
  };
  const fixedTerms = terms ? terms.w + terms.h : 0;
  const check = (k: number, field: string): void =>
    checkRank(k, field, experiment, context.limits, fixedTerms);
  const ranks = given
    ? ranksOfStart(request, given.h.length / experiment.columns, check)
    : resolveRanks(request, check, fixedTerms);
  const init = { method: request.init?.method ?? preset?.init?.method ?? 'random' };
  const holdOut = resolveHoldOut(
    algorithm,
    request.holdOut ??
      (experiment.missing > 0 && ranks.length > 1 && ALGORITHMS[algorithm].takesMissing
        ? {}
        : undefined),
  );
  return {
    ...rangeOf(ranks),
    runs: request.runs ?? (hasOneStart({ init }) ? 1 : DEFAULT_RUNS),
    algorithm,
    device: request.device ?? 'auto',
    ...settings,
    seed: request.seed ?? randomSeed(),
    init,
    keep: request.keep ?? 'all',
    ...(preset && { preset: preset.name }),
    ...(terms && { fixed: terms }),
    ...(weights && { weighted: true }),
    ...(request.trackInterval && { trackInterval: request.trackInterval }),
    ...(holdOut && { holdOut }),
  };
}

function checkInputs(
  algorithm: AlgorithmName,
  { fixed, weights, firstNegativeW }: SweepBody,
): void {
  if (weights && algorithm !== 'ls-nmf') {
    throw invalidField('weights', `The algorithm ${algorithm} takes no weights. Use ls-nmf.`);
  }
  if (fixed?.w.length && algorithm === 'convex') {
    throw invalidField(
      'fixed.w',
      'The algorithm convex builds W from the samples, so it takes no fixed.w. Use semi.',
    );
  }
  if (firstNegativeW && !ALGORITHMS[algorithm].takesNegatives) {
    const { field, value } = firstNegativeW;
    throw new ServiceError(
      'invalid_factors',
      `${field} is ${value}: ${algorithm} takes no negative value.`,
      { place: { field } },
    );
  }
}

function resolveHoldOut(
  algorithm: AlgorithmName,
  given: Partial<HoldOut> | undefined,
): HoldOut | undefined {
  if (!given || given.folds === 0) return undefined;
  const { takesNegatives, hasOffset } = ALGORITHMS[algorithm];
  if (takesNegatives || hasOffset || algorithm === 'nsNMF') {
    throw invalidField(
      'holdOut',
      `Held-out errors are those of a non-negative WH, and ${algorithm} fits another model. Remove holdOut.`,
    );
  }
  return { ...DEFAULT_HOLD_OUT, ...given };
}
