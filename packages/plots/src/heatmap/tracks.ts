import { type AnnotationColumn, listed } from '@ranksweep/matrix';
import { extent } from 'd3-array';
import { PlotError } from '../errors.js';
import type { Legend } from '../legends.js';
import { categoryColours, checkedColour, ramp, SAFE_COLOURS } from '../palettes.js';
import type { HeatmapAxis, HeatmapOptions, TrackColumn } from './types.js';

export const MISSING_COLOUR = '#e3e3e3';
const MOST_DEFAULT_TRACKS = 6;
const NUMBER_COLOURS = ['#08306b', '#00441b', '#7f2704', '#3f007d'];

export interface Track {
  readonly name: string;
  readonly legend: Legend;
  colourOf(line: number): string;
}

export function columnNamed(
  { annotations, derived = [] }: HeatmapAxis,
  name: string,
  field: string,
): TrackColumn {
  const all = [...derived, ...annotations];
  const column = all.find((each) => each.name === name);
  if (column) return column;
  const known =
    listed(
      all.map((each) => each.name),
      all.length,
      20,
    ) || 'none';
  throw new PlotError(
    field,
    `There is no annotation ${JSON.stringify(name)}. There are: ${known}.`,
  );
}

/** In natural order, so that S2 comes before S10. */
export function levelsOf({ values }: AnnotationColumn): string[] {
  const levels = [...new Set<string | number | null>(values)].flatMap((value) =>
    value === null ? [] : String(value),
  );
  return levels.sort(new Intl.Collator('en', { numeric: true }).compare);
}

/** They rest on the whole annotation table alone, so a level has one colour in every plot. */
export function levelColours(
  annotations: readonly AnnotationColumn[],
  column: AnnotationColumn,
): Map<string, string> {
  let taken = 0;
  for (const each of annotations.slice(0, Math.max(0, annotations.indexOf(column)))) {
    const count =
      each.type === 'category' ? new Set(each.values.filter((value) => value !== null)).size : 0;
    if (taken + count <= SAFE_COLOURS) taken += count;
  }
  const levels = levelsOf(column);
  const first = taken + levels.length <= SAFE_COLOURS ? taken : 0;
  const colours = categoryColours(first + levels.length);
  return new Map(levels.map((level, at) => [level, colours[first + at] as string]));
}

function trackOf(
  axis: HeatmapAxis,
  column: TrackColumn,
  lines: readonly number[],
  chosen: Readonly<Record<string, string>>,
): Track {
  const { name } = column;
  const given = new Map(
    Object.entries(chosen).map(([level, colour]) => [level, checkedColour(colour, 'trackColors')]),
  );
  const missing = given.get('missing') ?? MISSING_COLOUR;
  const shown = new Set<string | number | null>(lines.map((line) => column.values[line] ?? null));
  const gapEntry = shown.has(null) ? [{ label: 'missing', colour: missing }] : [];
  if (column.type === 'number') {
    const [low = 0, high = 0] = extent(column.values.filter((value) => value !== null));
    const place = axis.annotations.filter(({ type }) => type === 'number').indexOf(column) + 1;
    const colours = ramp(
      [
        given.get('low') ?? '#f7f7e8',
        given.get('high') ?? (NUMBER_COLOURS[place % NUMBER_COLOURS.length] as string),
      ],
      32,
    );
    const colourOf = (line: number): string => {
      const value = column.values[line] ?? null;
      return value === null
        ? missing
        : (colours[Math.round((31 * (value - low)) / (high - low || 1))] as string);
    };
    return {
      name,
      colourOf,
      legend: { title: name, bar: { colours, labels: [low, high] }, entries: gapEntry },
    };
  }
  const fixed = column.colours;
  const colours = new Map([
    ...(fixed ? Object.entries(fixed) : levelColours(axis.annotations, column)),
    ...given,
  ]);
  const entries = [...colours]
    .filter(([level]) => shown.has(level))
    .map(([label, colour]) => ({ label, colour }));
  const colourOf = (line: number): string => {
    const level = column.values[line] ?? null;
    return (level !== null && colours.get(level)) || missing;
  };
  return { name, colourOf, legend: { title: name, entries: [...entries, ...gapEntry] } };
}

/** Without `names`: the derived tracks, and the first annotations that a legend can explain. */
export function tracksOf(
  axis: HeatmapAxis,
  names: readonly string[] | undefined,
  lines: readonly number[],
  { trackColors = {} }: HeatmapOptions,
  field: string,
): Track[] {
  const isReadable = ({ type, values }: AnnotationColumn): boolean => {
    const { size } = new Set<unknown>(values);
    return size > 1 && (type === 'number' || (size <= SAFE_COLOURS && size < values.length));
  };
  const columns = names?.map((name) => columnNamed(axis, name, `${field}.tracks`)) ?? [
    ...(axis.derived ?? []),
    ...axis.annotations.filter(isReadable).slice(0, MOST_DEFAULT_TRACKS),
  ];
  return columns.map((column) =>
    trackOf(
      axis,
      column,
      lines,
      Object.hasOwn(trackColors, column.name) ? (trackColors[column.name] ?? {}) : {},
    ),
  );
}
