/** The signatures that the runs of one rank have in common, as in cNMF (Kotliar et al. 2019). */
import { finiteOrNull, mean, quantile } from './descriptive.js';
import { type Distances, distancesFrom, toCosineDistances } from './distances.js';
import {
  cosine,
  joinSignatures,
  signatureProducts,
  signaturesOf,
  totalMagnitude,
} from './factors.js';
import { pam } from './pam.js';
import { silhouettes } from './silhouette.js';
import type { Factor } from './types.js';

/** A signature's neighbourhood holds as many others as this share of the runs. */
const NEIGHBOUR_SHARE = 0.3;

export interface ConsensusSignature {
  readonly values: Float32Array;
  /** Signatures of the runs that it is the median of, and those near it that were dropped. */
  readonly members: number;
  readonly outliers: number;
  /** The mean silhouette width of its whole cluster, outliers too. */
  readonly stability: number | null;
  /** Of its members with it. */
  readonly meanCosine: number | null;
}

/** The mean Euclidean distance, at unit length, of each signature to its nearest others. */
function isolations(distances: Distances, neighbours: number): Float64Array {
  return new Float64Array(distances.size).map((_, point) => {
    const nearest = distancesFrom(distances, point)
      .slice()
      .sort()
      .subarray(1, neighbours + 1);
    return nearest.length > 0 ? mean(nearest.map((distance) => Math.sqrt(2 * distance))) : 0;
  });
}

/** Entry by entry, of the members scaled to sum 1, and scaled so itself. */
function medianOf(members: readonly Float32Array[]): Float32Array {
  const sizes = members.map(totalMagnitude);
  const column = new Float64Array(members.length);
  const values = (members[0] as Float32Array).map((_, row) => {
    for (const [at, member] of members.entries())
      column[at] = (member[row] as number) / (sizes[at] as number);
    return quantile(column.sort(), 0.5);
  });
  const size = totalMagnitude(values) || 1;
  return values.map((value) => value / size);
}

/**
 * `pooled` holds the k signatures of each run. Outliers stay in the clustering, so that a signature
 * that the runs disagree on is reported as unstable, and does not split a stable one in two. Null
 * where fewer than k signatures are not all zero.
 */
export function consensusSignatures(
  pooled: Factor,
  k: number,
  outlierDistance: number,
): ConsensusSignature[] | null {
  const signatures = signaturesOf(pooled).filter((signature) => signature.some(Boolean));
  const size = signatures.length;
  const distances =
    size >= k && toCosineDistances(signatureProducts(joinSignatures(signatures)), size);
  if (!distances) return null;
  const isClustered = k > 1 && size > k;
  const clusters = isClustered ? pam(distances, k) : Int32Array.from(signatures, (_, at) => at % k);
  const widths = isClustered ? silhouettes(distances, clusters, k) : undefined;
  const runs = pooled.k / k;
  const isolation = isolations(distances, runs > 1 ? Math.ceil(NEIGHBOUR_SHARE * runs) : 0);
  return Array.from({ length: k }, (_, cluster) => {
    const own = [...clusters.keys()].filter((point) => clusters[point] === cluster);
    // The least isolated member always stays.
    const limit = Math.max(
      outlierDistance,
      Math.min(...own.map((point) => isolation[point] as number)),
    );
    const members = own
      .filter((point) => (isolation[point] as number) <= limit)
      .map((point) => signatures[point] as Float32Array);
    const values = medianOf(members);
    return {
      values,
      members: members.length,
      outliers: own.length - members.length,
      stability: widths ? mean(Float64Array.from(own, (point) => widths[point] as number)) : null,
      meanCosine: finiteOrNull(
        mean(Float64Array.from(members, (member) => cosine(member, values))),
      ),
    };
  });
}
