/** Each is loaded on first use: their hundreds of modules would slow the start of every process. */
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export function studentCdf(t: number, freedom: number): number {
  return require('@stdlib/stats-base-dists-t-cdf')(t, freedom);
}

export function normalCdf(z: number): number {
  return require('@stdlib/stats-base-dists-normal-cdf')(z, 0, 1);
}

export function hypergeometricLogDensity(
  hits: number,
  total: number,
  marked: number,
  drawn: number,
): number {
  return require('@stdlib/stats-base-dists-hypergeometric-logpmf')(hits, total, marked, drawn);
}
