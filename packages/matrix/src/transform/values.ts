/** The steps that change values. */
import { InputError } from '../errors.js';
import { forEachEntry } from '../rows.js';
import { joinRows, selectRows } from '../storage/select.js';
import type { NumericMatrix } from '../types.js';
import { quoted } from '../wording.js';
import {
  asDense,
  countBelow,
  type Line,
  mapColumns,
  mapRows,
  mapValues,
  meanOf,
  quantileOf,
  sumOf,
  varianceOf,
} from './lines.js';
import { pickAxis } from './selection.js';
import type { FittedStep, Labelled, Step } from './types.js';

export interface ValueStep {
  /** What it takes from the data that it is first applied to. */
  fit?(data: Labelled, step: Step): Omit<FittedStep, 'step'>;
  apply(data: Labelled, fitted: FittedStep): NumericMatrix | Labelled;
  readonly needsNonNegative?: true;
}

const NEGATIVE_SUFFIX = '.neg';

export function refuseNegatives({ matrix, features, samples }: Labelled): void {
  forEachEntry(matrix, (row, column, value) => {
    if (!(value < 0)) return;
    throw new InputError(
      'value-out-of-range',
      `It takes no negative value, and feature ${quoted(features.names[row] ?? '')} has one in sample ${quoted(samples.names[column] ?? '')}. Clip, shift or split them first.`,
    );
  });
}

function overColumns(matrix: NumericMatrix, sizeOf: (line: Line) => number): NumericMatrix {
  const sizes = mapColumns(matrix, sizeOf);
  return mapValues(matrix, (value, _, column) => value / (sizes[column] || 1));
}

function perFeature(
  { matrix, features }: Labelled,
  measure: (line: Line) => number,
): Omit<FittedStep, 'step'> {
  return { features: features.names, numbers: mapRows(matrix, measure) };
}

/** The fitted numbers by this data's features. */
function numbersFor({ features }: Labelled, fitted: FittedStep): (number | undefined)[] {
  const known = new Map(fitted.features?.map((name, at) => [name, fitted.numbers?.[at]]));
  return features.names.map((name) => known.get(name));
}

function rank({ matrix }: Labelled): NumericMatrix {
  const dense = asDense(matrix);
  const sorted = mapColumns(dense, ({ stored }) => stored.sort());
  return mapValues(dense, (value, _, column) => {
    const all = sorted[column] as Float32Array;
    return Number.isNaN(value)
      ? value
      : (countBelow(all, value) + countBelow(all, value, true) + 1) / 2 / all.length;
  });
}

function sigmoid({ matrix }: Labelled, { step }: FittedStep): NumericMatrix {
  const sizes = mapColumns(matrix, (line) => quantileOf(line, 0.95) || quantileOf(line, 1) || 1);
  const centred = mapValues(matrix, (value, _, column) =>
    Math.tanh(value / (sizes[column] as number)),
  );
  return step.centered === false
    ? mapValues(asDense(centred), (value) => (value + 1) / 2)
    : centred;
}

function splitNegatives(data: Labelled, fitted: FittedStep): Labelled {
  const { matrix, features } = data;
  const split = new Set(fitted.features);
  const rows = [...features.names.keys()].filter((row) => split.has(features.names[row] as string));
  const both = pickAxis(features, [...features.names.keys(), ...rows]);
  return {
    ...data,
    matrix: joinRows([
      mapValues(matrix, (value) => Math.max(value, 0)),
      mapValues(selectRows(matrix, rows), (value) => Math.max(-value, 0)),
    ]),
    features: {
      ...both,
      names: both.names.map((name, at) => (at < matrix.rows ? name : name + NEGATIVE_SUFFIX)),
    },
  };
}

export const VALUE_STEPS: Readonly<Record<string, ValueStep>> = {
  'library-size': {
    needsNonNegative: true,
    fit({ matrix }, { total }) {
      const totals = (): Float32Array =>
        Float32Array.from(mapColumns(matrix, sumOf).filter(Boolean));
      return { numbers: [total ?? quantileOf({ stored: totals(), absent: 0 }, 0.5)] };
    },
    apply: ({ matrix }, { numbers: [total = 1] = [] }) =>
      overColumns(matrix, (line) => sumOf(line) / total),
  },
  'upper-quartile': {
    needsNonNegative: true,
    apply: ({ matrix }) =>
      overColumns(matrix, ({ stored }) =>
        quantileOf({ stored: stored.filter(Boolean), absent: 0 }, 0.75),
      ),
  },
  'unit-variance': {
    fit: (data) => perFeature(data, (line) => Math.sqrt(varianceOf(line))),
    apply(data, fitted) {
      const sizes = numbersFor(data, fitted);
      return mapValues(data.matrix, (value, row) => value / (sizes[row] || 1));
    },
  },
  log1p: {
    needsNonNegative: true,
    apply({ matrix }, { step }) {
      const unit = Math.log(step.base ?? Math.E);
      return mapValues(matrix, (value) => Math.log1p(value) / unit);
    },
  },
  rank: { apply: rank },
  sigmoid: { needsNonNegative: true, apply: sigmoid },
  'clip-negatives': { apply: ({ matrix }) => mapValues(matrix, (value) => Math.max(value, 0)) },
  shift: {
    fit: ({ matrix }) => ({
      numbers: [matrix.values.reduce((most, value) => Math.max(most, -value || 0), 0)],
    }),
    apply: ({ matrix }, { numbers: [amount = 0] = [] }) =>
      mapValues(amount > 0 ? asDense(matrix) : matrix, (value) => Math.max(value + amount, 0)),
  },
  'split-negatives': {
    fit({ matrix, features }) {
      const isSigned = mapRows(matrix, ({ stored }) => stored.some((value) => value < 0));
      return { features: features.names.filter((_, row) => isSigned[row]) };
    },
    apply: splitNegatives,
  },
  'fill-missing': {
    fit: (data, { method }) =>
      method === 'mean' || method === 'median'
        ? perFeature(data, method === 'mean' ? meanOf : (line) => quantileOf(line, 0.5))
        : {},
    apply(data, fitted) {
      const fills = numbersFor(data, fitted);
      return mapValues(data.matrix, (value, row) =>
        Number.isNaN(value) ? (fills[row] ?? fitted.step.value ?? 0) : value,
      );
    },
  },
};
