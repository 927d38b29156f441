import { finiteOrNull, sum } from './descriptive.js';
import type { Distances } from './distances.js';

/** A cluster is known by its lowest point, so `absorbed` is above `kept`. */
export interface Merge {
  readonly kept: number;
  readonly absorbed: number;
  readonly height: number;
}

/** The distance of a merged cluster to another, from those of its parts (Lance and Williams 1967). */
type Rule = (
  toA: number,
  toB: number,
  between: number,
  a: number,
  b: number,
  other: number,
) => number;

const ward: Rule = (toA, toB, between, a, b, other) =>
  ((a + other) * toA + (b + other) * toB - other * between) / (a + b + other);

const RULES = {
  single: (toA, toB) => Math.min(toA, toB),
  complete: (toA, toB) => Math.max(toA, toB),
  average: (toA, toB, _, a, b) => (a * toA + b * toB) / (a + b),
  mcquitty: (toA, toB) => (toA + toB) / 2,
  'ward.D': ward,
  'ward.D2': ward,
  median: (toA, toB, between) => (toA + toB) / 2 - between / 4,
  centroid: (toA, toB, between, a, b) =>
    (a * toA + b * toB - (a * b * between) / (a + b)) / (a + b),
} satisfies Record<string, Rule>;

export type Linkage = keyof typeof RULES;

/** The distances between the clusters that are left, as a lower triangle. */
class Clusters {
  private readonly triangle: Float64Array;
  private readonly rowStarts: Int32Array;
  /** Ascending, in its first `count` entries. */
  readonly active: Int32Array;
  private readonly sizes: Int32Array;
  private readonly rule: Rule;
  count: number;

  constructor({ size, values }: Distances, linkage: Linkage) {
    this.rule = RULES[linkage];
    this.sizes = new Int32Array(size).fill(1);
    this.triangle = new Float64Array((size * (size - 1)) / 2);
    this.rowStarts = new Int32Array(size);
    this.active = new Int32Array(size);
    this.count = size;
    for (let i = 1; i < size; i++) {
      this.active[i] = i;
      this.rowStarts[i] = (i * (i - 1)) / 2;
      this.triangle.set(values.subarray(i * size, i * size + i), this.rowStarts[i]);
    }
    if (linkage === 'ward.D2') this.triangle = this.triangle.map((distance) => distance ** 2);
  }

  between(a: number, b: number): number {
    return this.triangle[this.indexOf(a, b)] as number;
  }

