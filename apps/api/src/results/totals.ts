import type { ExperimentRecord } from '@ranksweep/store';
import type { Context } from '../context.js';
import { isSmall } from '../tasks/size.js';
import type { TaskOutput } from '../tasks/types.js';

export function matrixTotals(
  { cache, tasks }: Context,
  experiment: ExperimentRecord,
): Promise<TaskOutput<'totalMatrix'>> {
  return cache.get(
    `${experiment.id}/totals`,
    () => tasks.run('totalMatrix', { experiment }, isSmall(experiment.rows * experiment.columns)),
    () => 0,
  );
}
