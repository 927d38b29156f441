import { z } from 'zod';
import type { StopRule, StopRuleName } from './stop-rules.js';

const penalty = z.number().min(0).max(1e30).optional();

export const AlgorithmParams = z
  .strictObject({
    l1W: penalty.describe('hals: L1 penalty on W. Default 0.'),
    l1H: penalty.describe('hals: L1 penalty on H. Default 0.'),
    l2W: penalty.describe('hals: L2 penalty on W. Default 0.'),
    l2H: penalty.describe('hals: L2 penalty on H. Default 0.'),
    sketch: z
      .boolean()
      .optional()
      .describe('hals: iterate on a low-rank sketch first, where that saves time. Default true.'),
    wSparseness: penalty.describe("sparse, affine: added to W's denominator. Default 0."),
    hSparseness: penalty.describe("sparse, affine: added to H's denominator. Default 0."),
    theta: z.number().min(0).max(1).optional().describe('nsNMF: the smoothing. Default 0.5.'),
    alpha: penalty.describe('pe-nmf: the penalty on overlap between signatures. Required.'),
    beta: penalty.describe('The penalty for sparseness. pe-nmf: required. snmf: default 0.01.'),
    eta: z
      .number()
      .min(0)
      .optional()
      .describe("snmf: bounds the other factor's size. Default max(V)."),
  })
  .meta({ id: 'AlgorithmParams' });
export type AlgorithmParams = z.infer<typeof AlgorithmParams>;

export interface AlgorithmEntry {
  readonly description: string;
  readonly formula: string;
  readonly reference: string;
  readonly aliases?: readonly string[];
  readonly loss: 'squared' | 'kl';
  readonly maxIterations: number;
  /** The default rule. Fields given here overrule those of `STOP_RULES`. */
  readonly stop: StopRule;
  readonly stopRules: readonly StopRuleName[];
  /** The parameters that it takes, with their defaults. Undefined where there is no fixed one. */
  readonly params: AlgorithmParams;
  readonly required?: readonly (keyof AlgorithmParams)[];
  readonly takesNegatives?: true;
  readonly takesMissing?: true;
  readonly hasOffset?: true;
}

const COMMON_RULES = ['stationary', 'connectivity', 'iterations'] as const;
const MULTIPLICATIVE = {
  loss: 'squared',
  maxIterations: 2000,
  stop: { rule: 'connectivity' },
  stopRules: COMMON_RULES,
  params: {},
} as const;
const BY_LOSS = { stop: { rule: 'stationary' } } as const;
const BY_GRADIENT = {
  stop: { rule: 'gradient' },
  stopRules: ['gradient', ...COMMON_RULES],
} as const;

const BRUNET = {
  ...MULTIPLICATIVE,
  loss: 'kl',
  formula: 'H ← H ∘ Wᵀ(V/WH) / colsums(W); W ← W ∘ (V/WH)Hᵀ / rowsums(H)',
  reference: 'Brunet et al. (2004)',
} as const;
const LEE = {
  ...MULTIPLICATIVE,
  formula: 'mu, then each column of W is scaled to sum to 1',
  reference: 'Lee and Seung (2001)',
} as const;
const SPARSE = {
  ...MULTIPLICATIVE,
  reference: 'Bratwurst',
  params: { wSparseness: 0, hSparseness: 0 },
} as const;
const SIGNED = {
  ...MULTIPLICATIVE,
  reference: 'Ding, Li and Jordan (2010)',
  takesNegatives: true,
} as const;
const SNMF = {
  ...MULTIPLICATIVE,
  ...BY_GRADIENT,
  // The loss hardly changes while scale moves between the factors, and FrobError does.
  stop: { rule: 'gradient', tolerance: 1e-7 },
  reference: 'Kim and Park (2007)',
  params: { beta: 0.01, eta: undefined },
} as const;

