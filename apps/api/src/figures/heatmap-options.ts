import type { Linkage, MetricName } from '@ranksweep/analysis';
import type { HeatmapAxisOptions, PlotOptions } from '@ranksweep/contract';
import { listed, type NumericMatrix, selectRows, transposeMatrix } from '@ranksweep/matrix';
import type { AxisOptions, Heatmap, HeatmapOptions } from '@ranksweep/plots';
import { invalidField } from '../http/validation.js';
import { BUILT_IN, entryNamed } from '../registry/entries.js';
import type { Reader } from '../results/cache.js';
import { type KnownAxis, matrixOf } from './axes.js';
import type { Scene } from './scene.js';

type Side = 'rows' | 'columns';

/** A heatmap with the plot's own options, which those of the request overrule. */
export interface Draft extends Heatmap {
  readonly rows: KnownAxis;
  readonly columns: KnownAxis;
}

/** What `clusterOn` can name. */
export interface Sources extends Partial<Pick<Scene, 'w' | 'h'>> {
  readonly context: Reader;
  readonly experimentId: string;
}

export function metricNamed(text: string, field: string): MetricName {
  return entryNamed(BUILT_IN.distances, text, field).name as MetricName;
}

function aligned(
  matrix: NumericMatrix,
  offered: readonly string[],
  wanted: readonly string[],
  field: string,
): NumericMatrix {
  const places = new Map(offered.map((name, place) => [name, place]));
  const absent = wanted.filter((name) => !places.has(name));
  if (absent.length > 0)
    throw invalidField(field, `The matrix to cluster on lacks ${listed(absent)}.`);
  return selectRows(
    matrix,
    wanted.map((name) => places.get(name) as number),
  );
}

/** A row for each line of the axis. */
async function vectorsFor(
  sources: Sources,
  { kind, names }: KnownAxis,
  { clusterOn, clusterOnExperiment }: HeatmapAxisOptions,
  side: Side,
): Promise<NumericMatrix | undefined> {
  if (clusterOn === undefined && clusterOnExperiment === undefined) return undefined;
  const field = `${side}.${clusterOnExperiment === undefined ? 'clusterOn' : 'clusterOnExperiment'}`;
  if (clusterOn && clusterOnExperiment !== undefined)
    throw invalidField(field, 'Give clusterOn or clusterOnExperiment, not both.');
  const refusal = invalidField(
    field,
    `That matrix has no ${kind} to cluster the ${side} on. V has features and samples; a sweep's W has features and signatures, and its H signatures and samples.`,
  );
  const { experiments } = sources.context.store;
  if (clusterOn === 'w' || clusterOn === 'h') {
    const factor = sources[clusterOn];
    if (!factor || kind === (clusterOn === 'w' ? 'samples' : 'features')) throw refusal;
    if (kind === 'signatures') return matrixOf(factor);
    return aligned(
      transposeMatrix(matrixOf(factor)),
      (await experiments.readAxis(sources.experimentId, kind)).names,
      names,
      field,
    );
  }
  if (kind === 'signatures') throw refusal;
  const other = await experiments.readLabelled(
    await experiments.get(clusterOnExperiment ?? sources.experimentId),
  );
  return aligned(
    kind === 'features' ? other.matrix : transposeMatrix(other.matrix),
    other[kind].names,
    names,
    field,
  );
}

function axisOptions(usual: AxisOptions = {}, given: HeatmapAxisOptions, side: Side): AxisOptions {
  const { clusterOn, clusterOnExperiment, distance, linkage, ...plain } = given;
  const asksForTree = [
    clusterOn,
    clusterOnExperiment,
    distance,
    linkage,
    given.cut,
    given.weights,
  ].some((option) => option !== undefined);
  if (given.order && (asksForTree || given.cluster))
    throw invalidField(
      `${side}.order`,
      'An order takes the place of clustering. Give one of the two.',
    );
  return {
    ...usual,
    ...(given.order && { cluster: false, groupBy: undefined }),
    ...(asksForTree && { cluster: true }),
    ...(given.cut && { groupBy: undefined }),
    ...plain,
    ...(distance !== undefined && { distance: metricNamed(distance, `${side}.distance`) }),
    ...(linkage !== undefined && {
      linkage: entryNamed(BUILT_IN.linkages, linkage, `${side}.linkage`).name as Linkage,
    }),
  };
}

export async function settle(sources: Sources, draft: Draft, given: PlotOptions): Promise<Heatmap> {
  const { rows = {}, columns = {}, ...others } = given;
  // A plot's own palette is for its own scale.
  const isRescaled =
    given.center !== undefined || given.scale === 'row' || given.scale === 'column';
  const options: HeatmapOptions = {
    ...draft.options,
    ...(isRescaled && { palette: undefined }),
    ...((given.scale ?? given.breaks) && { quantile: undefined }),
    ...others,
    rows: axisOptions(draft.options.rows, rows, 'rows'),
    columns: axisOptions(draft.options.columns, columns, 'columns'),
  };
  return {
    ...draft,
    options,
    rows: { ...draft.rows, clusterOn: await vectorsFor(sources, draft.rows, rows, 'rows') },
    columns: {
      ...draft.columns,
      clusterOn: await vectorsFor(sources, draft.columns, columns, 'columns'),
    },
  };
}
