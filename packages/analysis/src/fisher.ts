import { hypergeometricLogDensity } from './distributions.js';

/**
 * Fisher's exact test for enrichment: the chance of `overlap` or more, when `drawn` of `total`
 * are taken and `marked` of all are in the set. The tail is summed, so tiny values are exact.
 */
export function fisherGreater(
  overlap: number,
  drawn: number,
  marked: number,
  total: number,
): number {
  const [least, most] = [Math.max(0, drawn + marked - total), Math.min(drawn, marked)];
  if (overlap <= least) return 1;
  const ratioAbove = (x: number): number =>
    ((marked - x) * (drawn - x)) / ((x + 1) * (total - marked - drawn + x + 1));
  // Away from the mode the terms fall, so the sum can stop early and nothing overflows.
  const isUpper = overlap > (drawn * marked) / total;
  const first = isUpper ? overlap : overlap - 1;
  let tail = 0;
  for (
    let x = first, term = 1;
    x >= least && x <= most && term > 1e-17 * tail;
    x += isUpper ? 1 : -1
  ) {
    tail += term;
    term *= isUpper ? ratioAbove(x) : 1 / ratioAbove(x - 1);
  }
  const chance = Math.exp(hypergeometricLogDensity(first, total, marked, drawn) + Math.log(tail));
  return isUpper ? chance : 1 - chance;
}

/** Benjamini and Hochberg's adjusted p-values, in the order given. NaN stays, and is not counted. */
export function adjustPValues(values: readonly number[]): number[] {
  const order = [...values.keys()]
    .filter((at) => !Number.isNaN(values[at]))
    .sort((a, b) => (values[b] as number) - (values[a] as number));
  const adjusted = [...values];
  let least = 1;
  for (const [above, at] of order.entries()) {
    least = Math.min(least, ((values[at] as number) * order.length) / (order.length - above));
    adjusted[at] = least;
  }
  return adjusted;
}
