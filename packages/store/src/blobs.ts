/**
 * What the store needs of a medium. Keys are paths with `/`. A blob appears whole or not at all,
 * and is durable once its write resolves.
 */
export interface Blobs {
  write(key: string, pieces: readonly Uint8Array[]): Promise<void>;
  /** False, with nothing changed, where the key exists. */
  create(key: string, pieces: readonly Uint8Array[]): Promise<boolean>;
  /** False where there is no `source`. The copy outlives it. */
  copy(source: string, key: string): Promise<boolean>;
  read(key: string): Promise<Buffer | undefined>;
  /** False where the blob is absent or ends before `target` is full. */
  readInto(key: string, offset: number, target: Uint8Array): Promise<boolean>;
  has(key: string): Promise<boolean>;
  /** The names directly under `prefix`, ascending. */
  list(prefix: string, range?: ListRange): Promise<string[]>;
  remove(key: string): Promise<void>;
  /** Removes everything under `prefix`. */
  removeAll(prefix: string): Promise<void>;
  /** Drops what is left of writes that were cut off before `time`. */
  dropUnfinishedWrites(time: number): Promise<void>;
}

export interface ListRange {
  readonly after?: string | undefined;
  readonly limit?: number;
}

/** `Promise.all`, but it lets every write end first, so that a clean-up misses none. */
export async function allWritten<Writes extends readonly unknown[] | []>(
  writes: Writes,
): Promise<{ -readonly [Index in keyof Writes]: Awaited<Writes[Index]> }> {
  await Promise.allSettled(writes);
  return Promise.all(writes);
}
