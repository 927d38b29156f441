import {
  type Factor,
  featureStatsRow,
  featuresInCluster,
  type Normalization,
} from '@ranksweep/analysis';
import {
  FeatureStats,
  type SignatureFeature,
  type SignatureFeaturesQuery,
} from '@ranksweep/contract';
import { shortestFloat32 } from '@ranksweep/matrix';
import type { Context } from '../context.js';
import { layoutOf, type TableSource } from '../output/table.js';
import type { TaskOptions } from '../tasks/runner.js';
import type { TaskOutput } from '../tasks/types.js';
import { annotationNames, annotationsOf, readAxis } from './axes.js';
import { pickRun, type RankResults, readFactor } from './runs.js';
import { checkCluster, selectionOf } from './selection.js';
import { signatureId, signatureIds } from './signature-ids.js';

/** The features of a larger W are analysed in a child process. */
const INLINE_VALUES = 50_000;
/** Of the statistics of one feature, beside its entries of W. */
const STATS_BYTES = 7 * 8;

const SCALARS = layoutOf(FeatureStats.keyof().exclude(['absDelta']).options);
const SELECTED = layoutOf(['signature', 'feature', 'weight', 'score']);

interface Choice {
  readonly run?: number | undefined;
  readonly normalize?: Normalization | undefined;
}

/** The W that a query chooses, and a cache key that stands for it. */
async function chooseW(
  context: Context,
  rank: RankResults,
  { run: number, normalize }: Choice,
): Promise<{ key: string; w: Factor; options: TaskOptions }> {
  const run = pickRun(rank, number);
  const key = `${rank.sweep.id}/${run.k}/${run.run}/${normalize}`;
  const w = await context.cache.get(
    `${key}/w`,
    () => readFactor(context, rank.sweep, run, 'w', normalize),
    ({ values }) => values.byteLength,
  );
  return { key, w, options: { inline: w.values.length <= INLINE_VALUES } };
}

export async function featureStatsTable(
  context: Context,
  rank: RankResults,
  { cluster, ...choice }: Choice & { readonly cluster?: string | undefined },
): Promise<TableSource<FeatureStats>> {
  const { k } = rank;
  checkCluster(cluster, k);
  const { key, w, options } = await chooseW(context, rank, choice);
  const stats = await context.cache.get(
    `${key}/stats`,
    () => context.tasks.run('computeFeatureStats', { w }, options),
    ({ rows }) => rows * (STATS_BYTES + 5 * k),
  );
  const { names } = await readAxis(context, rank.sweep.experimentId, 'features');
  const rows = cluster === undefined ? undefined : featuresInCluster(stats, cluster);
  return {
    columns: [...SCALARS.columns, ...signatureIds(k).map((id) => `absDelta.${id}`)],
    count: rows?.length ?? stats.rows,
    item(index: number): FeatureStats {
      const row = rows?.[index] ?? index;
      return { feature: names[row] as string, ...featureStatsRow(stats, row) };
    },
    cells: (item) => [...SCALARS.cells(item), ...item.absDelta],
  };
}

export async function selectedFeatures(
  context: Context,
  rank: RankResults,
  query: SignatureFeaturesQuery,
): Promise<{ w: Factor; selected: TaskOutput<'selectFeatures'> }> {
  const selection = selectionOf(query);
  const { key, w, options } = await chooseW(context, rank, query);
  const selected = await context.cache.get(
    `${key}/${JSON.stringify(selection)}`,
    () => context.tasks.run('selectFeatures', { w, selection }, options),
    (lists) => lists.reduce((sum, list) => sum + list.rows.byteLength + list.scores.byteLength, 0),
  );
  return { w, selected };
}

export async function signatureFeaturesTable(
  context: Context,
  rank: RankResults,
  query: SignatureFeaturesQuery,
): Promise<TableSource<SignatureFeature>> {
  const { w, selected } = await selectedFeatures(context, rank, query);
  const features = await readAxis(context, rank.sweep.experimentId, 'features');
  const annotations = annotationNames(features);
  const isTaken = (name: string): boolean => SELECTED.columns.includes(name);
  return {
    // BED files bring a `score` of their own.
    columns: [...SELECTED.columns, ...annotations.map((n) => (isTaken(n) ? `feature.${n}` : n))],
    count: selected.reduce((sum, { rows }) => sum + rows.length, 0),
    item(index: number): SignatureFeature {
      let at = index;
      for (const [j, { rows, scores }] of selected.entries()) {
        const row = rows[at];
        if (row === undefined) {
          at -= rows.length;
          continue;
        }
        const exact = w.values[j * features.names.length + row] as number;
        const weight = shortestFloat32(exact);
        return {
          signature: signatureId(j),
          feature: features.names[row] as string,
          weight,
          score: scores[at] === exact ? weight : (scores[at] as number),
          annotations: annotationsOf(features, row),
        };
      }
      throw new RangeError(`There is no selected feature ${index}.`);
    },
    cells: (item) => [
      ...SELECTED.cells(item),
      ...annotations.map((name) => item.annotations[name] as string | number | null),
    ],
  };
}
