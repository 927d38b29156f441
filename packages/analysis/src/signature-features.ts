import { median, sum } from './descriptive.js';
import { readRow, signatureLength, signaturesOf } from './factors.js';
import { featureStats, specificity } from './feature-stats.js';
import type { Factor, FeatureSelection, SelectedFeatures } from './types.js';

type Scores = Float32Array | Float64Array;

/** Makes the median absolute deviation of normal data estimate their standard deviation. */
const MAD_SCALE = 1.4826;

/** The features that mark each signature of W, one entry a signature. */
export function signatureFeatures(w: Factor, selection: FeatureSelection): SelectedFeatures[] {
  switch (selection.method) {
    case 'specific':
      return specificFeatures(w);
    case 'kim':
      return kimFeatures(w);
    case 'max':
      return leadingFeatures(w);
    case 'top':
      return topFeatures(w, selection.count);
    case 'share':
      return shareFeatures(w, selection.share);
  }
}

/** Kim and Park's score of each row, from 0 (spread evenly) to 1; NaN for a zero row or k = 1. */
export function kimScores(w: Factor): Float64Array {
  return mapRows(w, (x) => specificity(x) / Math.log2(w.k));
}

function specificFeatures(w: Factor): SelectedFeatures[] {
  const { cluster, rows } = featureStats(w);
  const owners = new Int32Array(rows).fill(-1);
  for (let row = 0; row < rows; row++) {
    const digits = cluster.subarray(row * w.k, (row + 1) * w.k);
    if (digits.indexOf(1) === digits.lastIndexOf(1)) owners[row] = digits.indexOf(1);
  }
  return signaturesOf(w).map((weights, j) => select(weights, (row) => owners[row] === j));
}

function kimFeatures(w: Factor): SelectedFeatures[] {
  const scores = kimScores(w);
  const defined = scores.filter((score) => !Number.isNaN(score));
  const centre = median(defined);
  const threshold = centre + 3 * MAD_SCALE * median(defined.map((s) => Math.abs(s - centre)));
  const leastWeight = median(w.values);
  const owners = mapRows(w, firstLargest);
  return signaturesOf(w).map((weights, j) =>
    select(
      scores,
      (row) =>
        owners[row] === j &&
        (scores[row] as number) >= threshold &&
        (weights[row] as number) >= leastWeight,
    ),
  );
}

/** Down each signature's sorted weights, until a feature weighs as much in another signature. */
function leadingFeatures(w: Factor): SelectedFeatures[] {
  const soleOwners = mapRows(w, (x) => {
    const owner = firstLargest(x);
    return x.lastIndexOf(x[owner] as number) === owner ? owner : -1;
  });
  return signaturesOf(w).map((weights, j) => {
    let stopRow = -1;
    let stopWeight = 0;
    weights.forEach((weight, row) => {
      if (soleOwners[row] === j || weight <= stopWeight) return;
      stopRow = row;
      stopWeight = weight;
    });
    return select(
      weights,
      (row) =>
        (weights[row] as number) > stopWeight || (weights[row] === stopWeight && row < stopRow),
    );
  });
}

function topFeatures(w: Factor, count: number): SelectedFeatures[] {
  return signaturesOf(w).map((weights) => {
    const least = weights.slice().sort()[Math.max(0, weights.length - count)] as number;
    const { rows, scores } = select(weights, (row) => {
      const weight = weights[row] as number;
      return weight >= least && weight > 0;
    });
    return { rows: rows.slice(0, count), scores: scores.slice(0, count) };
  });
}

function shareFeatures(w: Factor, least: number): SelectedFeatures[] {
  const totals = mapRows(w, sum);
  return signaturesOf(w).map((weights) => {
    const shares = totals.map((total, row) => (weights[row] as number) / total);
    return select(shares, (row) => (shares[row] as number) >= least);
  });
}

function firstLargest(x: Float64Array): number {
  let best = 0;
  for (let j = 1; j < x.length; j++) if ((x[j] as number) > (x[best] as number)) best = j;
  return best;
}

function mapRows(w: Factor, measure: (x: Float64Array) => number): Float64Array {
  const x = new Float64Array(w.k);
  return new Float64Array(signatureLength(w)).map((_, row) => {
    readRow(w, row, x);
    return measure(x);
  });
}

/** Equal scores keep the order of their rows. */
function select(scores: Scores, isSelected: (row: number) => boolean): SelectedFeatures {
  const rows: number[] = [];
  for (let row = 0; row < scores.length; row++) if (isSelected(row)) rows.push(row);
  rows.sort((a, b) => (scores[b] as number) - (scores[a] as number));
  return {
    rows: Int32Array.from(rows),
    scores: Float64Array.from(rows, (row) => scores[row] as number),
  };
}
