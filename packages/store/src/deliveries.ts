import type { Blobs } from './blobs.js';
import { Collection } from './collection.js';
import { isId, randomToken } from './ids.js';
import { encodeManifest, readManifest } from './manifests.js';
import type { SweepRecord } from './types.js';

export const UNDELIVERED = 'undelivered';

export interface DeliveryAttempt {
  /** Counts from 1. */
  readonly number: number;
  /** When another may begin, in milliseconds since 1970. */
  readonly nextAt: number;
}

/** The webhooks that are still owed, and the attempts at each. */
export class Deliveries {
  readonly #sweeps: Collection<SweepRecord>;

  constructor(private readonly blobs: Blobs) {
    this.#sweeps = new Collection(blobs, 'sweep');
  }

  async listOwed(): Promise<string[]> {
    return (await this.blobs.list(UNDELIVERED)).filter(isId);
  }

  async lastAttempt(id: string): Promise<DeliveryAttempt | undefined> {
    const { length } = await this.blobs.list(this.#sweeps.key(id, 'deliveries'));
    return readManifest<DeliveryAttempt>(this.blobs, this.#key(id, length));
  }

  /** False where another process has begun this attempt. */
  begin(id: string, attempt: DeliveryAttempt): Promise<boolean> {
    const claim = encodeManifest({ ...attempt, by: randomToken() });
    return this.#sweeps.writeWithin(id, () =>
      this.blobs.create(this.#key(id, attempt.number), claim),
    );
  }

  postpone(id: string, attempt: DeliveryAttempt): Promise<void> {
    return this.#sweeps.writeWithin(id, () =>
      this.blobs.write(this.#key(id, attempt.number), encodeManifest(attempt)),
    );
  }

  settle(id: string): Promise<void> {
    return this.blobs.remove(`${UNDELIVERED}/${id}`);
  }

  #key(id: string, number: number): string {
    return this.#sweeps.key(id, `deliveries/${number}.json`);
  }
}
