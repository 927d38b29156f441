import { Experiment } from '@ranksweep/contract';
import type { Context } from '../context.js';
import { describeOptK } from '../results/ranks.js';
import type { Results } from '../results/runs.js';
import { VERSION } from '../version.js';

/** What it takes to repeat a sweep, as JSON. */
export async function exportRecord(context: Context, results: Results): Promise<string> {
  const { id, spec, createdAt, experimentId } = results.sweep;
  const record = {
    version: VERSION,
    experiment: Experiment.parse(await context.store.experiments.get(experimentId)),
    sweep: { id, createdAt, spec },
    optK: await describeOptK(context, results),
  };
  return `${JSON.stringify(record, null, 2)}\n`;
}
