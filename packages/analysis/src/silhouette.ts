import type { Distances } from './distances.js';

/** Rousseeuw's silhouette of each point, in k non-empty clusters. A cluster of one scores 0. */
export function silhouettes(distances: Distances, clusters: Int32Array, k: number): Float64Array {
  const { size, values } = distances;
  const counts = new Int32Array(k);
  for (const cluster of clusters) counts[cluster] = (counts[cluster] as number) + 1;
  const totals = new Float64Array(k);
  const widths = new Float64Array(size);
  for (let point = 0; point < size; point++) {
    const own = clusters[point] as number;
    if (counts[own] === 1) continue;
    totals.fill(0);
    for (let other = 0; other < size; other++) {
      const cluster = clusters[other] as number;
      totals[cluster] = (totals[cluster] as number) + (values[point * size + other] as number);
    }
    let outside = Number.POSITIVE_INFINITY;
    for (let cluster = 0; cluster < k; cluster++) {
      if (cluster === own) continue;
      outside = Math.min(outside, (totals[cluster] as number) / (counts[cluster] as number));
    }
    widths[point] = silhouette((totals[own] as number) / ((counts[own] as number) - 1), outside);
  }
  return widths;
}

/** From a point's mean distances to the rest of its cluster and to the nearest other cluster. */
export function silhouette(inside: number, outside: number): number {
  return inside === outside ? 0 : (outside - inside) / Math.max(inside, outside);
}
