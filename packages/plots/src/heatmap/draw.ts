import { groups } from 'd3-array';
import { Canvas, type Picture, type Style } from '../canvas.js';
import { drawLegends, type Legend } from '../legends.js';
import { arrangeHeatmap } from './arrange.js';
import { drawCells } from './cells.js';
import { colouringOf, drawnValues } from './colouring.js';
import { drawLabels, drawTracks, drawTrees, trackRoom } from './margins.js';
import { Ruler } from './ruler.js';
import { columnNamed, type Track, tracksOf } from './tracks.js';
import type { Arrangement, Heatmap } from './types.js';

const TREE_SIZE = 48;
const SIDES = ['rows', 'columns'] as const;

export interface AxisOrder {
  readonly names: string[];
  readonly clusters: readonly number[] | undefined;
  readonly trees: { labels: string[]; merge: (readonly number[])[]; height: number[] }[];
}

export type HeatmapOrder = Record<(typeof SIDES)[number], AxisOrder>;

function orderOf(names: readonly string[], { lines, trees, clusters }: Arrangement): AxisOrder {
  const named = (places: readonly number[]): string[] =>
    places.map((place) => names[place] as string);
  return {
    names: named(lines),
    clusters,
    trees: trees.map(({ members, tree: { merge, height } }) => ({
      labels: named(members),
      merge,
      height,
    })),
  };
}

/** Large cells for a few lines, room for labels up to some dozens, and then a fixed length. */
function lengthFor(count: number, size: number, largestCell: number, usual: number): number {
  if (count * largestCell <= usual) return count * largestCell;
  return count <= 100 ? Math.max(usual, count * 0.8 * size) : usual;
}

function drawOne(
  canvas: Canvas,
  heatmap: Heatmap,
  isFirst: boolean,
  notes: string[],
): { order: HeatmapOrder; legends: Legend[] } {
  const { options } = heatmap;
  const arranged = arrangeHeatmap(heatmap, notes);
  const { rows, columns } = arranged;
  const { width = lengthFor(columns.lines.length, canvas.size, 56, 520) } = options;
  const {
    height = heatmap.isSimilarity
      ? width
      : lengthFor(rows.lines.length, canvas.size, 2.2 * canvas.size, 460),
  } = options;
  const [rowTracks, columnTracks] = SIDES.map((side) =>
    tracksOf(heatmap[side], options[side]?.tracks, arranged[side].lines, options, side),
  ) as [Track[], Track[]];
  const treeRoom = (side: (typeof SIDES)[number]): number =>
    arranged[side].trees.length > 0 ? (options[side]?.treeSize ?? TREE_SIZE) : 0;
  const above = trackRoom(canvas, columnTracks) + treeRoom('columns');
  const top = isFirst ? 0 : canvas.extent.bottom + 3 * canvas.size + above;
  if (heatmap.heading)
    canvas.text(heatmap.heading, 0, top - above - canvas.size, { class: 'panel' });

  const values = drawnValues(heatmap, rows.lines, columns.lines);
  const grid = {
    top,
    values,
    rows: new Ruler(rows, height),
    columns: new Ruler(columns, width),
    colouring: colouringOf(heatmap, values),
  };
  drawCells(canvas, grid, options, notes);
  for (const side of SIDES) {
    const isRows = side === 'rows';
    const { labels, labelBy } = options[side] ?? {};
    const margin = {
      isRows,
      top,
      ruler: grid[side],
      arrangement: arranged[side],
      depth: isRows ? width : height,
    };
    const tracks = isRows ? rowTracks : columnTracks;
    drawTracks(canvas, margin, tracks);
    drawTrees(canvas, margin, trackRoom(canvas, tracks), treeRoom(side));
    const texts =
      labelBy === undefined ? [] : columnNamed(heatmap[side], labelBy, `${side}.labelBy`).values;
    const labelOf = (place: number): string => {
      const line = arranged[side].lines[place] as number;
      return String(texts[line] ?? heatmap[side].names[line]);
    };
    if (labels !== false && !drawLabels(canvas, margin, labelOf) && labels)
      notes.push(`The ${side} are too narrow for labels.`);
  }
  return {
    order: {
      rows: orderOf(heatmap.rows.names, rows),
      columns: orderOf(heatmap.columns.names, columns),
    },
    legends:
      options.legends === false
        ? []
        : [grid.colouring.legend, ...[...columnTracks, ...rowTracks].map(({ legend }) => legend)],
  };
}

/** A track that several heatmaps or both axes have gets one legend, with all its levels. */
function joined(legends: readonly Legend[]): Legend[] {
  return groups(legends, ({ title, bar }) => JSON.stringify([title, bar])).map(([, same]) => {
    const entries = new Map(
      same.flatMap((legend) => legend.entries ?? []).map((entry) => [JSON.stringify(entry), entry]),
    );
    return { ...(same[0] as Legend), entries: [...entries.values()] };
  });
}

/** Annotated heatmaps, one under another. */
export function drawHeatmaps(
  heatmaps: readonly Heatmap[],
  style: Style,
): Picture & { orders: HeatmapOrder[]; notes: string[] } {
  const canvas = new Canvas(style);
  const all = heatmaps.flatMap(({ notes = [] }) => notes);
  const drawn = heatmaps.map((heatmap, at) => drawOne(canvas, heatmap, at === 0, all));
  const legends = drawn.flatMap(({ legends: own }, at) =>
    // Each has its own values; tracks are shared.
    own.map((legend, place) =>
      place === 0 && own.length > 0 && heatmaps.length > 1 && !heatmaps[at]?.options.scale
        ? { ...legend, title: `${legend.title}, ${heatmaps[at]?.heading}` }
        : legend,
    ),
  );
  const { top, bottom } = canvas.extent;
  drawLegends(canvas, joined(legends), top, bottom - top);
  const notes = [...new Set(all)];
  return { ...canvas.finish(notes), notes, orders: drawn.map(({ order }) => order) };
}
