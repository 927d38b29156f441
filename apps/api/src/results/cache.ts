import type { Store } from '@ranksweep/store';
import { LRUCache } from 'lru-cache';

const CAPACITY_BYTES = 256 * 2 ** 20;
const LIFE_MS = 5 * 60 * 1000;

/** Keeps what is costly to make again for each page. A key must name something that never changes. */
export class Cache {
  readonly #values: LRUCache<string, object>;
  readonly #pending = new Map<string, Promise<object>>();

  /** That of one task must not expire: the timers would keep it alive after the task. */
  constructor({ expires = true }: { expires?: boolean } = {}) {
    const ageing = expires && { ttl: LIFE_MS, ttlAutopurge: true, updateAgeOnGet: true };
    this.#values = new LRUCache({ maxSize: CAPACITY_BYTES, ...ageing });
  }

  async get<Value extends object>(
    key: string,
    make: () => Promise<Value>,
    bytesOf: (value: Value) => number,
  ): Promise<Value> {
    const known = this.#values.get(key) ?? this.#pending.get(key);
    if (known) return known as Value | Promise<Value>;
    const pending = make();
    this.#pending.set(key, pending);
    try {
      const value = await pending;
      // Even the largest is kept, alone: its pages would cost the most.
      this.#values.set(key, value, { size: Math.min(CAPACITY_BYTES, 1024 + bytesOf(value)) });
      return value;
    } finally {
      this.#pending.delete(key);
    }
  }
}

/** All that reading results takes, in the API and in its children alike. */
export interface Reader {
  readonly store: Store;
  readonly cache: Cache;
}
