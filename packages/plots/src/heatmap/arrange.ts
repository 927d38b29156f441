import {
  agglomerate,
  cutTree,
  type Distances,
  distancesBetween,
  drawIndices,
  reorderTree,
  seededRandom,
  toTree,
} from '@ranksweep/analysis';
import {
  listed,
  matrixRow,
  type NumericMatrix,
  selectColumns,
  selectRows,
  transposeMatrix,
} from '@ranksweep/matrix';
import { mean, variance } from 'd3-array';
import { PlotError } from '../errors.js';
import { columnNamed, levelsOf } from './tracks.js';
import type { Arrangement, AxisOptions, Heatmap, HeatmapAxis } from './types.js';

/** Their distances take 200 MB. */
const MOST_CLUSTERED = 5000;
/** Steps of all pairs' distances: some seconds. */
const MOST_WORK = 3e9;
const MOST_CELLS = 5e7;
const MOST_GROUPS = 100;

type Side = 'rows' | 'columns';

const count = (value: number): string => value.toLocaleString('en');

function placesOf(
  { names }: HeatmapAxis,
  wanted: readonly string[],
  field: string,
  notes: string[],
): number[] {
  const known = new Map(names.map((name, place) => [name, place]));
  const places = [...new Set(wanted)].flatMap((name) => known.get(name) ?? []);
  const unknown = wanted.filter((name) => !known.has(name));
  if (places.length === 0)
    throw new PlotError(
      field,
      `None of ${listed(wanted)} is in the plot, which has ${listed(names)}.`,
    );
  if (unknown.length > 0) notes.push(`Not found: ${listed(unknown)}.`);
  return places;
}

function sampled(
  lines: readonly number[],
  most: number,
  side: Side,
  notes: string[],
): readonly number[] {
  if (lines.length <= most) return lines;
  notes.push(`A random ${count(most)} of ${count(lines.length)} ${side} are shown.`);
  return Array.from(
    drawIndices(lines.length, most, seededRandom('heatmap')),
    (at) => lines[at] as number,
  );
}

function chosenLines(heatmap: Heatmap, side: Side, notes: string[]): readonly number[] {
  const axis = heatmap[side];
  const { names, order, mostVariable } = heatmap.options[side] ?? {};
  let lines = order
    ? placesOf(axis, order, `${side}.order`, notes)
    : (axis.plainOrder ?? [...axis.names.keys()]);
  if (names) {
    const kept = new Set(placesOf(axis, names, `${side}.names`, notes));
    lines = lines.filter((line) => kept.has(line));
    if (lines.length === 0)
      throw new PlotError(`${side}.names`, 'The names and the order have nothing in common.');
  }
  if (mostVariable === undefined || mostVariable >= lines.length) return lines;
  const matrix = side === 'rows' ? heatmap.matrix : transposeMatrix(heatmap.matrix);
  const spreads = new Map(lines.map((line) => [line, variance(matrixRow(matrix, line)) ?? 0]));
  const kept = new Set(
    lines
      .toSorted((a, b) => (spreads.get(b) as number) - (spreads.get(a) as number))
      .slice(0, mostVariable),
  );
  notes.push(
    `The ${count(mostVariable)} most variable of ${count(lines.length)} ${side} are shown.`,
  );
  return lines.filter((line) => kept.has(line));
}

function groupsOf(
  axis: HeatmapAxis,
  lines: readonly number[],
  name: string | undefined,
  side: Side,
): (readonly number[])[] {
  if (name === undefined) return [lines];
  const column = columnNamed(axis, name, `${side}.groupBy`);
  const levels = [...levelsOf(column), null];
  if (levels.length > MOST_GROUPS)
    throw new PlotError(
      `${side}.groupBy`,
      `The annotation has over ${MOST_GROUPS} values, too many to group by.`,
    );
  return levels
    .map((level) => lines.filter((line) => (column.values[line]?.toString() ?? null) === level))
    .filter(({ length }) => length > 0);
}

/** An undefined distance, such as a constant line's correlation, counts as the greatest. */
function fillGaps(distances: Distances): Distances {
  const { values } = distances;
  let [most, hasGaps] = [0, false];
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as number;
    if (!Number.isFinite(value)) hasGaps = true;
    else if (value > most) most = value;
  }
  for (let at = 0; hasGaps && at < values.length; at++) {
    if (!Number.isFinite(values[at])) values[at] = most;
  }
  return distances;
}

/** How many vectors of this length can be compared in pairs. */
export function mostComparable(length: number, distance: AxisOptions['distance']): number {
  const steps = distance === 'kendall' ? length ** 2 / 2 : length;
  return Math.floor(
    Math.min(MOST_CLUSTERED, Math.sqrt((2 * MOST_WORK) / steps), MOST_CELLS / steps),
  );
}

