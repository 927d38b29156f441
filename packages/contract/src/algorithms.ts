import { z } from 'zod';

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
  })
  .meta({ id: 'AlgorithmParams' });
export type AlgorithmParams = z.infer<typeof AlgorithmParams>;

const positiveCount = z.int32().min(1);

export const StopRule = z
  .strictObject({
    rule: z.enum(['gradient', 'stationary', 'connectivity', 'iterations']),
    tolerance: z.number().min(0).max(1).optional().describe('For `gradient` and `stationary`.'),
    checks: positiveCount.optional().describe('For `connectivity`: unchanged tests in a row.'),
    interval: positiveCount
      .optional()
      .describe('For `connectivity` and `stationary`: iterations between tests.'),
  })
  .meta({ id: 'StopRule' });
export type StopRule = z.infer<typeof StopRule>;
export type StopRuleName = StopRule['rule'];

/** The fields that each rule takes, with their defaults. */
export const STOP_RULES: Record<StopRuleName, Omit<StopRule, 'rule'>> = {
  gradient: { tolerance: 1e-5 },
  stationary: { tolerance: 1e-5, interval: 10 },
  connectivity: { checks: 40, interval: 10 },
  iterations: {},
};

export const AlgorithmName = z.enum(['hals', 'poisson', 'mu', 'brunet']);
export type AlgorithmName = z.infer<typeof AlgorithmName>;

export interface AlgorithmEntry {
  readonly maxIterations: number;
  /** The default rule. Fields given here overrule those of `STOP_RULES`. */
  readonly stop: StopRule;
  readonly stopRules: readonly StopRuleName[];
  /** The parameters that it takes, with their defaults. */
  readonly params: AlgorithmParams;
}

const COMMON_RULES = ['stationary', 'connectivity', 'iterations'] as const;

export const ALGORITHMS: Record<AlgorithmName, AlgorithmEntry> = {
  hals: {
    maxIterations: 1000,
    stop: { rule: 'gradient' },
    stopRules: ['gradient', ...COMMON_RULES],
    params: { l1W: 0, l1H: 0, l2W: 0, l2H: 0, sketch: true },
  },
  poisson: {
    maxIterations: 5000,
    stop: { rule: 'stationary', tolerance: 2e-4, interval: 5 },
    stopRules: COMMON_RULES,
    params: {},
  },
  mu: { maxIterations: 2000, stop: { rule: 'connectivity' }, stopRules: COMMON_RULES, params: {} },
  brunet: {
    maxIterations: 2000,
    stop: { rule: 'connectivity' },
    stopRules: COMMON_RULES,
    params: {},
  },
};
