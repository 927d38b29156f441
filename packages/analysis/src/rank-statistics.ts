import { meanAmariDistance } from './amari.js';
import { finiteOrNull, mean, sum, variance } from './descriptive.js';
import { toCosineDistances } from './distances.js';
import { agglomerate, copheneticCorrelation } from './linkage.js';
import { pam } from './pam.js';
import { silhouettes } from './silhouette.js';
import type { PooledSignatures, RankStatistics } from './types.js';

type Stability = Omit<RankStatistics, 'k' | 'min' | 'mean' | 'sd' | 'cv'>;

const UNDEFINED_STABILITY: Stability = {
  sumSilWidth: null,
  meanSilWidth: null,
  copheneticCoeff: null,
  meanAmariDist: null,
};

/**
 * One row of OptKStats. `frobErrors` are those of all the rank's runs that did not fail; `pooled`
 * holds the same runs, or those that `subsampleRuns` picks. Both may be empty.
 * `pooled.gram` is overwritten.
 */
export function rankStatistics(
  k: number,
  frobErrors: readonly number[],
  pooled: PooledSignatures,
): RankStatistics {
  const size = pooled.sums.length;
  if (size % k !== 0 || pooled.gram.length !== size * size) {
    throw new RangeError(
      `${size} sums and ${pooled.gram.length} dot products do not make whole runs of rank ${k}`,
    );
  }
  const errors = Float64Array.from(frobErrors);
  const average = mean(errors);
  const sd = Math.sqrt(variance(errors));
  return {
    k,
    min: finiteOrNull(errors.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY)),
    mean: finiteOrNull(average),
    sd: finiteOrNull(sd),
    cv: finiteOrNull(sd / average),
    ...stability(pooled, k),
  };
}

function stability(pooled: PooledSignatures, k: number): Stability {
  const size = pooled.sums.length;
  if (size < 2 * k) return UNDEFINED_STABILITY;
  const meanAmariDist = meanAmariDistance(pooled, k);
  const distances = toCosineDistances(pooled.gram, size);
  if (distances === null) return UNDEFINED_STABILITY;
  const sumSilWidth = k === 1 ? null : sum(silhouettes(distances, pam(distances, k), k));
  return {
    sumSilWidth,
    meanSilWidth: sumSilWidth === null ? null : sumSilWidth / size,
    copheneticCoeff: copheneticCorrelation(distances, agglomerate(distances, 'complete')),
    meanAmariDist,
  };
}
