import type { MarkerSet } from '@ranksweep/contract';

export interface Entry {
  readonly feature: string;
  readonly score: number | null;
}

export function entriesOf({ features, scores }: MarkerSet): Entry[] {
  return features.map((feature, at) => ({ feature, score: scores?.[at] ?? null }));
}

/** The set with these markers. Of a repeated one, the first stays. */
export function withEntries(
  { name, description }: Pick<MarkerSet, 'name' | 'description'>,
  entries: readonly Entry[],
): MarkerSet {
  const first = new Map<string, number | null>();
  for (const { feature, score } of entries) if (!first.has(feature)) first.set(feature, score);
  const scores = [...first.values()];
  return {
    name,
    ...(description && { description }),
    features: [...first.keys()],
    ...(scores.some((score) => score !== null) && { scores }),
  };
}
