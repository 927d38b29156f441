import type { PooledSignatures } from './types.js';

/** A signature whose centred squares are a smaller share of its squares than this is constant. */
const ROUNDING = 1e-12;

/** Over all pairs of two or more runs. Null if a signature is constant: it has no correlation. */
export function meanAmariDistance(
  { rows, sums, gram }: PooledSignatures,
  k: number,
): number | null {
  const size = sums.length;
  const scales = sums.map((total, i) => {
    const squares = gram[i * size + i] as number;
    const centred = squares - (total * total) / rows;
    return centred > ROUNDING * squares ? 1 / Math.sqrt(centred) : Number.NaN;
  });
  if (scales.some(Number.isNaN)) return null;

  // The column maxima of one pair of runs are the row maxima of the same pair taken in reverse.
  let shortfall = 0;
  for (let i = 0; i < size; i++) {
    const average = (sums[i] as number) / rows;
    const ownRun = i - (i % k);
    for (let run = 0; run < size; run += k) {
      if (run === ownRun) continue;
      let best = Number.NEGATIVE_INFINITY;
      for (let j = run; j < run + k; j++) {
        const covariance = (gram[i * size + j] as number) - average * (sums[j] as number);
        const scaled = covariance * (scales[j] as number);
        if (scaled > best) best = scaled;
      }
      shortfall += Math.max(0, 1 - best * (scales[i] as number));
    }
  }
  return shortfall / (size * (size / k - 1));
}