const ENTRIES = {
  hals: {
    description:
      'Squared error by coordinate descent with extrapolation. The fastest, and the default.',
    formula: '½‖V − WH‖² + l1·Σx + ½·l2·Σx² over each factor',
    reference: 'Cichocki and Phan (2009); Ang and Gillis (2019)',
    loss: 'squared',
    maxIterations: 1000,
    ...BY_GRADIENT,
    params: { l1W: 0, l1H: 0, l2W: 0, l2H: 0, sketch: true },
    takesMissing: true,
  },
  poisson: {
    description:
      'Kullback-Leibler loss by Newton steps with extrapolation. The fastest for counts.',
    formula: 'Σ v·log(v/f) − v + f, with f = WH',
    reference: 'Hsieh and Dhillon (2011)',
    loss: 'kl',
    maxIterations: 5000,
    stop: { rule: 'stationary', tolerance: 2e-4, interval: 5 },
    stopRules: COMMON_RULES,
    params: {},
    takesMissing: true,
  },
  mu: {
    ...MULTIPLICATIVE,
    description: "Multiplicative updates for the squared error, as in Bratwurst's GPU solver.",
    formula: 'H ← H ∘ WᵀV / (WᵀW·H); W ← W ∘ VHᵀ / (W·HHᵀ)',
    reference: 'Lee and Seung (2001)',
  },
  sparse: {
    ...SPARSE,
    description: 'Multiplicative updates with a sparseness penalty on each factor.',
    formula:
      'mu with wSparseness and hSparseness in the denominators; W first, then scaled to sum to 1',
  },
  affine: {
    ...SPARSE,
    description: 'As sparse, with an offset for each feature.',
    formula: 'sparse, with fitted = WH + offset',
    hasOffset: true,
  },
  semi: {
    ...SIGNED,
    description: 'Semi-NMF: V and W may be negative.',
    formula: '½‖V − WH‖², with H ≥ 0',
  },
  convex: {
    ...SIGNED,
    description: 'Convex NMF: each signature is a weighted sum of samples, and V may be negative.',
    formula: '½‖V − V·A·H‖², with A ≥ 0 and H ≥ 0',
  },
  brunet: {
    ...BRUNET,
    description: 'Multiplicative updates for the Kullback-Leibler loss. The default of R NMF.',
    aliases: ['.R#brunet'],
  },
  KL: { ...BRUNET, ...BY_LOSS, description: 'As brunet, stopped by its loss.' },
  lee: {
    ...LEE,
    description: 'Multiplicative updates for the squared error, as in R NMF.',
    aliases: ['.R#lee'],
  },
  Frobenius: { ...LEE, ...BY_LOSS, description: 'As lee, stopped by its loss.' },
  offset: {
    ...MULTIPLICATIVE,
    description: 'Multiplicative updates with an offset for each feature.',
    formula: 'mu, with fitted = WH + offset; offset ← offset ∘ rowsums(V) / rowsums(fitted)',
    reference: 'Badea (2008)',
    aliases: ['.R#offset'],
    hasOffset: true,
  },
  nsNMF: {
    ...BRUNET,
    description: 'Nonsmooth NMF: a smoothing matrix makes both factors sparse.',
    formula: 'brunet, with fitted = W·S·H and S = (1 − theta)·I + theta/k',
    reference: 'Pascual-Montano et al. (2006)',
    aliases: ['.R#nsNMF', 'nonsmooth'],
    params: { theta: 0.5 },
  },
  'pe-nmf': {
    ...MULTIPLICATIVE,
    ...BY_LOSS,
    description: 'Pattern-expression NMF: signatures that overlap little, and a sparse H.',
    formula: '½‖V − WH‖² + ½·alpha·(the off-diagonal sum of WᵀW) + beta·ΣH',
    reference: 'Zhang et al. (2008)',
    params: { alpha: undefined, beta: undefined },
    required: ['alpha', 'beta'],
  },
  'ls-nmf': {
    ...MULTIPLICATIVE,
    ...BY_LOSS,
    description: 'Multiplicative updates with a weight for each entry. A missing value weighs 0.',
    formula: '½ Σ weight·(v − f)²',
    reference: 'Wang, Kossenkov and Ochs (2006)',
    aliases: ['weighted'],
    takesMissing: true,
  },
  'snmf/r': {
    ...SNMF,
    description: 'Alternating non-negative least squares with a sparse H.',
    formula: '‖V − WH‖² + eta²·‖W‖² + beta·Σ(column sums of H)²',
    aliases: ['snmf-r'],
  },
  'snmf/l': {
    ...SNMF,
    description: 'Alternating non-negative least squares with a sparse W.',
    formula: '‖V − WH‖² + eta²·‖H‖² + beta·Σ(row sums of W)²',
    aliases: ['snmf-l'],
  },
} satisfies Record<string, AlgorithmEntry>;

export type AlgorithmName = keyof typeof ENTRIES;
export const ALGORITHMS: Readonly<Record<AlgorithmName, AlgorithmEntry>> = ENTRIES;
export const ALGORITHM_NAMES = Object.keys(ENTRIES) as AlgorithmName[];
export const AlgorithmName = z.enum(ALGORITHM_NAMES);

/** `convex` holds two dense matrices of samples × samples. */
export const MAX_CONVEX_SAMPLES = 10_000;
