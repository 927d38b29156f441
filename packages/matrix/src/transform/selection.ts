/** The steps that keep some rows or columns. */
import { InputError } from '../errors.js';
import { selectColumns, selectRows } from '../storage/select.js';
import type { AnnotationColumn, Axis, AxisKind, InputWarning } from '../types.js';
import { listed, quoted } from '../wording.js';
import { type Line, mapColumns, mapRows, meanOf, sumOf, varianceOf } from './lines.js';
import type { Labelled, Step } from './types.js';

const MEAN_BINS = 20;
const LEAST_BIN = 20;

type Chooser = (data: Labelled, step: Step, warnings: InputWarning[]) => boolean[];

export function pickAxis({ names, annotations }: Axis, places: readonly number[]): Axis {
  const pick = <Value>(values: readonly Value[]): Value[] =>
    places.map((place) => values[place] as Value);
  return {
    names: pick(names),
    // Numbers by position become names, so that the kept lines can still be told.
    named: true,
    annotations: annotations.map(
      (column) => ({ ...column, values: pick<unknown>(column.values) }) as AnnotationColumn,
    ),
  };
}

export function keepLines(data: Labelled, kind: AxisKind, kept: readonly boolean[]): Labelled {
  const places = [...kept.keys()].filter((place) => kept[place]);
  if (places.length === 0)
    throw new InputError('empty-input', `It leaves none of the ${kept.length} ${kind}.`);
  if (places.length === kept.length) return data;
  const matrix = (kind === 'features' ? selectRows : selectColumns)(data.matrix, places);
  return { ...data, matrix, [kind]: pickAxis(data[kind], places) };
}

function matching(
  cells: readonly (string | number | null)[],
  wanted: readonly string[],
  warnings: InputWarning[],
): boolean[] {
  const texts = cells.map((cell) => (cell === null ? null : String(cell)));
  const present = new Set(texts);
  const unknown = wanted.filter((name) => !present.has(name));
  if (unknown.length === wanted.length) {
    const known = [...present].filter((text) => text !== null);
    throw new InputError(
      'invalid-option',
      `Nothing matches ${listed(wanted)}. There are ${listed(known)}.`,
    );
  }
  if (unknown.length > 0)
    warnings.push({ code: 'names-not-found', message: `Nothing matches ${listed(unknown)}.` });
  const chosen = new Set<string | null>(wanted);
  return texts.map((text) => chosen.has(text));
}

const select: Chooser = (
  data,
  { axis: kind = 'features', names, annotation, values, min, max, exclude = false },
  warnings,
) => {
  const axis = data[kind];
  const column = axis.annotations.find(({ name }) => name === annotation);
  if (!names && !column) {
    const known = listed(axis.annotations.map(({ name }) => name)) || 'none';
    throw new InputError(
      'invalid-option',
      `The ${kind} have no annotation ${quoted(annotation ?? '')}. They have ${known}.`,
    );
  }
  if (column?.type === 'category' && !values) {
    throw new InputError(
      'invalid-option',
      `The annotation ${quoted(column.name)} holds categories, so it takes values, not min or max.`,
    );
  }
  const cells = column?.values ?? axis.names;
  const wanted = names ?? values;
  const chosen = wanted
    ? matching(cells, wanted, warnings)
    : cells.map(
        (cell) =>
          cell !== null && Number(cell) >= (min ?? -Infinity) && Number(cell) <= (max ?? Infinity),
      );
  return chosen.map((isChosen) => isChosen !== exclude);
};

function nonZeros({ stored }: Line): number {
  return stored.reduce((count, value) => count + Number(value !== 0), 0);
}

function highest(scores: readonly number[], count = scores.length): boolean[] {
  const order = [...scores.keys()]
    .filter((place) => Number.isFinite(scores[place]))
    .sort((a, b) => (scores[b] as number) - (scores[a] as number));
  const kept = new Set(order.slice(0, count));
  return scores.map((_, place) => kept.has(place));
}

/** log(variance / mean), less its median among the features of about the same mean. */
function overdispersion({ matrix }: Labelled): number[] {
  const rows = mapRows(matrix, (line) => ({
    mean: meanOf(line),
    score: Math.log(varianceOf(line) / meanOf(line)),
  }));
  const usable = rows.filter(({ score }) => Number.isFinite(score)).sort((a, b) => a.mean - b.mean);
  const bins = Math.max(1, Math.min(MEAN_BINS, Math.floor(usable.length / LEAST_BIN)));
  for (let bin = 0; bin < bins; bin++) {
    const own = usable.slice(
      Math.floor((bin * usable.length) / bins),
      Math.floor(((bin + 1) * usable.length) / bins),
    );
    const scores = Float64Array.from(own, ({ score }) => score).sort();
    const median =
      ((scores[(own.length - 1) >> 1] as number) + (scores[own.length >> 1] as number)) / 2;
    for (const row of own) row.score -= median;
  }
  return rows.map(({ score }) => score);
}

/** Each says which lines of its `axis` stay. */
export const CHOOSERS: Readonly<Record<string, Chooser>> = {
  select,
  'drop-empty': ({ matrix }, { axis }) =>
    (axis === 'samples' ? mapColumns : mapRows)(matrix, (line) => nonZeros(line) > 0),
  'drop-rare': ({ matrix }, { minSamples = 0, minTotal = -Infinity }) =>
    mapRows(matrix, (line) => nonZeros(line) >= minSamples && sumOf(line) >= minTotal),
  'most-variable': ({ matrix }, { count }) => highest(mapRows(matrix, varianceOf), count),
  'most-overdispersed': (data, { count }) => highest(overdispersion(data), count),
};
