import { type Limits, ServiceError, type SweepRequest } from '@ranksweep/contract';
import type { ExperimentRecord } from '@ranksweep/store';
import { invalidField } from '../http/validation.js';

type Request = Pick<SweepRequest, 'kMin' | 'kMax' | 'ranks'>;

const DEFAULT_K_MIN = 2;

export function checkRank(
  k: number,
  field: string,
  { rows, columns, emptyRows, emptyColumns }: ExperimentRecord,
  { maxRank }: Limits,
  fixedTerms = 0,
): void {
  if (k < fixedTerms) {
    throw invalidField(
      field,
      `The rank ${k} in ${field} is below the ${fixedTerms} fixed terms, which count towards it. Ask for ranks from ${fixedTerms}.`,
    );
  }
  const side = Math.min(rows - emptyRows, columns - emptyColumns);
  // A matrix of nothing but zeros has a refusal of its own.
  if (k - fixedTerms > side && side > 0) {
    const [lines, empty] =
      side === columns - emptyColumns ? ['samples', emptyColumns] : ['features', emptyRows];
    throw new ServiceError(
      'rank_too_large',
      `The rank ${k} in ${field} is above the matrix's ${side} ${lines}${empty > 0 ? ' that are not all zero' : ''}. Ask for ranks up to ${Math.min(side + fixedTerms, maxRank)}.`,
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

export function resolveRanks(
  request: Request,
  check: (k: number, field: string) => void,
  lowest = DEFAULT_K_MIN,
): number[] {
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
  const kMin = request.kMin ?? Math.max(lowest, DEFAULT_K_MIN);
  if (kMin > kMax) {
    const origin = request.kMin === undefined ? ', its default' : '';
    throw invalidField('kMin', `kMin (${kMin}${origin}) is above kMax (${kMax}). Lower it.`);
  }
  check(kMin, 'kMin');
  return Array.from({ length: kMax - kMin + 1 }, (_, index) => kMin + index);
}

export function ranksOfStart(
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

export function rangeOf(unsorted: Iterable<number>): {
  kMin: number;
  kMax: number;
  ranks: number[];
} {
  const ranks = [...new Set(unsorted)].sort((a, b) => a - b);
  return { kMin: ranks[0] as number, kMax: ranks.at(-1) as number, ranks };
}
