import { z } from 'zod';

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
