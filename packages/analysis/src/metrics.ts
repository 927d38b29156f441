import { midRanks } from './descriptive.js';
import type { Distances } from './distances.js';
import { dotProduct } from './factors.js';

type Vector = Float64Array;
type Measure = (x: Vector, y: Vector, power: number) => number;

const STRIP = 64;

interface Metric {
  /** Done once a vector, where no value is missing. */
  prepare?(vector: Vector): Vector;
  readonly measure: Measure;
  /** A sum over entries, which R scales up to make up for missing ones; by this root. */
  root?(power: number): number;
}

function toUnitLength(vector: Vector): Vector {
  const norm = Math.sqrt(dotProduct(vector, vector));
  return vector.map((value) => value / norm);
}

function centred(vector: Vector): Vector {
  const centre = vector.reduce((a, b) => a + b - (vector[0] as number), 0) / vector.length;
  return toUnitLength(vector.map((value) => value - (vector[0] as number) - centre));
}

/** Kendall's τ-b is the cosine of these. */
function pairSigns(vector: Vector): Vector {
  const signs = new Float64Array((vector.length * (vector.length - 1)) / 2);
  for (let a = 1, at = 0; a < vector.length; a++) {
    for (let b = 0; b < a; b++)
      signs[at++] = Math.sign((vector[a] as number) - (vector[b] as number));
  }
  return toUnitLength(signs);
}

function sumOver(x: Vector, y: Vector, term: (a: number, b: number) => number): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += term(x[i] as number, y[i] as number);
  return total;
}

const gap = (a: number, b: number): number => Math.abs(a - b);
const eitherIsSet = (a: number, b: number): number => Number(a !== 0 || b !== 0);
const dissimilarity: Measure = (x, y) => Math.max(0, 1 - dotProduct(x, y));

/** It has a loop of its own, since it is the default. */
function euclidean(x: Vector, y: Vector): number {
  let squares = 0;
  for (let i = 0; i < x.length; i++) squares += ((x[i] as number) - (y[i] as number)) ** 2;
  return Math.sqrt(squares);
}

const METRICS = {
  euclidean: { measure: euclidean, root: () => 2 },
  maximum: {
    measure: (x, y) => x.reduce((most, a, i) => Math.max(most, gap(a, y[i] as number)), 0),
  },
  manhattan: { measure: (x, y) => sumOver(x, y, gap), root: () => 1 },
  minkowski: {
    measure: (x, y, power) => sumOver(x, y, (a, b) => gap(a, b) ** power) ** (1 / power),
    root: (power) => power,
  },
  canberra: {
    measure: (x, y) =>
      (sumOver(x, y, (a, b) => gap(a, b) / (Math.abs(a) + Math.abs(b) || 1)) * x.length) /
      (sumOver(x, y, eitherIsSet) || 1),
    root: () => 1,
  },
  binary: {
    measure: (x, y) =>
      sumOver(x, y, (a, b) => Number((a === 0) !== (b === 0))) / (sumOver(x, y, eitherIsSet) || 1),
  },
  jaccard: {
    measure: (x, y) =>
      sumOver(x, y, (a, b) => Number(a > 0 !== b > 0)) /
      (sumOver(x, y, (a, b) => Number(a > 0 || b > 0)) || 1),
  },
  bray: {
    measure: (x, y) =>
      sumOver(x, y, gap) / (sumOver(x, y, (a, b) => Math.abs(a) + Math.abs(b)) || 1),
  },
  cosine: { prepare: toUnitLength, measure: dissimilarity },
  pearson: { prepare: centred, measure: dissimilarity },
  spearman: { prepare: (vector) => centred(midRanks(vector)), measure: dissimilarity },
  kendall: { prepare: pairSigns, measure: dissimilarity },
} satisfies Record<string, Metric>;

export type MetricName = keyof typeof METRICS;

function overSharedEntries(metric: Metric, x: Vector, y: Vector, power: number): number {
  const isShared = (_: number, i: number): boolean =>
    !Number.isNaN((x[i] as number) + (y[i] as number));
  const [a, b] = [x.filter(isShared), y.filter(isShared)];
  if (a.length === 0) return Number.NaN;
  const distance = metric.measure(metric.prepare?.(a) ?? a, metric.prepare?.(b) ?? b, power);
  return metric.root ? distance * (x.length / a.length) ** (1 / metric.root(power)) : distance;
}

/**
 * Between all vectors, as R's `dist` and 1 − `cor` give them. A pair uses the entries that neither
 * misses. NaN where a distance is undefined, as the correlation with a constant vector is.
 */
export function distancesBetween(
  vectors: readonly Vector[],
  name: MetricName,
  power = 2,
): Distances {
  const metric: Metric = METRICS[name];
  const size = vectors.length;
  const whole = vectors.map((vector) =>
    vector.some(Number.isNaN) ? undefined : (metric.prepare?.(vector) ?? vector),
  );
  const values = new Float64Array(size * size);
  for (let a = 1; a < size; a++) {
    const x = whole[a];
    for (let b = 0; b < a; b++) {
      const y = whole[b];
      const distance =
        x && y
          ? metric.measure(x, y, power)
          : overSharedEntries(metric, vectors[a] as Vector, vectors[b] as Vector, power);
      values[a * size + b] = distance;
    }
  }
  // In strips, since writing down a whole column would miss the cache at each step.
  for (let first = 0; first < size; first += STRIP) {
    for (let b = 0; b < Math.min(size, first + STRIP); b++) {
      for (let a = Math.max(first, b + 1); a < Math.min(size, first + STRIP); a++)
        values[b * size + a] = values[a * size + b] as number;
    }
  }
  return { size, values };
}
