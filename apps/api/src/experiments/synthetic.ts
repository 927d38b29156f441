import {
  DISTRIBUTIONS,
  type Distribution,
  type Limits,
  ServiceError,
  type SyntheticRequest,
} from '@ranksweep/contract';
import type { Context } from '../context.js';
import { invalidField, refuseOthers } from '../http/validation.js';
import { openRank, pickRun } from '../results/runs.js';
import { randomSeed } from '../sweeps/spec.js';
import type { SyntheticInput } from '../tasks/synthetic.js';

/** A synthetic matrix is dense while it is made. */
const MOST_ENTRIES = 2 ** 28;

const FIELDS = {
  nmf: ['rows', 'columns', 'k', 'classSizes', 'noiseSd', 'offsetSd'],
  random: ['rows', 'columns', 'distribution'],
  fitted: ['sweepId', 'k', 'run', 'distribution'],
};

function resolveDistribution({ name, ...given }: Distribution = { name: 'uniform' }): Distribution {
  refuseOthers(
    'distribution.',
    given,
    Object.keys(DISTRIBUTIONS[name]),
    `The distribution ${name}`,
  );
  const filled = { name, ...DISTRIBUTIONS[name], ...given };
  const { min = 0, max = 0, mean = 0, size = 1 } = filled;
  const refuse = (field: string, rule: string): Error =>
    invalidField(
      `distribution.${field}`,
      `For the distribution ${name}, distribution.${field} must be ${rule}.`,
    );
  if (min > max) throw refuse('min', 'at most max');
  if ((name === 'poisson' || name === 'negative-binomial') && !(mean >= 0 && mean <= 1e15))
    throw refuse('mean', 'from 0 to 1e15');
  if (name === 'binomial' && !Number.isInteger(size)) throw refuse('size', 'a whole number');
  return filled;
}

function checkSize(rows: number, columns: number, { maxDimension }: Limits): void {
  if (Math.max(rows, columns) <= maxDimension && rows * columns <= MOST_ENTRIES) return;
  throw new ServiceError(
    'limit_exceeded',
    `A synthetic matrix has at most ${MOST_ENTRIES} entries and ${maxDimension} rows or columns, and this has ${rows} × ${columns}. Ask for a smaller one.`,
  );
}

/** Fills in every default, and refuses what does not go together. */
export async function resolveSynthetic(
  context: Context,
  body: SyntheticRequest,
): Promise<Omit<SyntheticInput, 'id'>> {
  const { kind = 'nmf', seed = randomSeed(), name, ...fields } = body;
  refuseOthers('', fields, FIELDS[kind], `The kind ${kind}`);
  const need = <Field extends keyof typeof fields>(
    field: Field,
  ): NonNullable<(typeof fields)[Field]> => {
    const value = fields[field];
    if (value === undefined)
      throw invalidField(field, `The body's field ${field} is missing: the kind ${kind} needs it.`);
    return value;
  };
  const common = { kind, seed, name };
  if (kind === 'fitted') {
    const rank = await openRank(context, { id: need('sweepId'), k: String(fields.k ?? 'opt') });
    const { sweep, k } = rank;
    const run = pickRun(rank, fields.run);
    const { rows, columns } = sweep;
    checkSize(rows, columns, context.limits);
    const distribution = resolveDistribution(fields.distribution);
    return {
      request: { ...common, rows, columns, sweepId: sweep.id, k, run: run.run, distribution },
      fit: { sweep, run },
    };
  }
  const { classSizes, noiseSd = 1, offsetSd = 0 } = fields;
  if (classSizes && (fields.k ?? fields.columns) !== undefined) {
    throw invalidField(
      'classSizes',
      'The body has classSizes and also k or columns. Give one of the two.',
    );
  }
  const [rows, columns] = [need('rows'), classSizes?.reduce((a, b) => a + b) ?? need('columns')];
  checkSize(rows, columns, context.limits);
  if (kind === 'random')
    return {
      request: { ...common, rows, columns, distribution: resolveDistribution(fields.distribution) },
    };
  const k = classSizes?.length ?? need('k');
  const most = Math.min(rows, columns, context.limits.maxRank);
  if (k > most)
    throw invalidField(
      classSizes ? 'classSizes' : 'k',
      `There are ${k} classes, and this matrix has room for ${most}. Ask for fewer.`,
    );
  return { request: { ...common, rows, columns, k, classSizes, noiseSd, offsetSd } };
}
