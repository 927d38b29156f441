import { finiteOrNull } from './descriptive.js';
import { fisherGreater } from './fisher.js';

export interface Enrichment {
  readonly features: number;
  readonly overlap: number;
  readonly foldChange: number | null;
  readonly pValue: number;
  readonly recoveryZ: number | null;
}

/**
 * Of the `ranked` features in a set that holds `marked` of `total`. The area under the recovery
 * curve is held against its exact mean and variance over all shuffles.
 */
export function enrichmentOf(
  ranked: Int32Array,
  isMarked: Uint8Array,
  marked: number,
  total: number,
): Enrichment {
  const features = ranked.length;
  let [overlap, area] = [0, 0];
  for (let at = 0; at < features; at++) {
    overlap += isMarked[ranked[at] as number] as number;
    area += overlap;
  }
  // A hit adds the number of steps left, and nothing beyond the ranked ones.
  const gain = (features * (features + 1)) / 2 / total;
  const spread = (gain * (2 * features + 1)) / 3 - gain ** 2;
  const deviation = Math.sqrt((marked * spread * (total - marked)) / (total - 1));
  return {
    features,
    overlap,
    foldChange: finiteOrNull(overlap / features / (marked / total)),
    pValue: fisherGreater(overlap, features, marked, total),
    recoveryZ: finiteOrNull((area - marked * gain) / deviation),
  };
}
