import { type Client, type Experiment, type SweepRequest, unwrap } from '@ranksweep/client';
import { seconds, size, sweepText, table } from '../format.js';
import { withService } from '../service.js';
import { timeSweep, upload } from '../sweep.js';
import type { Bench, Section } from '../types.js';
import { shapeFor, type Workload } from '../workloads.js';

interface Outcome {
  readonly seconds: number;
  readonly recommended: number | null;
  readonly ranks: readonly { k: number; best: number; silhouette: number; cophenetic: number }[];
}

const ERROR_AGREEMENT = 0.001;
/** With a workload's few runs, the stability statistics differ more by chance than by method. */
const RUNS = 40;

/** One sweep, from the same starts, with and without the shared sketch of V. */
export async function measureSketch(
  name: string,
  workload: Workload,
  bench: Bench,
): Promise<Section> {
  const dataset = await workload.dataset(bench);
  const shape = shapeFor(bench, { ...workload.shape, runs: RUNS });
  const { sketched, exact } = await withService(bench, null, async ({ client }) => {
    const sweepWith = async (sketch: boolean): Promise<Outcome> =>
      outcomeOf(client, await upload(client, dataset), {
        ...shape,
        seed: bench.seed,
        params: { sketch },
      });
    return { sketched: await sweepWith(true), exact: await sweepWith(false) };
  });
  const pairs = sketched.ranks.map((rank, i) => [rank, exact.ranks[i] ?? rank] as const);
  const gap = Math.max(...pairs.map(([a, b]) => Math.abs(a.best / b.best - 1)));
  return {
    name,
    lines: [
      `${size(dataset.matrix)}; ${sweepText(shape)}`,
      `${seconds(sketched.seconds)} with the sketch, ${seconds(exact.seconds)} without`,
      '',
      ...table([
        ['k', 'best error', 'without', 'meanSilWidth', 'without', 'copheneticCoeff', 'without'],
        ...pairs.map((pair) => [
          pair[0].k,
          ...pair.map(({ best }) => best.toFixed(6)),
          ...pair.map(({ silhouette }) => silhouette.toFixed(3)),
          ...pair.map(({ cophenetic }) => cophenetic.toFixed(3)),
        ]),
      ]),
    ],
    figures: { ...shape, sketched, exact },
    verdicts: [
      {
        met: gap <= ERROR_AGREEMENT,
        text: `the best errors agree to ${(100 * gap).toFixed(3)}%; the limit is ${100 * ERROR_AGREEMENT}%`,
      },
      {
        met: sketched.recommended === exact.recommended,
        text: `the recommended rank is ${sketched.recommended} with the sketch, ${exact.recommended} without`,
      },
    ],
  };
}

async function outcomeOf(
  client: Client,
  experiment: Experiment,
  request: SweepRequest,
): Promise<Outcome> {
  const timed = await timeSweep(client, experiment, request);
  const params = { path: { id: timed.sweep.id } };
  const { items } = await unwrap(client.GET('/v1/sweeps/{id}/opt-k-stats', { params }));
  const { recommended } = await unwrap(client.GET('/v1/sweeps/{id}/opt-k', { params }));
  const ranks = items.map((row) => ({
    k: row.k,
    best: row.min ?? Number.NaN,
    silhouette: row.meanSilWidth ?? Number.NaN,
    cophenetic: row.copheneticCoeff ?? Number.NaN,
  }));
  return { seconds: timed.seconds, recommended, ranks };
}
