import { randomInt } from 'node:crypto';
import {
  ALGORITHMS,
  type AlgorithmName,
  type AlgorithmParams,
  type FitSpec,
  type Limits,
  ServiceError,
  STOP_RULES,
  type StopRule,
} from '@ranksweep/contract';
import type { ExperimentRecord } from '@ranksweep/store';
import { invalidField } from '../http/validation.js';
import type { SweepBody } from '../tasks/sweep-bodies.js';

type Request = SweepBody['request'];

const DEFAULT_K_MIN = 2;
const DEFAULT_RUNS = 10;
/** Seeds up to here fit an integer of R. */
const SEED_RANGE = 2 ** 31 - 1;

/** Fills in every default, and refuses what does not go together. */
export function resolveSpec(
  { request, given }: SweepBody,
  experiment: ExperimentRecord,
  limits: Limits,
): FitSpec {
  const algorithm = request.algorithm ?? 'hals';
  const check = (k: number, field: string): void => checkRank(k, field, experiment, limits);
  const ranks = given
    ? ranksOfStart(request, given.h.length / experiment.columns, check)
    : resolveRanks(request, check);
  const runs = request.runs ?? (given ? 1 : DEFAULT_RUNS);
  checkRunCount(runs * ranks.length, limits);
  return {
    kMin: Math.min(...ranks),
    kMax: Math.max(...ranks),
    ranks,
    runs,
    algorithm,
    device: request.device ?? 'auto',
    maxIterations: request.maxIterations ?? ALGORITHMS[algorithm].maxIterations,
    params: resolveParams(algorithm, request.params),
    seed: request.seed ?? randomInt(SEED_RANGE),
    init: { method: given ? 'given' : 'random' },
    stop: resolveStop(algorithm, request.stop),
  };
}

export function checkRank(
  k: number,
  field: string,
  { rows, columns, emptyRows, emptyColumns }: ExperimentRecord,
  { maxRank }: Limits,
): void {
  const side = Math.min(rows - emptyRows, columns - emptyColumns);
  // A matrix of nothing but zeros has a refusal of its own.
  if (k > side && side > 0) {
    const [lines, empty] =
      side === columns - emptyColumns ? ['samples', emptyColumns] : ['features', emptyRows];
    throw new ServiceError(
      'rank_too_large',
      `The rank ${k} in ${field} is above the matrix's ${side} ${lines}${empty > 0 ? ' that are not all zero' : ''}. Ask for ranks up to ${Math.min(side, maxRank)}.`,
      { place: { field } },
    );
  }
  if (k > maxRank) {
    throw new ServiceError(
      'rank_too_large',
      `The rank ${k} in ${field} is above the limit of ${maxRank}. Ask for lower ranks, or raise RANKSWEEP_MAX_RANK.`,
      { place: { field } },
    );
  }
}

export function checkRunCount(total: number, { maxRuns }: Limits): void {
  if (total <= maxRuns) return;
  throw new ServiceError(
    'sweep_too_large',
    `The sweep has ${total} runs over all its ranks; the limit is ${maxRuns}. Ask for fewer runs or ranks, or raise RANKSWEEP_MAX_RUNS.`,
    { place: { field: 'runs' } },
  );
}

function resolveRanks(request: Request, check: (k: number, field: string) => void): number[] {
  const { ranks, kMax } = request;
  if (ranks) {
    if (request.kMin !== undefined || kMax !== undefined) {
      throw invalidField('ranks', 'The body has ranks and also kMin or kMax. Give one of the two.');
    }
    for (const [index, k] of ranks.entries()) {
      const field = `ranks[${index}]`;
      check(k, field);
      if (ranks.indexOf(k) < index) {
        throw invalidField(field, `The body's field ${field} repeats the rank ${k}. Remove it.`);
      }
    }
    return ranks.toSorted((a, b) => a - b);
  }
  if (kMax === undefined) {
    throw invalidField('kMax', 'The body names no highest rank. Give kMax, or a list in ranks.');
  }
  check(kMax, 'kMax');
  const kMin = request.kMin ?? DEFAULT_K_MIN;
  if (kMin > kMax) {
    const origin = request.kMin === undefined ? ', its default' : '';
    throw invalidField('kMin', `kMin (${kMin}${origin}) is above kMax (${kMax}). Lower it.`);
  }
  return Array.from({ length: kMax - kMin + 1 }, (_, index) => kMin + index);
}

function ranksOfStart(
  request: Request,
  k: number,
  check: (k: number, field: string) => void,
): number[] {
  check(k, 'init');
  for (const field of ['kMin', 'kMax', 'ranks'] as const) {
    if ([request[field] ?? k].flat().every((asked) => asked === k)) continue;
    throw invalidField(
      field,
      `The given start has the rank ${k}, but ${field} asks for another. Leave ${field} out.`,
    );
  }
  return [k];
}

function resolveParams(algorithm: AlgorithmName, given: AlgorithmParams = {}): AlgorithmParams {
  const defaults = ALGORITHMS[algorithm].params;
  refuseOthers('params', given, defaults, `The algorithm ${algorithm}`);
  return { ...defaults, ...given };
}

function resolveStop(algorithm: AlgorithmName, given: Partial<StopRule> = {}): StopRule {
  const { stop, stopRules } = ALGORITHMS[algorithm];
  const { rule = stop.rule, ...fields } = given;
  if (!stopRules.includes(rule)) {
    throw invalidField(
      'stop.rule',
      `The algorithm ${algorithm} has no stop.rule "${rule}". Its rules are ${stopRules.join(', ')}.`,
    );
  }
  refuseOthers('stop', fields, STOP_RULES[rule], `The rule ${rule}`);
  return { rule, ...STOP_RULES[rule], ...(rule === stop.rule && stop), ...fields };
}

function refuseOthers(parent: string, given: object, taken: object, owner: string): void {
  const other = Object.keys(given).find((name) => !(name in taken));
  if (other === undefined) return;
  const field = `${parent}.${other}`;
  const names = Object.keys(taken).join(', ') || 'none';
  throw invalidField(field, `${owner} does not take ${field}. Of those fields it takes ${names}.`);
}
