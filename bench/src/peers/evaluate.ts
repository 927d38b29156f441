import type { NumericMatrix } from '@ranksweep/matrix';
import { forEachNonZero } from '../data/entries.js';
import type { FitErrors } from '../types.js';

/** A fit of exactly 0 for a positive entry would give a peer an infinite KL loss. */
const LEAST_FITTED_SHARE = 1e-12;

/**
 * FrobError and KL loss of a peer's fit, in float64 and from the non-zero entries of V alone.
 * `factors` holds k values for each row of V, and then k for each column.
 */
export function evaluateFit(matrix: NumericMatrix, k: number, factors: Float64Array): FitErrors {
  if (factors.length !== k * (matrix.rows + matrix.columns)) {
    throw new Error(`${factors.length} values are not the factors of rank ${k}`);
  }
  const w = factors.subarray(0, k * matrix.rows);
  const h = factors.subarray(k * matrix.rows);
  const totals = { squares: 0, products: 0, divergence: 0 };
  forEachNonZero(matrix, (row, column, value) => {
    let fitted = 0;
    for (let j = 0; j < k; j++) {
      fitted += (w[row * k + j] as number) * (h[column * k + j] as number);
    }
    totals.squares += value * value;
    totals.products += value * fitted;
    totals.divergence -= value * (Math.log(Math.max(fitted / value, LEAST_FITTED_SHARE)) + 1);
  });
  const [ofW, ofH] = [moments(w, k), moments(h, k)];
  const residual = totals.squares - 2 * totals.products + dot(ofW.gram, ofH.gram);
  return {
    k,
    frobError: Math.sqrt(Math.max(0, residual) / totals.squares),
    objective: totals.divergence + dot(ofW.sums, ofH.sums),
  };
}

function moments(factor: Float64Array, k: number): { sums: Float64Array; gram: Float64Array } {
  const sums = new Float64Array(k);
  const gram = new Float64Array(k * k);
  for (let start = 0; start < factor.length; start += k) {
    for (let a = 0; a < k; a++) {
      const value = factor[start + a] as number;
      sums[a] = (sums[a] as number) + value;
      for (let b = 0; b < k; b++) {
        gram[a * k + b] = (gram[a * k + b] as number) + value * (factor[start + b] as number);
      }
    }
  }
  return { sums, gram };
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((total, value, i) => total + value * (b[i] as number), 0);
}
