import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { seededRandom } from '@ranksweep/analysis';
import { type Client, unwrap } from '@ranksweep/client';
import { seconds, table, times } from '../format.js';
import { withService } from '../service.js';
import { timeSweep, upload } from '../sweep.js';
import { medianSeconds } from '../timing.js';
import type { Bench, Section } from '../types.js';

const SETS = 100;
/** Linear would be 10, and quadratic 100. */
const MOST_GROWTH = 13;

/** `count` features, against sets of a tenth as many regions each. */
async function timeEnrichment(client: Client, bench: Bench, count: number): Promise<number> {
  const random = seededRandom(bench.seed, count);
  const region = (): number[] => {
    const start = Math.floor(500 * count * random());
    return [1 + Math.floor(22 * random()), start, start + 200 + Math.floor(2000 * random())];
  };
  const linesOf = (length: number, line: () => string): string =>
    Array.from({ length }, line).join('\n');
  const path = join(bench.scratch, 'peaks.tsv');
  const peak = (): string =>
    `chr${region().join('_')}\t${Array.from({ length: 8 }, () => 1 + Math.floor(100 * random() ** 4)).join('\t')}`;
  await writeFile(path, `peak\t${[...'abcdefgh'].join('\t')}\n${linesOf(count, peak)}`);
  const { sweep } = await timeSweep(client, await upload(client, { path }), {
    ranks: [5],
    runs: 1,
    seed: bench.seed,
  });
  const form = new FormData();
  for (let set = 0; set < SETS; set++)
    form.append(
      'regions',
      new Blob([linesOf(count / 10, () => `chr${region().join('\t')}`)]),
      `set${set}.bed`,
    );
  const params = { path: { id: sweep.id, k: '5' }, query: { fractions: '0.1,0.2,1' } };
  return medianSeconds(bench.repeats, () =>
    unwrap(
      client.POST('/v1/sweeps/{id}/ranks/{k}/region-enrichment', {
        params,
        body: '',
        bodySerializer: () => form,
      }),
    ),
  );
}

export function measureEnrichment(bench: Bench): Promise<Section> {
  return withService(bench, null, async ({ client }) => {
    const most = bench.quick ? 10_000 : 200_000;
    const figures: { features: number; time: number }[] = [];
    for (const features of [most / 10, most / 2, most])
      figures.push({ features, time: await timeEnrichment(client, bench, features) });
    const growth = (figures[2]?.time as number) / (figures[0]?.time as number);
    return {
      name: 'enrichment',
      lines: table([
        ['features', `regions in ${SETS} sets`, 'time'],
        ...figures.map(({ features, time }) => [features, (SETS * features) / 10, seconds(time)]),
      ]),
      figures: { sizes: figures, growth },
      verdicts: [
        {
          met: growth <= MOST_GROWTH,
          text: `ten times the regions take ${times(growth)} as long; the target is ${MOST_GROWTH}`,
        },
      ],
    };
  });
}
