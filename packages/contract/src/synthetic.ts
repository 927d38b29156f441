import { z } from 'zod';

const size = z.int32().min(1);
const positive = z.number().positive().max(1e15).optional();
const real = z.number().min(-1e30).max(1e30).optional();

export const Distribution = z
  .strictObject({
    name: z.enum([
      'uniform',
      'normal',
      'lognormal',
      'exponential',
      'gamma',
      'beta',
      'poisson',
      'binomial',
      'negative-binomial',
    ]),
    min: real.describe('uniform: default 0.'),
    max: real.describe('uniform: default 1.'),
    mean: real.describe(
      'normal, lognormal (of the log): default 0. poisson, negative-binomial: default 1.',
    ),
    sd: positive.describe('normal, lognormal (of the log): default 1.'),
    rate: positive.describe('exponential: default 1.'),
    shape: positive.describe('gamma: default 1.'),
    scale: positive.describe('gamma: default 1.'),
    alpha: positive.describe('beta: default 1.'),
    beta: positive.describe('beta: default 1.'),
    size: positive.describe('binomial, negative-binomial: default 1.'),
    probability: z.number().min(0).max(1).optional().describe('binomial: default 0.5.'),
  })
  .meta({ id: 'Distribution' });
export type Distribution = z.infer<typeof Distribution>;

/** The fields that each distribution takes, with their defaults. */
export const DISTRIBUTIONS: Record<Distribution['name'], Omit<Distribution, 'name'>> = {
  uniform: { min: 0, max: 1 },
  normal: { mean: 0, sd: 1 },
  lognormal: { mean: 0, sd: 1 },
  exponential: { rate: 1 },
  gamma: { shape: 1, scale: 1 },
  beta: { alpha: 1, beta: 1 },
  poisson: { mean: 1 },
  binomial: { size: 1, probability: 0.5 },
  'negative-binomial': { mean: 1, size: 1 },
};

export const SyntheticRequest = z
  .strictObject({
    kind: z
      .enum(['nmf', 'random', 'fitted'])
      .optional()
      .describe(
        '`nmf` (default): blocks, as syntheticNMF. `random`: as rmatrix. `fitted`: a fit plus noise.',
      ),
    name: z.string().min(1).max(256).optional(),
    seed: z.int().min(0).optional().describe('Default: random, and recorded in `origin`.'),
    rows: size.optional().describe('For `nmf` and `random`.'),
    columns: size.optional().describe('For `random`, and for `nmf` with `k`.'),
    k: size.optional().describe('`nmf`: the number of classes. `fitted`: the rank; default `opt`.'),
    classSizes: z.array(size).min(1).optional().describe('`nmf`: in place of `k` and `columns`.'),
    noiseSd: z
      .number()
      .min(0)
      .max(1e30)
      .optional()
      .describe('`nmf`: of Gaussian noise. Default 1.'),
    offsetSd: z
      .number()
      .min(0)
      .max(1e30)
      .optional()
      .describe('`nmf`: offsets are |N(0, sd)|. Default 0.'),
    distribution: Distribution.optional().describe('For `random` and `fitted`. Default uniform.'),
    sweepId: z.string().optional().describe('For `fitted`.'),
    run: size.optional().describe('`fitted`: default that with the least FrobError.'),
  })
  .meta({ id: 'SyntheticRequest' });
export type SyntheticRequest = z.infer<typeof SyntheticRequest>;
