import { datasetFromMatrix } from '../data/datasets.js';
import { bulkMatrix } from '../data/synthetic.js';
import { seconds, size, table, times } from '../format.js';
import { withService } from '../service.js';
import { repeatSweep } from '../sweep.js';
import type { Bench, Section } from '../types.js';

interface Case {
  readonly name: string;
  readonly rows: number;
  readonly columns: number;
  readonly runs: number;
}

interface Cost extends Case {
  readonly iterationSeconds: number;
  readonly sweepSeconds: number;
}

const ITERATIONS = 50;
const MOST_GROWTH = 12;

/** The time of an iteration on V itself, at ten times the rows, the columns and the runs. */
export async function measureGrowth(bench: Bench): Promise<Section> {
  const base = await measureCase(
    {
      name: 'base',
      ...(bench.quick ? { rows: 500, columns: 50 } : { rows: 4000, columns: 400 }),
      runs: 4,
    },
    bench,
  );
  const grown: Cost[] = [];
  for (const axis of ['rows', 'columns', 'runs'] as const) {
    grown.push(
      await measureCase({ ...base, name: `10 × ${axis}`, [axis]: 10 * base[axis] }, bench),
    );
  }
  const growthOf = (cost: Cost): number => cost.iterationSeconds / base.iterationSeconds;
  return {
    name: 'growth',
    lines: [
      `hals without the sketch, k 2–8, exactly ${ITERATIONS} iterations`,
      '',
      ...table([
        ['', 'V', 'runs', 'an iteration', 'growth', 'whole sweep', 'growth'],
        ...[base, ...grown].map((cost) => [
          cost.name,
          size(cost),
          cost.runs,
          `${(1000 * cost.iterationSeconds).toFixed(2)} ms`,
          times(growthOf(cost)),
          seconds(cost.sweepSeconds),
          times(cost.sweepSeconds / base.sweepSeconds),
        ]),
      ]),
    ],
    figures: { cases: [base, ...grown] },
    verdicts: grown.map((cost) => ({
      met: bench.quick ? null : growthOf(cost) <= MOST_GROWTH,
      text: `${cost.name} costs ${times(growthOf(cost))} an iteration; the limit is ${MOST_GROWTH}×`,
    })),
  };
}

async function measureCase({ name, rows, columns, runs }: Case, bench: Bench): Promise<Cost> {
  const dataset = await datasetFromMatrix(bulkMatrix(rows, columns, bench.seed), bench);
  const request = {
    kMax: 8,
    runs,
    seed: bench.seed,
    params: { sketch: false },
    stop: { rule: 'iterations' },
    maxIterations: ITERATIONS,
  } as const;
  const { solverSeconds, seconds: sweepSeconds } = await withService(bench, null, ({ client }) =>
    repeatSweep(client, dataset, request, bench.repeats),
  );
  return { name, rows, columns, runs, iterationSeconds: solverSeconds / ITERATIONS, sweepSeconds };
}
