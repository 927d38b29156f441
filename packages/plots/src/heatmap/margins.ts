/** What lies beside the cells. Each function serves both axes. */
import { type Canvas, FAINT, rounded, shortened } from '../canvas.js';
import { PIXELS_A_POINT } from './cells.js';
import type { Ruler } from './ruler.js';
import type { Track } from './tracks.js';
import type { Arrangement } from './types.js';

const SMALLEST_LABEL = 6;

export interface Margin {
  readonly isRows: boolean;
  readonly ruler: Ruler;
  readonly arrangement: Arrangement;
  /** The cells' upper edge, and their size across this axis. */
  readonly top: number;
  readonly depth: number;
}

/** `away` counts from the cells' left or upper edge, outwards. */
function pointOf({ isRows, top }: Margin, along: number, away: number): [number, number] {
  return isRows ? [-away, top + along] : [along, top - away];
}

export function trackRoom(canvas: Canvas, tracks: readonly Track[]): number {
  return 3 + tracks.length * 1.3 * canvas.size;
}

export function drawTracks(canvas: Canvas, margin: Margin, tracks: readonly Track[]): void {
  const { ruler, isRows, arrangement, top } = margin;
  const thickness = 1.1 * canvas.size;
  const step = Math.ceil(ruler.count / (ruler.length * PIXELS_A_POINT));
  const gaps = new Set(arrangement.gaps);
  for (const [at, track] of tracks.entries()) {
    const away = trackRoom(canvas, tracks.slice(0, at)) + thickness;
    // Where lines are finer than pixels, the first of each pixel stands for it.
    const colourAt = (place: number): string =>
      track.colourOf(arrangement.lines[place - (place % step)] as number);
    for (let first = 0, end = 1; end <= ruler.count; end++) {
      if (end < ruler.count && !gaps.has(end) && colourAt(end) === colourAt(first)) continue;
      const [x, y] = pointOf(margin, ruler.start(first), away);
      const length = (end - first) * ruler.cell;
      canvas.rect(x, y, isRows ? thickness : length, isRows ? length : thickness, {
        class: 'track',
        fill: colourAt(first),
        'shape-rendering': 'crispEdges',
      });
      first = end;
    }
    const [name, middle] = [shortened(track.name), away - thickness / 2];
    if (isRows)
      canvas.text(name, -middle, top + ruler.length + 4, {
        anchor: 'end',
        turned: true,
        fill: FAINT,
      });
    else canvas.text(name, ruler.length + 4, top - middle, { fill: FAINT });
  }
}

export function drawTrees(canvas: Canvas, margin: Margin, from: number, room: number): void {
  const { trees } = margin.arrangement;
  if (trees.length === 0 || room === 0) return;
  const highest = Math.max(...trees.map(({ tree }) => Math.max(...tree.height))) || 1;
  const point = (along: number, height: number): string =>
    pointOf(margin, along, from + (room * height) / highest)
      .map(rounded)
      .join(' ');
  const strokes = new Set<string>();
  for (const { start, tree } of trees) {
    const leaves = new Map(
      tree.order.map((leaf, at) => [-leaf - 1, margin.ruler.middle(start + at)]),
    );
    const middles: number[] = [];
    const nodeOf = (node: number): [number, number] => [
      leaves.get(node) ?? (middles[node - 1] as number),
      tree.height[node - 1] ?? 0,
    ];
    for (const [step, [left, right]] of tree.merge.entries()) {
      const [a, b, height] = [nodeOf(left), nodeOf(right), tree.height[step] as number];
      middles.push((a[0] + b[0]) / 2);
      strokes.add(`M${point(...a)}L${point(a[0], height)} ${point(b[0], height)} ${point(...b)}`);
    }
  }
  canvas.cover(...pointOf(margin, 0, from + room), 0, 0);
  canvas.add('path', {
    class: 'tree',
    d: [...strokes].join(''),
    fill: 'none',
    stroke: FAINT,
    'stroke-width': margin.ruler.cell < 2 ? 0.4 : 0.8,
  });
}

/** False where they would overlap, and so are left out. */
export function drawLabels(
  canvas: Canvas,
  { isRows, ruler, top, depth }: Margin,
  labelOf: (place: number) => string,
): boolean {
  const size = Math.min(canvas.size, ruler.cell / 1.15);
  if (size < SMALLEST_LABEL) return false;
  const labels = Array.from({ length: ruler.count }, (_, place) =>
    shortened(labelOf(place), isRows ? 48 : 36),
  );
  const liesFlat = canvas.widthOf(labels) + 4 < ruler.cell;
  for (const [place, label] of labels.entries()) {
    const middle = ruler.middle(place);
    if (isRows) canvas.text(label, depth + 4, top + middle, { size, class: 'row' });
    else if (liesFlat)
      canvas.text(label, middle, top + depth + size, { anchor: 'middle', class: 'column' });
    else
      canvas.text(label, middle, top + depth + 4, {
        anchor: 'end',
        turned: true,
        size,
        class: 'column',
      });
  }
  return true;
}
