/**
 * Exact two-means of values in ascending order: the size of the low group that leaves the least
 * sum of squares within the groups. Equal values stay together, so it is 0 if all are equal.
 */
export function bestCut(sorted: Float32Array | Float64Array): number {
  const count = sorted.length;
  const least = sorted[0] as number;
  let total = 0;
  for (let i = 1; i < count; i++) total += (sorted[i] as number) - least;
  let low = 0;
  let best = 0;
  let bestBetween = -1;
  for (let cut = 1; cut < count; cut++) {
    const last = sorted[cut - 1] as number;
    low += last - least;
    if (last === sorted[cut]) continue;
    const gap = (total - low) / (count - cut) - low / cut;
    const between = cut * (count - cut) * gap * gap;
    if (between > bestBetween) {
      bestBetween = between;
      best = cut;
    }
  }
  return best;
}
