import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Client, type PlotName, unwrap } from '@ranksweep/client';
import { datasetFromMatrix } from '../data/datasets.js';
import { bulkMatrix } from '../data/synthetic.js';
import { seconds, table, times } from '../format.js';
import { firstLineOf } from '../processes.js';
import { withService } from '../service.js';
import { timeSweep, upload } from '../sweep.js';
import { medianSeconds } from '../timing.js';
import type { Bench, Section } from '../types.js';

const GOLUB = fileURLToPath(new URL('../../../examples/golub/matrix.tsv', import.meta.url));
const R_SCRIPT = fileURLToPath(new URL('../../peers/basismap.R', import.meta.url));
const MOST_SECONDS = 10;

async function timePlot(
  client: Client,
  bench: Bench,
  path: string,
  k: number,
  name: PlotName,
): Promise<{ id: string; time: number }> {
  const {
    sweep: { id },
  } = await timeSweep(client, await upload(client, { path }), {
    ranks: [k],
    runs: 2,
    seed: bench.seed,
  });
  const params = { path: { id, name }, query: { k: String(k), format: 'png' } } as const;
  return {
    id,
    time: await medianSeconds(bench.repeats, () =>
      unwrap(client.GET('/v1/sweeps/{id}/plots/{name}', { params, parseAs: 'arrayBuffer' })),
    ),
  };
}

export function measurePlots(bench: Bench): Promise<Section> {
  return withService(bench, null, async ({ client }) => {
    const { id, time: basismap } = await timePlot(client, bench, GOLUB, 3, 'basismap');
    const w = join(bench.scratch, 'w.tsv');
    await writeFile(
      w,
      await unwrap(
        client.GET('/v1/sweeps/{id}/ranks/{k}/w-matrix', {
          params: { path: { id, k: '3' }, query: { format: 'tsv' } },
          parseAs: 'text',
        }),
      ),
    );
    const inR =
      bench.peers.length === 0
        ? undefined
        : await firstLineOf(['Rscript', R_SCRIPT, w, `${w}.png`], process.env).then(
            Number,
            () => undefined,
          );
    const samples = bench.quick ? 6000 : 50_000;
    const wide = await datasetFromMatrix(bulkMatrix(100, samples, bench.seed), bench);
    const { time: hMatrix } = await timePlot(client, bench, wide.path, 10, 'h-matrix');
    return {
      name: 'plots',
      lines: table([
        ['basismap of golub, as PNG', seconds(basismap)],
        ['the same in R NMF', inR === undefined ? 'apt-get install r-cran-nmf' : seconds(inR)],
        [`h-matrix of ${samples} samples, as PNG`, seconds(hMatrix)],
      ]),
      figures: { basismap, inR, hMatrix },
      verdicts: [
        {
          met: inR === undefined ? null : basismap < inR,
          text: `the basismap is faster than R's${inR === undefined ? '' : `: ${times(inR / basismap)}`}`,
        },
        { met: hMatrix <= MOST_SECONDS, text: `the h-matrix takes at most ${MOST_SECONDS} s` },
      ],
    };
  });
}
