import { type Canvas, FAINT, shortened } from './canvas.js';
import { shortNumber } from './markup.js';

const MOST_ENTRIES = 30;

export interface Legend {
  readonly title: string;
  readonly entries?: readonly { readonly label: string; readonly colour: string }[];
  /** Steps of one size, from the lowest; `labels` stand at even distances along them. */
  readonly bar?: {
    readonly colours: readonly string[];
    readonly labels: readonly (number | string)[];
  };
}

function heightOf({ entries = [], bar }: Legend, size: number): number {
  return (
    size *
    (2.6 +
      1.4 * Math.min(entries.length, MOST_ENTRIES + 1) +
      (bar ? 1 + 1.6 * Math.max(3, bar.labels.length) : 0))
  );
}

/** Returns its width. */
function drawLegend(
  canvas: Canvas,
  { title, entries = [], bar }: Legend,
  x: number,
  top: number,
): number {
  const { size } = canvas;
  const texts: string[] = [];
  const label = (text: string, y: number): void => {
    texts.push(text);
    canvas.text(text, x + 1.5 * size, y, { class: 'legend' });
  };
  canvas.text(shortened(title), x, top + size / 2, { fill: FAINT, class: 'legend-title' });
  let y = top + 1.6 * size;
  if (bar) {
    const length = 1.6 * size * Math.max(3, bar.labels.length);
    const step = length / bar.colours.length;
    y += size / 3;
    for (const [at, fill] of bar.colours.entries())
      canvas.rect(x, y + length - (at + 1) * step, size, step, {
        fill,
        'shape-rendering': 'crispEdges',
      });
    for (const [at, value] of bar.labels.entries())
      label(
        typeof value === 'number' ? shortNumber(value) : value,
        y + length * (1 - at / Math.max(1, bar.labels.length - 1)),
      );
    y += length + size;
  }
  for (const entry of entries.slice(0, MOST_ENTRIES)) {
    canvas.rect(x, y, size, size, { class: 'swatch', fill: entry.colour });
    label(shortened(entry.label, 48), y + size / 2);
    y += 1.4 * size;
  }
  if (entries.length > MOST_ENTRIES) label(`${entries.length - MOST_ENTRIES} more`, y + size / 2);
  return Math.max(canvas.widthOf([shortened(title)]), 1.5 * size + canvas.widthOf(texts));
}

/** In columns of about `height`, to the right of everything drawn. */
export function drawLegends(
  canvas: Canvas,
  legends: readonly Legend[],
  top: number,
  height: number,
): void {
  let [x, y, width] = [canvas.extent.right + 2 * canvas.size, top, 0];
  for (const legend of legends) {
    const needed = heightOf(legend, canvas.size);
    if (y > top && y + needed > top + Math.max(height, 300))
      [x, y, width] = [x + width + 2 * canvas.size, top, 0];
    width = Math.max(width, drawLegend(canvas, legend, x, y));
    y += needed;
  }
}
