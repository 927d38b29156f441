import { setTimeout as sleep } from 'node:timers/promises';
import { ServiceError } from '@ranksweep/contract';
import type { Blobs } from './blobs.js';
import { timeOfId } from './ids.js';
import { encodeManifest, readManifest } from './manifests.js';
import { hashOf } from './tokens.js';

const FOLDER = 'idempotency';
const KEPT_MS = 7 * 24 * 60 * 60 * 1000;
const BEAT_MS = 2000;
/** A claim that has not changed for this long, on the waiter's own clock, has lost its process. */
const SILENCE_MS = 10_000;
const POLL_MS = 50;

interface Claim {
  readonly fingerprint: string;
  /** Of what it creates. */
  readonly id: string;
  readonly state: 'working' | 'done' | 'failed';
  readonly beat: number;
}

export interface Creation {
  /** Of the request, to tell a repeat from another use of its key. */
  readonly fingerprint: string;
  readonly id: string;
  create(): Promise<unknown>;
  exists(id: string): Promise<boolean>;
}

/** Idempotency keys. Each attempt under a key is a numbered file, which one process alone can create. */
export class Claims {
  constructor(private readonly blobs: Blobs) {}

  /** Resolves to the id of what the key stands for, whether this call or an earlier one made it. */
  async once(key: string, creation: Creation): Promise<string> {
    const { fingerprint, id } = creation;
    const own: Claim = { fingerprint, id, state: 'working', beat: 0 };
    for (let attempt = 0; ; attempt++) {
      const file = `${FOLDER}/${hashOf(key)}/${attempt}.json`;
      if (await this.blobs.create(file, encodeManifest(own)))
        return this.#hold(file, own, creation);
      const earlier = await this.#outcome(file, creation);
      if (!earlier) continue;
      if (earlier.fingerprint === fingerprint) return earlier.id;
      throw new ServiceError(
        'idempotency_key_reused',
        `This Idempotency-Key made ${earlier.id} from another request. Send a new key for each new request.`,
      );
    }
  }

  async tidy(now: number): Promise<void> {
    for (const hash of await this.blobs.list(FOLDER)) {
      const last = (await this.blobs.list(`${FOLDER}/${hash}`)).at(-1);
      const claim = last && (await readManifest<Claim>(this.blobs, `${FOLDER}/${hash}/${last}`));
      if (claim && timeOfId(claim.id) < now - KEPT_MS)
        await this.blobs.removeAll(`${FOLDER}/${hash}`);
    }
  }

  async #hold(file: string, claim: Claim, { create }: Creation): Promise<string> {
    let writes = Promise.resolve();
    // A failed write costs no more than a wait: others also look for the thing itself.
    const note = (state: Claim['state']): Promise<void> => {
      const changed = encodeManifest({ ...claim, state, beat: Date.now() });
      writes = writes.then(() => this.blobs.write(file, changed)).catch(() => undefined);
      return writes;
    };
    const beating = setInterval(note, BEAT_MS, 'working');
    try {
      await create().finally(() => clearInterval(beating));
    } catch (error) {
      await note('failed');
      throw error;
    }
    await note('done');
    return claim.id;
  }

  /** Waits for another attempt to end. Undefined if it made nothing. */
  async #outcome(file: string, { exists }: Creation): Promise<Claim | undefined> {
    let [beat, heardAt] = [-1, 0];
    for (;;) {
      const claim = await readManifest<Claim>(this.blobs, file);
      if (!claim || claim.state === 'failed') return undefined;
      if (claim.state === 'done' || (await exists(claim.id))) return claim;
      if (claim.beat !== beat) [beat, heardAt] = [claim.beat, performance.now()];
      if (performance.now() - heardAt > SILENCE_MS) return undefined;
      await sleep(POLL_MS);
    }
  }
}
