import { lab } from 'd3-color';
import { encode } from 'fast-png';
import { type Canvas, INK } from '../canvas.js';
import { shortNumber } from '../markup.js';
import { checkedColour } from '../palettes.js';
import type { Colouring } from './colouring.js';
import type { Ruler } from './ruler.js';
import type { HeatmapOptions } from './types.js';

const MOST_SHAPES = 10_000;
export const PIXELS_A_POINT = 2;

export interface Grid {
  readonly top: number;
  readonly rows: Ruler;
  readonly columns: Ruler;
  readonly values: Float32Array;
  readonly colouring: Colouring;
}

function meanOver(
  { values, columns }: Grid,
  [top, bottom]: [number, number],
  [left, right]: [number, number],
): number {
  let [total, count] = [0, 0];
  for (let row = top; row < bottom; row++) {
    for (let at = row * columns.count + left; at < row * columns.count + right; at++) {
      if (Number.isNaN(values[at])) continue;
      total += values[at] as number;
      count++;
    }
  }
  return total / count;
}

function drawRaster(canvas: Canvas, grid: Grid, notes: string[]): void {
  const { rows, columns, top } = grid;
  const [width, height] = [
    Math.ceil(columns.length * PIXELS_A_POINT),
    Math.ceil(rows.length * PIXELS_A_POINT),
  ];
  const [down, across] = [rows.bins(height), columns.bins(width)];
  const data = Buffer.alloc(3 * width * height, 255);
  const isSame = (a?: number[], b?: number[]): boolean => a?.[0] === b?.[0] && a?.[1] === b?.[1];
  for (const [y, rowBin] of down.entries()) {
    if (!rowBin) continue;
    if (isSame(rowBin, down[y - 1])) {
      data.copyWithin(3 * y * width, 3 * (y - 1) * width, 3 * y * width);
      continue;
    }
    let colour = 0;
    for (const [x, bin] of across.entries()) {
      if (!bin) continue;
      if (!isSame(bin, across[x - 1]))
        colour = Number.parseInt(grid.colouring.colourOf(meanOver(grid, rowBin, bin)).slice(1), 16);
      data.writeUIntBE(colour, 3 * (y * width + x), 3);
    }
  }
  const png = Buffer.from(encode({ width, height, data, channels: 3 })).toString('base64');
  canvas.add('image', {
    x: 0,
    y: top,
    width: columns.length,
    height: rows.length,
    preserveAspectRatio: 'none',
    'xlink:href': `data:image/png;base64,${png}`,
  });
  for (const [name, ruler, pixels] of [
    ['rows', rows, height],
    ['columns', columns, width],
  ] as const) {
    if (ruler.count > pixels)
      notes.push(
        `A pixel is the mean of up to ${Math.ceil(ruler.count / pixels)} of the ${ruler.count.toLocaleString('en')} ${name}.`,
      );
  }
}

export function drawCells(
  canvas: Canvas,
  grid: Grid,
  options: HeatmapOptions,
  notes: string[],
): void {
  const { rows, columns, values, top } = grid;
  const { shape = 'rectangle', borderColor, cellText } = options;
  const stroke = borderColor && checkedColour(borderColor, 'borderColor');
  canvas.cover(0, top, columns.length, rows.length);
  if (values.length > MOST_SHAPES || Math.min(rows.cell, columns.cell) < 1) {
    if (shape !== 'rectangle' || stroke || cellText)
      notes.push('The cells are too small for shapes, borders or text.');
    drawRaster(canvas, grid, notes);
    return;
  }
  const radius = Math.min(rows.cell, columns.cell) / 2;
  const texts = cellText
    ? Array.from(values, (value) => (Number.isNaN(value) ? '' : shortNumber(value, 2)))
    : [];
  const size = Math.min(
    canvas.size,
    rows.cell / 1.2,
    (canvas.size * (columns.cell - 2)) / canvas.widthOf(texts),
  );
  if (cellText && size < 5)
    notes.push('The cells are too small for text: raise the width and height.');
  for (const [at, value] of values.entries()) {
    const [row, column] = [Math.floor(at / columns.count), at % columns.count];
    const [cx, cy] = [columns.middle(column), top + rows.middle(row)];
    const paint = { class: 'cell', fill: grid.colouring.colourOf(value), stroke };
    const corners = shape === 'rounded' ? { rx: radius / 2 } : { 'shape-rendering': 'crispEdges' };
    if (shape === 'circle') canvas.add('circle', { cx, cy, r: radius, ...paint });
    else
      canvas.rect(columns.start(column), top + rows.start(row), columns.cell, rows.cell, {
        ...paint,
        ...corners,
      });
    const text = texts[at];
    if (text && size >= 5)
      canvas.text(text, cx, cy, {
        anchor: 'middle',
        size,
        fill: lab(paint.fill).l > 55 ? INK : '#ffffff',
      });
  }
}
