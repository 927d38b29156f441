import { sum } from './descriptive.js';
import { type Distances, distancesFrom } from './distances.js';

interface Assignment {
  /** For each point, the position of its nearest medoid in the list of medoids. */
  readonly clusters: Int32Array;
  readonly nearest: Float64Array;
  readonly second: Float64Array;
}

/**
 * Partitioning around medoids (Kaufman and Rousseeuw 1990), for 2 ≤ k < size: each point's cluster,
 * from 0. It makes the choices of BUILD and SWAP, in O(size²) a swap whatever k is.
 */
export function pam(distances: Distances, k: number): Int32Array {
  const medoids = build(distances, k);
  for (;;) {
    const assignment = assign(distances, medoids);
    const swap = bestSwap(distances, medoids, assignment);
    if (swap === null) return assignment.clusters;
    medoids[swap.position] = swap.point;
  }
}

/** Greedy. A point's gain is corrected only for the points that moved to the newest medoid. */
function build(distances: Distances, k: number): number[] {
  const { size } = distances;
  const totals = Float64Array.from({ length: size }, (_, i) => sum(distancesFrom(distances, i)));
  const first = lastLargest(totals.map((total) => -total));
  const medoids = [first];
  const nearest = distancesFrom(distances, first).slice();
  const gains = new Float64Array(size);
  gains[first] = Number.NEGATIVE_INFINITY;
  for (let point = 0; point < size; point++) {
    shiftGains(gains, distancesFrom(distances, point), 0, nearest[point] as number);
  }
  while (medoids.length < k) {
    const medoid = lastLargest(gains);
    medoids.push(medoid);
    gains[medoid] = Number.NEGATIVE_INFINITY;
    distancesFrom(distances, medoid).forEach((distance, point) => {
      const before = nearest[point] as number;
      if (distance >= before) return;
      shiftGains(gains, distancesFrom(distances, point), before, distance);
      nearest[point] = distance;
    });
  }
  return medoids;
}

/** Accounts for one point whose distance to its medoid goes from `before` to `after`. */
function shiftGains(gains: Float64Array, row: Float64Array, before: number, after: number): void {
  for (let i = 0; i < gains.length; i++) {
    const gained = after - (row[i] as number);
    const lost = before - (row[i] as number);
    // x + |x| is twice the positive part of x, without a branch to mispredict.
    gains[i] = (gains[i] as number) + (gained + Math.abs(gained) - (lost + Math.abs(lost)));
  }
}

/** Ties go to the last, as in R's `pam`. */
function lastLargest(values: Float64Array): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) {
    if ((values[i] as number) >= (values[best] as number)) best = i;
  }
  return best;
}

function assign(distances: Distances, medoids: readonly number[]): Assignment {
  const clusters = new Int32Array(distances.size);
  const nearest = new Float64Array(distances.size).fill(Number.POSITIVE_INFINITY);
  const second = nearest.slice();
  medoids.forEach((medoid, position) => {
    const row = distancesFrom(distances, medoid);
    for (let point = 0; point < row.length; point++) {
      const distance = row[point] as number;
      // A medoid stays in its own cluster even beside an identical one.
      if (distance < (nearest[point] as number) || point === medoid) {
        second[point] = nearest[point] as number;
        nearest[point] = distance;
        clusters[point] = position;
      } else if (distance < (second[point] as number)) {
        second[point] = distance;
      }
    }
  });
  return { clusters, nearest, second };
}

/** FastPAM1 (Schubert and Rousseeuw 2019): one pass prices a newcomer against every medoid. */
function bestSwap(
  distances: Distances,
  medoids: readonly number[],
  assignment: Assignment,
): { position: number; point: number } | null {
  const { clusters, nearest, second } = assignment;
  const removalCosts = new Float64Array(medoids.length);
  for (let point = 0; point < distances.size; point++) {
    const cluster = clusters[point] as number;
    const detour = (second[point] as number) - (nearest[point] as number);
    removalCosts[cluster] = (removalCosts[cluster] as number) + detour;
  }
  const costs = new Float64Array(medoids.length);
  let best: { position: number; point: number } | null = null;
  // A swap must gain more than the rounding of these sums, or two equal medoids could alternate.
  let bestChange = -4 * distances.size * Number.EPSILON * sum(second);
  for (let point = 0; point < distances.size; point++) {
    if (medoids[clusters[point] as number] === point) continue;
    costs.set(removalCosts);
    const gain = priceNewcomer(distancesFrom(distances, point), assignment, costs);
    for (let position = 0; position < medoids.length; position++) {
      const change = (costs[position] as number) - gain;
      if (change < bestChange) {
        bestChange = change;
        best = { position, point };
      }
    }
  }
  return best;
}

/** What a new medoid gains whichever other goes. It also lowers the `costs` of removing each. */
function priceNewcomer(
  row: Float64Array,
  { clusters, nearest, second }: Assignment,
  costs: Float64Array,
): number {
  let gain = 0;
  for (let other = 0; other < row.length; other++) {
    const distance = row[other] as number;
    const fallback = second[other] as number;
    if (distance >= fallback) continue;
    const closer = (nearest[other] as number) - distance;
    const saved = (closer + Math.abs(closer)) / 2;
    const cluster = clusters[other] as number;
    gain += saved;
    costs[cluster] = (costs[cluster] as number) - (fallback - distance - saved);
  }
  return gain;
}
