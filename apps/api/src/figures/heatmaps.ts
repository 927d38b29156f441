import {
  consensusStatistics,
  featureStats,
  featuresInCluster,
  finiteOrNull,
} from '@ranksweep/analysis';
import type { PlotOptions } from '@ranksweep/contract';
import { type AnnotationColumn, transposeMatrix } from '@ranksweep/matrix';
import {
  type AxisOptions,
  type Figure,
  type Heatmap,
  levelColours,
  SAFE_COLOURS,
  signatureColours,
} from '@ranksweep/plots';
import { invalidField } from '../http/validation.js';
import { locateList, type MarkerChoice } from '../markers/content.js';
import type { Reader } from '../results/cache.js';
import { allRuns } from '../results/runs.js';
import { checkCluster } from '../results/selection.js';
import { computeConsensus } from '../tasks/assessment.js';
import {
  categoryTrack,
  featureAxis,
  type KnownAxis,
  markerTrack,
  matrixOf,
  sampleAxis,
  signatureAxis,
  symbolsOf,
  type Track,
} from './axes.js';
import { type Draft, settle } from './heatmap-options.js';
import { listedSets, type Marked, markedOf, markerSets, selectedSets } from './marked.js';
import { type PlotRequest, type Scene, scenesOf } from './scene.js';

const SIGNATURES: AxisOptions = { cluster: false, labelBy: 'label', tracks: [] };
/** Euclidean distances would group lines by their size, not by their signatures. */
const BY_SHAPE: AxisOptions = { distance: 'cosine' };
/** Among more, a few extreme ones would leave the rest dark. */
const FEW_SAMPLES = 100;
const MOST_SELECTED = 50;
const SHARES = 'YlOrRd:50';

/** Features have many annotations, such as coordinates, that make poor tracks. */
function featureOptions(axis: KnownAxis): AxisOptions {
  return { tracks: axis.derived?.map(({ name }) => name) ?? [], labelBy: symbolsOf(axis)?.name };
}

/** One heatmap a rank. */
function stacked(
  title: string,
  draftOf: (scene: Scene) => Draft | Promise<Draft>,
): (request: PlotRequest) => Promise<Figure> {
  return async (request) => {
    const scenes = await scenesOf(request);
    const heatmaps: Heatmap[] = [];
    for (const scene of scenes) {
      const draft = await draftOf(scene);
      const heading = scenes.length > 1 ? { heading: `k = ${scene.rank.k}` } : {};
      const notes = [...scene.notes, ...(draft.notes ?? [])];
      heatmaps.push(
        await settle(
          { ...scene, experimentId: scene.rank.sweep.experimentId },
          { ...draft, ...heading, notes },
          request.options,
        ),
      );
    }
    return { title: scenes.length > 1 ? title : `${title}, k = ${scenes[0]?.rank.k}`, heatmaps };
  };
}

function ofH(scene: Scene, options: Draft['options']): Draft {
  return {
    matrix: matrixOf(scene.h),
    valueName: 'exposure',
    rows: signatureAxis(scene),
    columns: sampleAxis(scene),
    options: { rows: SIGNATURES, columns: BY_SHAPE, ...options },
  };
}

function rowsOf({ sets }: Marked): number[] {
  return [...new Set(sets.flatMap(({ rows }) => rows))];
}

/** Undefined for all features. */
function chosenFeatures(
  scene: Scene,
  selectsUnasked: boolean,
): { rows: number[]; notes: readonly string[] } | undefined {
  const { cluster, method, count, share } = scene.query;
  const selects = (method ?? count ?? share) !== undefined;
  if (cluster === undefined) {
    const marked = selects || selectsUnasked ? selectedSets(scene) : undefined;
    return marked && { rows: rowsOf(marked), notes: marked.notes };
  }
  if (selects) throw invalidField('cluster', 'Give a cluster or a method of selection, not both.');
  checkCluster(cluster, scene.rank.k);
  const rows = [...featuresInCluster(featureStats(scene.w), cluster)];
  if (rows.length === 0)
    throw invalidField(
      'cluster',
      `No feature has the cluster ${cluster}. The plot signature-features shows those that there are.`,
    );
  return { rows, notes: [`The features of the cluster ${cluster}.`] };
}

async function ofW(
  scene: Scene,
  selectsUnasked: boolean,
  options: Draft['options'],
): Promise<Draft> {
  const markers = await listedSets(scene);
  const chosen = chosenFeatures(scene, selectsUnasked);
  const axis = featureAxis(scene, markers);
  return {
    matrix: transposeMatrix(matrixOf(scene.w)),
    valueName: 'weight',
    rows: { ...axis, plainOrder: chosen?.rows ?? axis.plainOrder },
    columns: signatureAxis(scene),
    notes: [...(chosen?.notes ?? []), ...(markers?.notes ?? [])],
    options: {
      columns: SIGNATURES,
      ...options,
      rows: { ...featureOptions(axis), ...options.rows },
    },
  };
}

