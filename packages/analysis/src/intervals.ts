import type { Region } from '@ranksweep/matrix';

/** `chr1`, `Chr1` and `1` are one chromosome, and so are `chrM` and `MT`. */
export function chromosomeKey(name: string): string {
  return name.toUpperCase().replace(/^CHR/, '').replace(/^M$/, 'MT');
}

/** Regions by chromosome and start, for overlaps in one pass. Empty ones overlap nothing. */
export class SortedRegions {
  readonly #places = new Map<string, number[]>();

  constructor(private readonly regions: readonly (Region | undefined)[]) {
    const keys = new Map<string, string>();
    for (const [place, region] of regions.entries()) {
      if (!region || region.end <= region.start) continue;
      const key = keys.get(region.chrom) ?? chromosomeKey(region.chrom);
      keys.set(region.chrom, key);
      if (!this.#places.get(key)?.push(place)) this.#places.set(key, [place]);
    }
    for (const places of this.#places.values())
      places.sort((a, b) => this.#at(a).start - this.#at(b).start);
  }

  /** 1 for each of these regions that shares a base with one of `others`. */
  overlapping(others: SortedRegions): Uint8Array {
    const hits = new Uint8Array(this.regions.length);
    for (const [key, theirs] of others.#places) {
      let next = 0;
      for (const place of this.#places.get(key) ?? []) {
        const { start, end } = this.#at(place);
        // What ends before this one also ends before all that follow.
        while (next < theirs.length && others.#at(theirs[next] as number).end <= start) next++;
        if (next === theirs.length) break;
        hits[place] = Number(others.#at(theirs[next] as number).start < end);
      }
    }
    return hits;
  }

  #at(place: number): Region {
    return this.regions[place] as Region;
  }
}
