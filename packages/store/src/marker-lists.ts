import type { MarkerList, MarkerSet, Page, UnmappedMarker } from '@ranksweep/contract';
import type { Blobs } from './blobs.js';
import { Collection } from './collection.js';
import { encodeManifest, requireManifest } from './manifests.js';
import type { PageRequest } from './types.js';

export interface MarkerContent {
  readonly sets: readonly MarkerSet[];
  /** What the steps that made the list could not find in an experiment. */
  readonly unmapped: readonly UnmappedMarker[];
}

const CONTENT = 'sets.json';

/** A list never changes once it is made. */
export class MarkerLists {
  readonly #blobs: Blobs;
  readonly #records: Collection<MarkerList>;

  constructor(blobs: Blobs) {
    this.#blobs = blobs;
    this.#records = new Collection(blobs, 'marker-list');
  }

  newId(): string {
    return this.#records.newId();
  }

  create(
    head: Pick<MarkerList, 'id' | 'name' | 'source' | 'warnings'>,
    content: MarkerContent,
  ): Promise<MarkerList> {
    const { sets } = content;
    const features = sets.flatMap((set) => set.features);
    return this.#records.create(async (id) => {
      await this.#blobs.write(this.#records.key(id, CONTENT), encodeManifest(content));
      return {
        ...head,
        sets: sets.length,
        markers: features.length,
        features: new Set(features).size,
        hasScores: sets.some(({ scores }) => scores?.some((score) => score !== null)),
        createdAt: new Date().toISOString(),
      };
    }, head.id);
  }

  has(id: string): Promise<boolean> {
    return this.#records.has(id);
  }

  get(id: string): Promise<MarkerList> {
    return this.#records.get(id);
  }

  list(page: PageRequest): Promise<Page<MarkerList>> {
    return this.#records.list(page);
  }

  read(id: string): Promise<MarkerContent> {
    return this.#records.readWithin(id, () =>
      requireManifest<MarkerContent>(this.#blobs, this.#records.key(id, CONTENT)),
    );
  }

  delete(id: string): Promise<void> {
    return this.#records.delete(id, async () => undefined);
  }

  tidy(time: number): Promise<void> {
    return this.#records.tidy(time, async () => undefined);
  }
}
