/** A full symmetric matrix, so that the distances from one point are contiguous. */
export interface Distances {
  readonly size: number;
  readonly values: Float64Array;
}

/** Below this a cosine distance is the rounding of its own computation. */
const ROUNDING = 1e-14;

export function distancesFrom({ size, values }: Distances, point: number): Float64Array {
  return values.subarray(point * size, (point + 1) * size);
}

/**
 * Turns the vectors' dot products into distances, in place: at 5,000 vectors a copy takes 200 MB.
 * Null if a vector is zero, since it has no direction.
 */
export function toCosineDistances(gram: Float64Array, size: number): Distances | null {
  const scales = new Float64Array(size).map((_, i) => 1 / Math.sqrt(gram[i * size + i] as number));
  if (!scales.every((scale) => scale > 0 && Number.isFinite(scale))) return null;
  const distances = { size, values: gram };
  for (let i = 0; i < size; i++) convertRow(distancesFrom(distances, i), scales, i);
  return distances;
}

function convertRow(row: Float64Array, scales: Float64Array, point: number): void {
  const scale = scales[point] as number;
  for (let other = 0; other < row.length; other++) {
    const distance = 1 - (row[other] as number) * (scale * (scales[other] as number));
    row[other] = distance < ROUNDING ? 0 : distance;
  }
}
