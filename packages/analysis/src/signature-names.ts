import { bestCut } from './best-cut.js';
import { signaturesOf } from './factors.js';
import type { Factor, SignatureName } from './types.js';

type Annotation = readonly (string | null)[];

/** A name stays readable even if a column has a value for nearly every sample. */
const MAX_LABELS_IN_NAME = 10;

/**
 * Names each signature of H after its high samples. `annotations` are the categorical columns
 * other than the id, each with one value a sample and null for a missing one.
 */
export function signatureNames(h: Factor, annotations: readonly Annotation[]): SignatureName[] {
  return signaturesOf(h).map((exposures, index) => {
    const samples = highSamples(exposures);
    const labels = annotations.length === 0 ? [] : labelShares(samples, annotations);
    return { name: nameOf(labels) ?? `Signature ${index + 1}`, samples, labels };
  });
}

function highSamples(exposures: Float32Array): number[] {
  const sorted = exposures.slice().sort();
  const threshold = sorted[bestCut(sorted)] as number;
  const samples: number[] = [];
  exposures.forEach((exposure, sample) => {
    if (exposure >= threshold && exposure !== 0) samples.push(sample);
  });
  return samples;
}

function labelShares(
  samples: readonly number[],
  annotations: readonly Annotation[],
): SignatureName['labels'] {
  const counts = new Map<string, number>();
  for (const sample of samples) {
    const label = annotations.map((column) => column[sample] || '-').join(' ');
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  return [...counts]
    .sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1))
    .map(([label, count]) => ({ label, share: count / samples.length }));
}

function nameOf(labels: SignatureName['labels']): string | undefined {
  if (labels.length <= 1) return labels[0]?.label;
  const parts = labels
    .slice(0, MAX_LABELS_IN_NAME)
    .map(({ label, share }) => `${label} ${Number(share.toFixed(2))}`);
  if (labels.length > parts.length) parts.push(`${labels.length - parts.length} more`);
  return parts.join(', ');
}
