import { matrixRow, selectColumns, selectRows } from '@ranksweep/matrix';
import { bisectRight, deviation, extent, mean, quantileSorted, sum } from 'd3-array';
import { PlotError } from '../errors.js';
import type { Legend } from '../legends.js';
import { shortNumber } from '../markup.js';
import { checkedColour, paletteNamed, ramp } from '../palettes.js';
import { MISSING_COLOUR } from './tracks.js';
import type { Heatmap, Scaling } from './types.js';

const LEGEND_LABELS = 5;

const standardised = (line: Float32Array): [number, number] => [
  mean(line) ?? 0,
  deviation(line) ?? 0,
];
const summed = (line: Float32Array): [number, number] => [0, sum(line)];
const peaked = (line: Float32Array): [number, number] => [0, extent(line)[1] ?? 0];
const spanned = (line: Float32Array): [number, number] => {
  const [low = 0, high = 0] = extent(line);
  return [low, high - low];
};

/** Each gives what a line has taken off, and is divided by. */
const SCALINGS: Record<
  Exclude<Scaling, 'none'>,
  [string, (line: Float32Array) => [number, number]]
> = {
  row: ['z by row', standardised],
  column: ['z by column', standardised],
  r1: ['share of row', summed],
  c1: ['share of column', summed],
  rmax: ['over row maximum', peaked],
  cmax: ['over column maximum', peaked],
  r01: ['row range', spanned],
  c01: ['column range', spanned],
};

/** The drawn values, scaled, row by row. */
export function drawnValues(
  { matrix, options: { scale = 'none' } }: Heatmap,
  rows: readonly number[],
  columns: readonly number[],
): Float32Array {
  const chosen = selectColumns(selectRows(matrix, rows), columns);
  const width = columns.length;
  const values = new Float32Array(rows.length * width);
  for (const row of rows.keys()) values.set(matrixRow(chosen, row), row * width);
  if (scale === 'none') return values;
  const [lines, length, lineStep, step] = scale.startsWith('r')
    ? [rows.length, width, width, 1]
    : [width, rows.length, 1, width];
  const line = new Float32Array(length);
  for (let first = 0; first < lines * lineStep; first += lineStep) {
    for (let at = 0; at < length; at++) line[at] = values[first + at * step] as number;
    const [shift, size] = SCALINGS[scale][1](line);
    for (let at = 0; at < length; at++)
      values[first + at * step] = ((line[at] as number) - shift) / (size || 1);
  }
  return values;
}

export interface Colouring {
  readonly legend: Legend;
  colourOf(value: number): string;
}

function quantilesOf(values: Float32Array, shares: readonly number[]): (number | undefined)[] {
  // A typed array sorts NaN last.
  const sorted = values.toSorted();
  const known = sorted.subarray(0, sorted.findLastIndex((value) => !Number.isNaN(value)) + 1);
  return shares.map((share) => quantileSorted(known as unknown as number[], share));
}

function limitsOf(
  { options, isSimilarity }: Heatmap,
  values: Float32Array,
  center: number | undefined,
): [number, number] {
  const share = options.quantile;
  const [low = 0, high = 1] =
    share === undefined
      ? isSimilarity && !options.scale
        ? [0, 1]
        : extent(values)
      : quantilesOf(values, [1 - share, share]);
  if (center === undefined)
    return [low > 0 && low < high / 100 ? 0 : low, high > low ? high : low + 1];
  const reach = Math.max(high - center, center - low) || 1;
  return [center - reach, center + reach];
}

export function colouringOf(heatmap: Heatmap, values: Float32Array): Colouring {
  const { scale = 'none', breaks, colors, missingColor, quantile: share } = heatmap.options;
  const { center = scale === 'row' || scale === 'column' ? 0 : undefined } = heatmap.options;
  const { palette = center === undefined ? 'viridis' : '-RdYlBu2' } = heatmap.options;
  if (breaks?.some((value, at) => value <= (breaks[at - 1] ?? -Infinity)))
    throw new PlotError('breaks', 'The breaks must rise.');
  const { stops, steps } = colors
    ? { stops: colors.map((colour) => checkedColour(colour, 'colors')), steps: 100 }
    : paletteNamed(palette);
  const colours = ramp(stops, breaks ? breaks.length - 1 : steps);
  const [low, high] = limitsOf(heatmap, values, center);
  const edges = (steps: number): number[] =>
    Array.from({ length: steps + 1 }, (_, at) => low + ((high - low) * at) / steps);
  const inner = (breaks ?? edges(colours.length)).slice(1, -1);
  const missing = missingColor ? checkedColour(missingColor, 'missingColor') : MISSING_COLOUR;
  const labels: (number | string)[] = breaks
    ? breaks.length <= 12
      ? [...breaks]
      : ([breaks[0], breaks.at(-1)] as number[])
    : edges(LEGEND_LABELS - 1);
  if (!breaks && share !== undefined) {
    if (values.some((value) => value < low)) labels[0] = `≤ ${shortNumber(low)}`;
    if (values.some((value) => value > high)) labels.splice(-1, 1, `≥ ${shortNumber(high)}`);
  }
  return {
    colourOf: (value) =>
      Number.isNaN(value) ? missing : (colours[bisectRight(inner, value)] as string),
    legend: {
      title: scale === 'none' ? heatmap.valueName : SCALINGS[scale][0],
      bar: { colours, labels },
      entries: values.some(Number.isNaN) ? [{ label: 'missing', colour: missing }] : [],
    },
  };
}
