import { signatureFeatures } from '@ranksweep/analysis';
import {
  type PlotName,
  type PlotQuery,
  RankStats,
  type ReportQuery,
  ServiceError,
} from '@ranksweep/contract';
import { draw, PLOTS } from '../figures/catalogue.js';
import { type Scene, sceneOf } from '../figures/scene.js';
import { sweepMarkers } from '../markers/content.js';
import { classesOf, hasClasses } from '../results/classes.js';
import { describeOptK, rankTable } from '../results/ranks.js';
import { openResults, type Results } from '../results/runs.js';
import type { TaskContext } from '../tasks/context.js';
import { associationsPart, classifierPart, enrichmentPart, matchesPart } from './biology.js';
import { element, type Html, page, section, table, warningsOf } from './html.js';
import { methodsOf, settingsOf } from './methods.js';

const TOP_FEATURES = 10;
/** The features' ids say little where an annotation such as one of these does. */
const READABLE_NAME = /symbol|gene|name|description/i;

type Plotter = (name: PlotName, query?: PlotQuery) => Promise<Html[]>;

/** A part that these results cannot give is explained in its place. */
async function explained(name: string, make: () => Promise<Html[]>): Promise<Html[]> {
  try {
    return await make();
  } catch (error) {
    if (!(error instanceof ServiceError) || error.toProblem().status >= 500) throw error;
    return warningsOf([{ message: `There is no ${name}. ${error.message}` }]);
  }
}

function plotterOf(context: TaskContext, results: Results, common: PlotQuery): Plotter {
  return (name, query) =>
    explained(name, async () => {
      const figure = await PLOTS[name](
        { context, results, query: { ...common, ...query }, options: {} },
        [],
      );
      return [element('figure', { html: draw(figure, {}).svg })];
    });
}

function topFeatures({ w, features, labels }: Scene): Html {
  const readable = features.annotations.find(
    ({ name, type }) => type === 'category' && READABLE_NAME.test(name),
  );
  const nameOf = (row: number): string =>
    `${features.names[row]}${readable?.values[row] ? ` (${readable.values[row]})` : ''}`;
  const [specific, heaviest] = [
    signatureFeatures(w, { method: 'specific' }),
    signatureFeatures(w, { method: 'top', count: TOP_FEATURES }),
  ];
  const rows = specific.map(({ rows: own }, a) => {
    const top = own.length > 0 ? own.subarray(0, TOP_FEATURES) : (heaviest[a]?.rows ?? own);
    return [labels[a] as string, own.length, Array.from(top, nameOf).join('; ')];
  });
  return table(
    ['signature', 'specific features', 'top features: the heaviest specific ones, or else of all'],
    rows,
  );
}

async function rankParts(
  context: TaskContext,
  results: Results,
  query: ReportQuery & { k: string },
): Promise<Html[]> {
  const scene = await sceneOf({ context, results, query, options: {} });
  const address = { id: results.sweep.id, k: query.k };
  const plot = plotterOf(context, results, query);
  const hasMarkers = (await sweepMarkers(context, results.sweep, query)) !== undefined;
  const column =
    query.class === undefined
      ? scene.samples.annotations.find(hasClasses)
      : classesOf(scene.samples, query.class).column;
  const named = query.class;
  return [
    ...section(`Signatures at k = ${scene.rank.k}`, [
      topFeatures(scene),
      ...(await plot('profiles')),
      ...(await plot('signature-features')),
      ...(await plot('w-matrix')),
    ]),
    ...section('Samples', [
      ...(await plot('h-matrix')),
      ...(await plot('exposures', { relative: true })),
      ...(await plot('consensusmap')),
    ]),
    ...section(
      'Reference signatures',
      query.reference === undefined ? [] : await matchesPart(context, address, query.reference),
    ),
    ...section(
      'Marker sets',
      hasMarkers
        ? [
            ...(await explained('enrichment', () => enrichmentPart(context, address, query))),
            ...(await plot('markermap')),
          ]
        : [],
    ),
    ...section(
      'Exposures and annotations',
      scene.samples.annotations.length > 0
        ? [...(await associationsPart(context, address)), ...(column ? await plot('recovery') : [])]
        : [],
    ),
    ...section(
      'Classifier',
      named === undefined
        ? []
        : await explained('classifier', () => classifierPart(context, address, named)),
    ),
  ];
}

export async function writeReport(
  context: TaskContext,
  { id, query }: { id: string; query: ReportQuery },
): Promise<string> {
  const results = await openResults(context, id);
  const { sweep } = results;
  const experiment = await context.store.experiments.get(sweep.experimentId);
  const outcome = await context.store.sweeps.readOutcome(sweep);
  const optK = await describeOptK(context, results);
  const k =
    query.k === undefined || query.k === 'opt' ? (optK.k ?? optK.recommended) : Number(query.k);
  const ranks =
    k === null
      ? warningsOf([
          {
            message:
              'No rank is chosen. Choose one, or ask for the report with k, to see its signatures.',
          },
        ])
      : await rankParts(context, results, { ...query, k: String(k) });
  const plot = plotterOf(context, results, { reference: query.reference });
  const statistics = await rankTable(context, results);
  const columns = RankStats.keyof().options.filter(
    (name) => statistics.some((row) => row[name] !== null) && !['sd', 'minusLog10P'].includes(name),
  );
  return page(`Rank sweep of ${experiment.name}`, [
    ...warningsOf([
      ...experiment.warnings,
      ...sweep.warnings,
      ...(outcome?.status === 'succeeded' ? outcome.warnings : []),
    ]),
    ...section('The rank', [
      element(
        'p',
        element('strong', `Recommended rank: ${optK.recommended ?? 'none'}. `),
        optK.reason,
        optK.k === null ? '' : ` The chosen rank is ${optK.k}.`,
      ),
      ...(await plot('k-stats')),
      table(
        columns,
        statistics.map((row) => columns.map((name) => row[name])),
      ),
      ...(await plot('ranked-errors')),
      ...(statistics.length > 1 ? await plot('riverplot') : []),
    ]),
    ...ranks,
    ...section('Methods', [element('p', methodsOf(experiment, sweep, optK, k))]),
    ...section('Settings', [table([], settingsOf(experiment, sweep))]),
  ]);
}
