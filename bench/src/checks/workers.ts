import { isDeepStrictEqual } from 'node:util';
import { seconds, size, sweepText, table, times } from '../format.js';
import { withService } from '../service.js';
import { repeatSweep } from '../sweep.js';
import type { Bench, Section } from '../types.js';
import { WORKLOADS } from '../workloads.js';

const LEAST_SPEED_UP = 1.7;

/** `bulk` with 40 runs, on one and on two CPU workers of one thread each. */
export async function measureWorkers(bench: Bench): Promise<Section> {
  const dataset = await WORKLOADS.bulk.dataset(bench);
  const shape = { ...WORKLOADS.bulk.shape, runs: bench.quick ? 10 : 40 };
  const timeWith = (workers: number): ReturnType<typeof repeatSweep> =>
    withService({ ...bench, device: 'cpu' }, { workers, threads: 1 }, ({ client }) =>
      repeatSweep(client, dataset, { ...shape, seed: bench.seed }, bench.repeats),
    );
  const one = await timeWith(1);
  const two = await timeWith(2);
  const speedUp = one.seconds / two.seconds;
  return {
    name: 'workers',
    lines: [
      `${size(dataset.matrix)}; ${sweepText(shape)}`,
      '',
      ...table([
        ['workers', 'time', 'in the solvers'],
        ...[one, two].map((timed, i) => [
          i + 1,
          seconds(timed.seconds),
          seconds(timed.solverSeconds),
        ]),
      ]),
    ],
    figures: { ...shape, oneSeconds: one.allSeconds, twoSeconds: two.allSeconds, speedUp },
    verdicts: [
      {
        met: bench.quick ? null : speedUp >= LEAST_SPEED_UP,
        text: `two workers are ${times(speedUp)} as fast as one; the target is ${LEAST_SPEED_UP}×`,
      },
      { met: isDeepStrictEqual(one.fits, two.fits), text: 'every run has the same error on both' },
    ],
  };
}
