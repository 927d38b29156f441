import { type Client, unwrap } from '@ranksweep/client';
import { datasetFromMatrix } from '../data/datasets.js';
import { NOISES, type Noise, plantedMatrix } from '../data/planted.js';
import { table } from '../format.js';
import { withService } from '../service.js';
import { timeSweep, upload } from '../sweep.js';
import type { Bench, Section } from '../types.js';

const TARGET = 0.9;
const RANKS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

interface Trial {
  readonly noise: Noise;
  readonly ours: boolean;
  readonly tooHigh: boolean;
  /** Bratwurst's rule gives a list. It names the rank alone, or among others. */
  readonly alone: boolean;
  readonly among: boolean;
}

async function trial(
  client: Client,
  bench: Bench,
  k: number,
  noise: Noise,
  seed: number,
): Promise<Trial> {
  const experiment = await upload(
    client,
    await datasetFromMatrix(plantedMatrix(k, noise, seed), bench),
  );
  const { sweep } = await timeSweep(client, experiment, {
    kMax: 15,
    runs: bench.quick ? 2 : 10,
    seed,
  });
  const { recommended, intersectK } = await unwrap(
    client.GET('/v1/sweeps/{id}/opt-k', { params: { path: { id: sweep.id } } }),
  );
  const among = intersectK.includes(k);
  return {
    noise,
    ours: recommended === k,
    tooHigh: (recommended ?? 0) > k,
    among,
    alone: among && intersectK.length === 1,
  };
}

/** How often the default sweep recommends a planted rank. */
export async function measureRanks(bench: Bench): Promise<Section> {
  const trials: Trial[] = [];
  await withService(bench, null, async ({ client }) => {
    for (let round = 0; round < (bench.quick ? 2 : 6); round++) {
      for (const noise of NOISES) {
        for (const k of RANKS)
          trials.push(await trial(client, bench, k, noise, bench.seed + 7919 * trials.length));
      }
    }
  });
  const groups = [...NOISES, 'all'].map((noise) => {
    const own = trials.filter((each) => noise === 'all' || each.noise === noise);
    const count = (field: keyof Trial): number => own.filter((each) => each[field]).length;
    return {
      noise,
      matrices: own.length,
      exact: count('ours'),
      tooHigh: count('tooHigh'),
      alone: count('alone'),
      among: count('among'),
    };
  });
  const share = trials.filter(({ ours }) => ours).length / trials.length;
  return {
    name: 'ranks',
    lines: table([
      ['noise', 'matrices', 'exact', 'too high', 'intersectK is the rank', 'intersectK holds it'],
      ...groups.map((group) => Object.values(group)),
    ]),
    figures: { groups },
    verdicts: [
      {
        met: share >= TARGET,
        text: `the recommended rank is exact on ${(100 * share).toFixed(1)}%; the target is ${100 * TARGET}%`,
      },
    ],
  };
}
