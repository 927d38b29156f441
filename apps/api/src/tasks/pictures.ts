import type { PictureQuery, PlotName, PlotOptions, PlotQuery, Summary } from '@ranksweep/contract';
import { encodePicture, type Figure } from '@ranksweep/plots';
import { draw, PLOTS } from '../figures/catalogue.js';
import { experimentHeatmap } from '../figures/heatmaps.js';
import type { MarkerChoice } from '../markers/content.js';
import type { Reader } from '../results/cache.js';
import { openResults } from '../results/runs.js';

interface PictureInput<Query> {
  readonly id: string;
  readonly query: Query;
  readonly options: PlotOptions;
}

async function encode(
  figure: Figure,
  { query: { format = 'svg' }, options }: PictureInput<PictureQuery>,
): Promise<Uint8Array> {
  const picture = draw(figure, options);
  return format === 'json'
    ? Buffer.from(JSON.stringify({ heatmaps: picture.orders, notes: picture.notes }))
    : encodePicture(picture, format);
}

export async function drawPlot(
  context: Reader,
  input: PictureInput<PlotQuery> & { name: PlotName; summaries: readonly Summary[] },
): Promise<Uint8Array> {
  const { id, name, query, options, summaries } = input;
  return encode(
    await PLOTS[name](
      { context, results: await openResults(context, id), query, options },
      summaries,
    ),
    input,
  );
}

export async function drawExperiment(
  context: Reader,
  input: PictureInput<PictureQuery & MarkerChoice>,
): Promise<Uint8Array> {
  return encode(await experimentHeatmap(context, input.id, input.query, input.options), input);
}