function arrange(
  heatmap: Heatmap,
  side: Side,
  chosen: readonly number[],
  across: readonly number[],
  notes: string[],
): Arrangement {
  const axis = heatmap[side];
  const options = heatmap.options[side] ?? {};
  const {
    order,
    cluster = order === undefined,
    distance = 'euclidean',
    power,
    linkage = 'complete',
    weights,
    cut,
  } = options;
  const isOwnDistance = heatmap.isSimilarity && !options.distance && !axis.clusterOn;
  const most = isOwnDistance
    ? MOST_CLUSTERED
    : mostComparable(axis.clusterOn?.columns ?? across.length, distance);
  if (cluster && most < 2)
    throw new PlotError(
      `${side}.distance`,
      `The ${side} are too long for this distance. Choose another, or fewer values.`,
    );
  if (weights && weights.length !== axis.names.length)
    throw new PlotError(
      `${side}.weights`,
      `There are ${weights.length} weights for ${axis.names.length} ${side}.`,
    );
  const staysPlain =
    !cluster || (chosen.length > most && axis.plainOrder && !options.cluster && cut === undefined);
  if (cluster && staysPlain)
    notes.push(
      `The ${count(chosen.length)} ${side} are too many to cluster, and are sorted by their strongest signature.`,
    );
  if (cut !== undefined && (!cluster || options.groupBy))
    throw new PlotError(`${side}.cut`, 'A cut needs one tree: cluster, and do not group.');

  const vectorsOf = (members: readonly number[], others: readonly number[]): Float64Array[] => {
    const { matrix } = heatmap;
    const own: NumericMatrix = axis.clusterOn
      ? selectRows(axis.clusterOn, members)
      : side === 'rows'
        ? selectColumns(selectRows(matrix, members), others)
        : transposeMatrix(selectColumns(selectRows(matrix, others), members));
    return members.map((_, at) => Float64Array.from(matrixRow(own, at)));
  };
  const result = {
    lines: [] as number[],
    gaps: [] as number[],
    trees: [] as Arrangement['trees'][number][],
    clusters: undefined as number[] | undefined,
  };
  for (const group of groupsOf(
    axis,
    staysPlain ? chosen : sampled(chosen, most, side, notes),
    options.groupBy,
    side,
  )) {
    const start = result.lines.length;
    if (start > 0) result.gaps.push(start);
    if (staysPlain || group.length < 2) {
      result.lines = result.lines.concat(group);
      continue;
    }
    // Ties then fall as they do in R.
    const members = group.toSorted((a, b) => a - b);
    const vectors = vectorsOf(members, isOwnDistance ? members : across);
    const size = members.length;
    const distances = isOwnDistance
      ? {
          size,
          values: new Float64Array(size * size).map(
            (_, at) => 1 - (vectors[Math.floor(at / size)]?.[at % size] as number),
          ),
        }
      : distancesBetween(vectors, distance, power);
    const leaning = weights
      ? members.map((line) => weights[line] as number)
      : vectors.map((vector) => mean(vector) ?? 0);
    const tree = reorderTree(toTree(agglomerate(fillGaps(distances), linkage)), leaning);
    result.trees.push({ start, members, tree });
    result.lines.push(...tree.order.map((leaf) => members[leaf] as number));
    if (cut === undefined) continue;
    const labels = cutTree(tree, Math.min(cut, size));
    const drawn = tree.order.map((leaf) => labels[leaf]);
    result.gaps = [...drawn.keys()].filter((at) => at > 0 && drawn[at] !== drawn[at - 1]);
    result.clusters = drawn.map((_, at) => 1 + result.gaps.filter((gap) => gap <= at).length);
  }
  return result;
}

/** Which lines are drawn, and in what order. Whatever is left out is added to `notes`. */
export function arrangeHeatmap(heatmap: Heatmap, notes: string[]): Record<Side, Arrangement> {
  let columns = chosenLines(heatmap, 'columns', notes);
  if (heatmap.isSimilarity && !heatmap.options.rows?.names && !heatmap.options.rows?.order) {
    const both = arrange(heatmap, 'columns', columns, columns, notes);
    return { rows: both, columns: both };
  }
  let rows = chosenLines(heatmap, 'rows', notes);
  const allowed = (other: readonly number[]): number =>
    Math.floor(MOST_CELLS / Math.min(other.length, Math.sqrt(MOST_CELLS)));
  [rows, columns] = [
    sampled(rows, allowed(columns), 'rows', notes),
    sampled(columns, allowed(rows), 'columns', notes),
  ];
  const down = arrange(heatmap, 'rows', rows, columns, notes);
  return { rows: down, columns: arrange(heatmap, 'columns', columns, down.lines, notes) };
}