  /** `favourite`, which may be -1 for none, wins ties. */
  nearestTo(cluster: number, favourite: number): number {
    const { triangle, rowStarts, active, count } = this;
    const ownRow = rowStarts[cluster] as number;
    let nearest = favourite;
    let least = favourite < 0 ? Number.POSITIVE_INFINITY : this.between(cluster, favourite);
    for (let i = 0; i < count; i++) {
      const other = active[i] as number;
      if (other === cluster) continue;
      const index = other < cluster ? ownRow + other : (rowStarts[other] as number) + cluster;
      const distance = triangle[index] as number;
      if (distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  merge(kept: number, absorbed: number): void {
    const { triangle, active, sizes, rule } = this;
    const between = this.between(kept, absorbed);
    const [a, b] = [sizes[kept] as number, sizes[absorbed] as number];
    sizes[kept] = a + b;
    const position = active.indexOf(absorbed);
    active.copyWithin(position, position + 1, this.count--);
    for (let i = 0; i < this.count; i++) {
      const other = active[i] as number;
      if (other === kept) continue;
      const distance = triangle[this.indexOf(absorbed, other)] as number;
      const index = this.indexOf(kept, other);
      triangle[index] = rule(
        triangle[index] as number,
        distance,
        between,
        a,
        b,
        sizes[other] as number,
      );
    }
  }

  private indexOf(a: number, b: number): number {
    return a > b ? (this.rowStarts[a] as number) + b : (this.rowStarts[b] as number) + a;
  }
}

/** The merges of R's `hclust`, in its order but for ties. */
export function agglomerate(distances: Distances, linkage: Linkage): Merge[] {
  const clusters = new Clusters(distances, linkage);
  if (linkage === 'median' || linkage === 'centroid') return byClosestPairs(clusters);
  // Rounding must not put a merge below one that it builds on.
  const floors = new Float64Array(distances.size);
  const merges = byChains(clusters).map(({ kept, absorbed, height: own }) => {
    const height = Math.max(own, floors[kept] as number, floors[absorbed] as number);
    floors[kept] = height;
    return { kept, absorbed, height: linkage === 'ward.D2' ? Math.sqrt(height) : height };
  });
  return merges.sort((a, b) => a.height - b.height);
}

/** For the linkages under which a merged cluster can lie nearer to another than its parts did. */
function byClosestPairs(clusters: Clusters): Merge[] {
  const merges: Merge[] = [];
  const nearest = clusters.active.map((cluster) => clusters.nearestTo(cluster, -1));
  const gapOf = (cluster: number): number => clusters.between(cluster, nearest[cluster] as number);
  while (clusters.count > 1) {
    const closest = clusters.active
      .subarray(0, clusters.count)
      .reduce((a, b) => (gapOf(b) < gapOf(a) ? b : a));
    const kept = Math.min(closest, nearest[closest] as number);
    const absorbed = Math.max(closest, nearest[closest] as number);
    merges.push({ kept, absorbed, height: gapOf(closest) });
    clusters.merge(kept, absorbed);
    for (const cluster of clusters.active.subarray(0, clusters.count)) {
      if (cluster === kept || nearest[cluster] === kept || nearest[cluster] === absorbed) {
        nearest[cluster] = clusters.nearestTo(cluster, -1);
      } else if (clusters.between(cluster, kept) < gapOf(cluster)) {
        nearest[cluster] = kept;
      }
    }
  }
  return merges;
}

/** By nearest-neighbour chains, in O(size²). A cluster's merges come before the one that uses it. */
function byChains(clusters: Clusters): Merge[] {
  const chain: number[] = [];
  const merges: Merge[] = [];
  while (clusters.count > 1) {
    if (chain.length === 0) chain.push(0);
    const tip = chain.at(-1) as number;
    const previous = chain.at(-2) ?? -1;
    // The previous link wins ties, which keeps the chain from running in a circle.
    const neighbour = clusters.nearestTo(tip, previous);
    if (neighbour !== previous) {
      chain.push(neighbour);
      continue;
    }
    chain.length -= 2;
    const kept = Math.min(tip, previous);
    const absorbed = Math.max(tip, previous);
    merges.push({ kept, absorbed, height: clusters.between(kept, absorbed) });
    clusters.merge(kept, absorbed);
  }
  return merges;
}

/** Pearson's correlation of the distances with the tree's. Null where either is constant. */
export function copheneticCorrelation(
  { size, values }: Distances,
  merges: readonly Merge[],
): number | null {
  if (merges.every(({ height }) => height === merges[0]?.height)) return null;
  const pairs = (size * (size - 1)) / 2;
  const meanDistance = sum(values) / (2 * pairs);

  // Heights are measured from the mean distance too, which keeps their sums well conditioned.
  const members = Array.from({ length: size }, (_, i) => [i]);
  let distanceSquares = 0;
  let heights = 0;
  let heightSquares = 0;
  let products = 0;
  for (const { kept, absorbed, height } of merges) {
    const left = members[kept] as number[];
    const right = members[absorbed] as number[];
    let deviations = 0;
    for (const a of left) {
      for (let i = 0; i < right.length; i++) {
        const deviation = (values[a * size + (right[i] as number)] as number) - meanDistance;
        deviations += deviation;
        distanceSquares += deviation * deviation;
      }
    }
    const lift = height - meanDistance;
    heights += left.length * right.length * lift;
    heightSquares += left.length * right.length * lift * lift;
    products += deviations * lift;
    members[kept] = left.concat(right);
    members[absorbed] = [];
  }
  const spread = Math.sqrt(distanceSquares * (heightSquares - (heights * heights) / pairs));
  const correlation = finiteOrNull(products / spread);
  return correlation === null ? null : Math.min(1, correlation);
}
