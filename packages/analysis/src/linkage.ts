import { finiteOrNull } from './descriptive.js';
import type { Distances } from './distances.js';

/** A cluster is known by its lowest point, so `absorbed` is above `kept`. */
export interface Merge {
  readonly kept: number;
  readonly absorbed: number;
  readonly height: number;
}

/**
 * The complete-linkage tree, by nearest-neighbour chains in O(size²). A cluster's merges come
 * before the one that uses it, but heights need not ascend.
 */
export function completeLinkage({ size, values }: Distances): Merge[] {
  const triangle = new Float64Array((size * (size - 1)) / 2);
  const at = (a: number, b: number): number =>
    a > b ? ((a * (a - 1)) >>> 1) + b : ((b * (b - 1)) >>> 1) + a;
  for (let i = 1; i < size; i++) triangle.set(values.subarray(i * size, i * size + i), at(i, 0));

  const active = Array.from({ length: size }, (_, i) => i);
  const chain: number[] = [];
  const merges: Merge[] = [];
  while (active.length > 1) {
    if (chain.length === 0) chain.push(active[0] as number);
    const tip = chain.at(-1) as number;
    const previous = chain.at(-2) ?? -1;
    // The previous link wins ties, which keeps the chain from running in a circle.
    let neighbour = previous;
    let height = previous < 0 ? Number.POSITIVE_INFINITY : (triangle[at(tip, previous)] as number);
    for (let i = 0; i < active.length; i++) {
      const other = active[i] as number;
      if (other !== tip && (triangle[at(tip, other)] as number) < height) {
        height = triangle[at(tip, other)] as number;
        neighbour = other;
      }
    }
    if (neighbour !== previous) {
      chain.push(neighbour);
      continue;
    }
    chain.length -= 2;
    const kept = Math.min(tip, previous);
    const absorbed = Math.max(tip, previous);
    merges.push({ kept, absorbed, height });
    active.splice(active.indexOf(absorbed), 1);
    for (let i = 0; i < active.length; i++) {
      const other = active[i] as number;
      if (other === kept) continue;
      const distance = triangle[at(absorbed, other)] as number;
      if (distance > (triangle[at(kept, other)] as number)) triangle[at(kept, other)] = distance;
    }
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
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] as number;
  const meanDistance = total / (2 * pairs);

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
