import { finiteOrNull } from './descriptive.js';
import { dotProduct, readRow, signatureLength } from './factors.js';
import { silhouette } from './silhouette.js';
import type { Factor } from './types.js';

/** Each sample's cluster: the first row, from 0, of its largest entry of H. */
export function sampleClusters(h: Factor): Int32Array {
  const samples = signatureLength(h);
  const clusters = new Int32Array(samples);
  const largest = h.values.slice(0, samples);
  for (let a = 1; a < h.k; a++) {
    for (let sample = 0; sample < samples; sample++) {
      const value = h.values[a * samples + sample] as number;
      if (value <= (largest[sample] as number)) continue;
      largest[sample] = value;
      clusters[sample] = a;
    }
  }
  return clusters;
}

/** Hoyer's sparseness, averaged over the columns that are not all zero. */
function meanSparseness(
  count: number,
  length: number,
  column: (index: number) => ArrayLike<number>,
): number | null {
  let total = 0;
  let used = 0;
  for (let index = 0; index < count; index++) {
    const values = column(index);
    let sizes = 0;
    let squares = 0;
    for (let i = 0; i < length; i++) {
      sizes += Math.abs(values[i] as number);
      squares += (values[i] as number) ** 2;
    }
    if (squares === 0) continue;
    total += (Math.sqrt(length) - sizes / Math.sqrt(squares)) / (Math.sqrt(length) - 1);
    used++;
  }
  return finiteOrNull(total / used);
}

export function sparseness(w: Factor, h: Factor): { basis: number | null; coef: number | null } {
  const rows = signatureLength(w);
  const exposures = new Float64Array(h.k);
  return {
    basis: meanSparseness(w.k, rows, (a) => w.values.subarray(a * rows, (a + 1) * rows)),
    coef: meanSparseness(signatureLength(h), h.k, (sample) => {
      readRow(h, sample, exposures);
      return exposures;
    }),
  };
}

/** How well clusters recover known classes (Kim and Park 2007). Samples without a class are left out. */
export function classAgreement(
  clusters: Int32Array,
  classes: readonly (string | number | null)[],
): { purity: number | null; entropy: number | null } {
  const counts = new Map<number, Map<string | number, number>>();
  for (const [sample, known] of classes.entries()) {
    if (known === null) continue;
    const own = counts.get(clusters[sample] as number) ?? new Map<string | number, number>();
    counts.set(clusters[sample] as number, own.set(known, (own.get(known) ?? 0) + 1));
  }
  let samples = 0;
  let commonest = 0;
  let bits = 0;
  for (const own of counts.values()) {
    const sizes = [...own.values()];
    const size = sizes.reduce((a, b) => a + b);
    samples += size;
    commonest += sizes.reduce((a, b) => Math.max(a, b));
    for (const count of sizes) bits += count * Math.log2(size / count);
  }
  const kinds = new Set(classes.filter((known) => known !== null)).size;
  return {
    purity: finiteOrNull(commonest / samples),
    entropy: finiteOrNull(bits / (samples * Math.log2(kinds))),
  };
}

/**
 * Each sample's silhouette width under 1 − the correlation of its exposures with another's, as in R
 * NMF. A mean of correlations is one dot product, so no pair is visited. NaN where undefined.
 */
export function exposureSilhouettes(h: Factor, clusters: Int32Array): Float64Array {
  const { k } = h;
  const x = new Float64Array(k);
  const standardised = (sample: number): Float64Array | undefined => {
    readRow(h, sample, x);
    const centre = x.reduce((a, b) => a + b) / k;
    const norm = Math.sqrt(x.reduce((total, value) => total + (value - centre) ** 2, 0));
    return norm > 1e-12 * centre ? x.map((value) => (value - centre) / norm) : undefined;
  };
  const groups = Array.from({ length: k }, () => ({ size: 0, sums: new Float64Array(k) }));
  for (const [sample, cluster] of clusters.entries()) {
    const [group, z] = [groups[cluster], standardised(sample)];
    if (!group || !z) continue;
    group.size++;
    group.sums = group.sums.map((total, a) => total + (z[a] as number));
  }
  return Float64Array.from(clusters, (own, sample) => {
    const z = standardised(sample);
    if (!z) return Number.NaN;
    const distances = groups.map(({ size, sums }, cluster) => {
      const self = Number(cluster === own);
      return Math.max(0, 1 - (dotProduct(z, sums) - self) / (size - self));
    });
    const others = distances.filter((_, cluster) => cluster !== own && groups[cluster]?.size);
    if (others.length === 0) return Number.NaN;
    return groups[own]?.size === 1 ? 0 : silhouette(distances[own] as number, Math.min(...others));
  });
}
