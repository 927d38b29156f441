import { LRUCache } from 'lru-cache';

const CAPACITY_BYTES = 256 * 2 ** 20;
const LIFE_MS = 5 * 60 * 1000;

/** Keeps what is costly to make again for each page. A key must name something that never changes. */
export class Cache {
  readonly #values = new LRUCache<string, object>({
    maxSize: CAPACITY_BYTES,
    ttl: LIFE_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
  });
  readonly #pending = new Map<string, Promise<object>>();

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
