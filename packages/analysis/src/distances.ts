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

/** From the vectors' dot products. Null if a vector is zero, since it has no direction. */
export function cosineDistances(gram: Float64Array, size: number): Distances | null {
  const norms = Float64Array.from({ length: size }, (_, i) =>
    Math.sqrt(gram[i * size + i] as number),
  );
  if (!norms.every((norm) => norm > 0 && Number.isFinite(norm))) return null;
  const values = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const norm = norms[i] as number;
    for (let j = 0; j < size; j++) {
      const distance = 1 - (gram[i * size + j] as number) / (norm * (norms[j] as number));
      values[i * size + j] = distance < ROUNDING ? 0 : distance;
    }
  }
  return { size, values };
}
