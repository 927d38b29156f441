import { mean, variance } from './descriptive.js';
import { studentCdf } from './distributions.js';

/** Close to the least that a float64 holds. Runs that agree to rounding go far below it. */
const LEAST_P = 1e-300;

/**
 * −log₁₀ p of Welch's two-sided t-test between the FrobErrors of a rank and of the next, at most
 * 300. Null where either has under two runs or neither varies.
 */
export function minusLog10P(errors: readonly number[], next: readonly number[]): number | null {
  const x = Float64Array.from(errors);
  const y = Float64Array.from(next);
  const first = variance(x) / x.length;
  const second = variance(y) / y.length;
  const total = first + second;
  if (!(total > 0)) return null;
  const freedom =
    1 / ((first / total) ** 2 / (x.length - 1) + (second / total) ** 2 / (y.length - 1));
  const t = Math.abs(mean(x) - mean(y)) / Math.sqrt(total);
  return Math.abs(Math.log10(Math.max(2 * studentCdf(-t, freedom), LEAST_P)));
}