function among<Column extends AnnotationColumn>(column: Column, lines: readonly number[]): Column {
  return { ...column, values: lines.map((line) => column.values[line] ?? null) };
}

async function ofConsensus(scene: Scene): Promise<Draft> {
  const { context, rank } = scene;
  const first = (await allRuns(context, rank)).findIndex(({ k }) => k === rank.k);
  const consensus = await computeConsensus(context, { sweep: rank.sweep, runs: rank.runs, first });
  const { clusters, silhouettes } = consensusStatistics(consensus, rank.k);
  const lines = [...consensus.samples];
  const whole = sampleAxis(scene);
  const levels = Array.from({ length: rank.k }, (_, at) => `C${at + 1}`);
  // The colours start after the signatures', since C1 need not be S1.
  const safe = signatureColours(Math.max(rank.k, SAFE_COLOURS));
  const colours = [...safe.slice(rank.k), ...safe];
  const tracks: Track[] = [
    categoryTrack(
      'consensus',
      Array.from(clusters, (cluster) => levels[cluster] as string),
      levels,
      colours,
    ),
    { name: 'silhouette', type: 'number', values: Array.from(silhouettes, finiteOrNull) },
  ];
  const axis: KnownAxis = {
    kind: 'samples',
    names: lines.map((line) => whole.names[line] as string),
    annotations: whole.annotations.map((column) => ({
      ...among(column, lines),
      colours:
        column.type === 'category'
          ? Object.fromEntries(levelColours(whole.annotations, column))
          : undefined,
    })),
    derived: [...(whole.derived ?? []).map((track) => among(track, lines)), ...tracks],
  };
  const size = lines.length;
  return {
    matrix: { storage: 'dense', rows: size, columns: size, values: consensus.values },
    ...{ valueName: 'consensus share', isSimilarity: true, rows: axis, columns: axis },
    notes:
      size < whole.names.length
        ? [`A random ${size} of the ${whole.names.length} samples are shown.`]
        : [],
    options: {
      palette: '-RdYlBu',
      rows: { tracks: [], linkage: 'average' },
      columns: { linkage: 'average' },
    },
  };
}

async function ofMarkers(scene: Scene): Promise<Draft> {
  const { on = 'v' } = scene.query;
  if (on === 'h')
    throw invalidField('on', 'Markers are features, which H does not have. Give v or w.');
  const markers = await markerSets(scene, MOST_SELECTED);
  const rows = { ...featureAxis(scene, markers), plainOrder: rowsOf(markers) };
  const common = { rows, notes: markers.notes, valueName: on === 'v' ? 'value' : 'weight' };
  const inSets = {
    ...featureOptions(rows),
    cluster: false,
    groupBy: 'markers',
    tracks: ['markers'],
  };
  if (on === 'w')
    return {
      ...common,
      matrix: transposeMatrix(matrixOf(scene.w)),
      columns: signatureAxis(scene),
      options: { rows: inSets, columns: SIGNATURES, scale: 'r1', palette: SHARES },
    };
  const { experiments } = scene.context.store;
  const matrix = await experiments.readMatrix(await experiments.get(scene.rank.sweep.experimentId));
  return {
    ...common,
    matrix,
    columns: sampleAxis(scene),
    options: { rows: inSets, columns: { cluster: false }, scale: 'row', quantile: 0.99 },
  };
}

export const HEATMAPS = {
  'h-matrix': stacked('Exposures', (scene) =>
    ofH(scene, scene.samples.names.length > FEW_SAMPLES ? { quantile: 0.99 } : {}),
  ),
  coefmap: stacked('Mixture coefficients', (scene) => ofH(scene, { scale: 'c1', palette: SHARES })),
  'w-matrix': stacked('Selected features', (scene) =>
    ofW(scene, true, { scale: 'rmax', rows: { cluster: false } }),
  ),
  basismap: stacked('Basis components', (scene) =>
    ofW(scene, false, { scale: 'r1', palette: SHARES, rows: BY_SHAPE }),
  ),
  consensusmap: stacked('Consensus', ofConsensus),
  markermap: stacked('Markers', ofMarkers),
};

export async function experimentHeatmap(
  context: Reader,
  id: string,
  { markers, by }: MarkerChoice,
  options: PlotOptions,
): Promise<Figure> {
  const experiment = await context.store.experiments.get(id);
  const { matrix, features, samples } = await context.store.experiments.readLabelled(experiment);
  const marked =
    markers === undefined ? undefined : markedOf(await locateList(context, markers, id, by));
  const rows: KnownAxis = {
    kind: 'features',
    ...features,
    derived: marked ? [markerTrack(marked, features)] : [],
  };
  const draft: Draft = {
    matrix,
    valueName: 'value',
    rows,
    columns: { kind: 'samples', ...samples },
    notes: marked?.notes ?? [],
    options: { rows: featureOptions(rows) },
  };
  return {
    title: experiment.name,
    heatmaps: [await settle({ context, experimentId: id }, draft, options)],
  };
}
