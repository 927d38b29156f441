import { bestCut } from './best-cut.js';
import { finiteOrNull, mean, quantile, sum, variance } from './descriptive.js';
import { readRow, signatureLength } from './factors.js';
import { silhouette } from './silhouette.js';
import type { Factor, FeatureStats, FeatureStatsRow } from './types.js';

/** A feature that varies less than this across the signatures belongs to all of them. */
const SHARED_COEF_VAR = 0.25;

/** How each feature's weight divides among the signatures of W. */
export function featureStats(w: Factor): FeatureStats {
  const { k } = w;
  const rows = signatureLength(w);
  const column = (): Float64Array => new Float64Array(rows).fill(Number.NaN);
  const stats: FeatureStats = {
    w,
    rows,
    cluster: new Uint8Array(rows * k),
    deltaCenters: column(),
    deltaMean: column(),
    explainedVar: column(),
    oddsVar: column(),
    coefVar: column(),
    meanSil: column(),
    entropy: column(),
  };
  const x = new Float64Array(k);
  const y = new Float64Array(k);
  for (let row = 0; row < rows; row++) {
    readRow(w, row, x);
    sortRow(x);
    if (x[0] === 0 && x[k - 1] === 0) continue;
    sigmoid(x, y);
    const cut = bestCut(y);
    if (cut > 0) describeSplit(stats, row, x, y, cut);
    const coefVar = Math.sqrt(variance(x)) / Math.abs(mean(x));
    stats.coefVar[row] = coefVar;
    stats.entropy[row] = specificity(x);
    const threshold = x[coefVar < SHARED_COEF_VAR ? 0 : cut] as number;
    for (let j = 0; j < k; j++) {
      stats.cluster[row * k + j] = (w.values[j * rows + row] as number) >= threshold ? 1 : 0;
    }
  }
  return stats;
}

export function featureStatsRow(stats: FeatureStats, row: number): FeatureStatsRow {
  const { k } = stats.w;
  const x = new Float64Array(k);
  readRow(stats.w, row, x);
  const total = sum(x);
  const read = (column: Float64Array): number | null => finiteOrNull(column[row] as number);
  return {
    cluster: stats.cluster.subarray(row * k, (row + 1) * k).join(''),
    deltaCenters: read(stats.deltaCenters),
    deltaMean: read(stats.deltaMean),
    explainedVar: read(stats.explainedVar),
    oddsVar: read(stats.oddsVar),
    coefVar: read(stats.coefVar),
    meanSil: read(stats.meanSil),
    entropy: read(stats.entropy),
    absDelta: Array.from(x, (value) => 2 * value - total),
  };
}

/** The rows, ascending, whose `cluster` is these k digits. */
export function featuresInCluster(stats: FeatureStats, cluster: string): Int32Array {
  const { k } = stats.w;
  if (cluster.length !== k || /[^01]/.test(cluster)) {
    throw new RangeError(`A cluster of rank ${k} is ${k} digits, each 0 or 1; got "${cluster}"`);
  }
  const digits = Uint8Array.from(cluster, Number);
  const found: number[] = [];
  for (let row = 0; row < stats.rows; row++) {
    let j = 0;
    while (j < k && stats.cluster[row * k + j] === digits[j]) j++;
    if (j === k) found.push(row);
  }
  return Int32Array.from(found);
}

/** Σ p·log₂(kp): 0 for a row spread evenly, log₂ k for one signature's own, NaN for a zero row. */
export function specificity(x: Float64Array): number {
  const total = sum(x);
  if (total === 0) return Number.NaN;
  let bits = 0;
  for (let j = 0; j < x.length; j++) {
    const p = (x[j] as number) / total;
    if (p !== 0) bits += p * Math.log2(x.length * p);
  }
  return Math.max(0, bits);
}

/** By insertion: for a row of k values, a call of the built-in sort costs more than the sorting. */
function sortRow(x: Float64Array): void {
  for (let end = 1; end < x.length; end++) {
    const value = x[end] as number;
    let j = end;
    for (; j > 0 && (x[j - 1] as number) > value; j--) x[j] = x[j - 1] as number;
    x[j] = value;
  }
}

/** Of a sorted row that is not all zero. The order is kept, so `y` is sorted too. */
function sigmoid(x: Float64Array, y: Float64Array): void {
  const q = Math.abs(quantile(x, 0.95)) || (x[x.length - 1] as number) || -(x[0] as number);
  for (let j = 0; j < x.length; j++) y[j] = 2 / (1 + Math.exp((-2 * (x[j] as number)) / q)) - 1;
}

function describeSplit(
  stats: FeatureStats,
  row: number,
  x: Float64Array,
  y: Float64Array,
  cut: number,
): void {
  const k = x.length;
  const low = rangeMean(y, 0, cut);
  const high = rangeMean(y, cut, k);
  let within = 0;
  for (let j = 0; j < k; j++) within += ((y[j] as number) - (j < cut ? low : high)) ** 2;
  const between = ((cut * (k - cut)) / k) * (high - low) ** 2;
  stats.deltaCenters[row] = high - low;
  stats.deltaMean[row] = rangeMean(x, cut, k) - rangeMean(x, 0, cut);
  stats.explainedVar[row] = between / (between + within);
  stats.oddsVar[row] = within / between;
  stats.meanSil[row] = (silhouetteSum(y, 0, cut, high) + silhouetteSum(y, cut, k, low)) / k;
}

function rangeMean(values: Float64Array, start: number, end: number): number {
  let total = 0;
  for (let j = start; j < end; j++) total += values[j] as number;
  return total / (end - start);
}

/** On a sorted line, a point's distances within its group follow from its neighbour's. */
function silhouetteSum(y: Float64Array, start: number, end: number, otherMean: number): number {
  const size = end - start;
  if (size === 1) return 0;
  let inside = 0;
  for (let j = start + 1; j < end; j++) inside += (y[j] as number) - (y[start] as number);
  let total = 0;
  for (let j = start; j < end; j++) {
    const value = y[j] as number;
    if (j > start) inside += (2 * (j - start) - size) * (value - (y[j - 1] as number));
    total += silhouette(inside / (size - 1), Math.abs(value - otherMean));
  }
  return total;
}
