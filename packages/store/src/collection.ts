import { type Page, ServiceError } from '@ranksweep/contract';
import type { Blobs } from './blobs.js';
import { isId, newId, timeOfId } from './ids.js';
import { encodeManifest, readManifest } from './manifests.js';
import type { PageRequest } from './types.js';

const READS_AT_ONCE = 32;

const KINDS = {
  experiment: { prefix: 'exp', absent: 'experiment_not_found' },
  sweep: { prefix: 'swp', absent: 'sweep_not_found' },
  'marker-list': { prefix: 'mrk', absent: 'marker_list_not_found' },
} as const;
type Kind = keyof typeof KINDS;

/** Maps a few items at a time, since each read holds a file open. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let at = 0; at < items.length; at += READS_AT_ONCE) {
    results.push(...(await Promise.all(items.slice(at, at + READS_AT_ONCE).map(map))));
  }
  return results;
}

/**
 * Records of one kind, a folder each. A record exists while its manifest does: that is written
 * last and removed first. A mark under `changing/` lets `tidy` find what a crash leaves between.
 */
export class Collection<Item> {
  readonly #blobs: Blobs;
  readonly #kind: Kind;

  constructor(blobs: Blobs, kind: Kind) {
    this.#blobs = blobs;
    this.#kind = kind;
  }

  key(id: string, name?: string): string {
    if (!isId(id)) throw this.notFound(id);
    return `${this.#kind}s/${id}${name ? `/${name}` : ''}`;
  }

  notFound(id: string): ServiceError {
    return new ServiceError(
      KINDS[this.#kind].absent,
      `There is no ${this.#kind.replace('-', ' ')} with the id "${id}". GET /v1/${this.#kind}s lists them.`,
    );
  }

  newId(): string {
    return newId(KINDS[this.#kind].prefix);
  }

  /** `build` writes the record's other files and returns its manifest. */
  async create(build: (id: string) => Promise<Item>, id: string = this.newId()): Promise<Item> {
    try {
      await this.#blobs.write(this.#markKey(id), []);
      const item = await build(id);
      await this.#blobs.write(this.#manifestKey(id), encodeManifest(item));
      await this.#blobs.remove(this.#markKey(id));
      return item;
    } catch (error) {
      // The first failure is the one to report; `tidy` removes whatever stays.
      await this.erase(id).catch(() => undefined);
      throw error;
    }
  }

  async has(id: string): Promise<boolean> {
    return isId(id) && this.#blobs.has(this.#manifestKey(id));
  }

  async get(id: string): Promise<Item> {
    const item = await readManifest<Item>(this.#blobs, this.#manifestKey(id));
    if (!item) throw this.notFound(id);
    return item;
  }

  /** Newest first. `index` is a prefix that holds an entry named after each id. */
  async list({ limit, cursor }: PageRequest, index = `${this.#kind}s`): Promise<Page<Item>> {
    if (cursor !== undefined && !isId(cursor)) {
      throw new ServiceError(
        'invalid_request',
        `The query's cursor "${cursor}" is not one of this list. Pass the nextCursor of the page before.`,
        { place: { field: 'cursor' } },
      );
    }
    const found: { id: string; item: Item }[] = [];
    // One more than asked tells whether a further page exists.
    for (let after = cursor; found.length <= limit; ) {
      const names = await this.#blobs.list(index, { after, limit: limit + 1 - found.length });
      if (names.length === 0) break;
      const read = await mapInTurns(names.filter(isId), async (id) => {
        const item = await readManifest<Item>(this.#blobs, this.#manifestKey(id));
        return item ? [{ id, item }] : [];
      });
      found.push(...read.flat());
      after = names.at(-1);
    }
    return {
      items: found.slice(0, limit).map(({ item }) => item),
      nextCursor: found.length > limit ? (found[limit - 1]?.id ?? null) : null,
    };
  }

  /** Runs a write into a record's folder, and takes it back if the record was deleted meanwhile. */
  async writeWithin<Result>(id: string, write: () => Promise<Result>): Promise<Result> {
    if (!(await this.has(id))) throw this.notFound(id);
    const written = write();
    await Promise.allSettled([written]);
    if (await this.has(id)) return written;
    await this.#blobs.removeAll(this.key(id));
    throw this.notFound(id);
  }

  /** Runs a read, so that files lost to a delete meanwhile are not reported as damage. */
  async readWithin<Result>(id: string, read: () => Promise<Result>): Promise<Result> {
    try {
      return await read();
    } catch (error) {
      throw (await this.has(id)) ? error : this.notFound(id);
    }
  }

  /** `dropDependents` runs once the record is gone, while its other files are still there. */
  async delete(id: string, dropDependents: () => Promise<void>): Promise<void> {
    if (!(await this.has(id))) throw this.notFound(id);
    // The mark only serves `tidy`, and deleting must work on a full disk.
    await this.#blobs.write(this.#markKey(id), []).catch(() => undefined);
    await this.#blobs.remove(this.#manifestKey(id));
    await dropDependents();
    await this.erase(id);
  }

  /** Ends the creations and deletions that were cut off, of records from before `time`. */
  async tidy(time: number, dropDependents: (id: string) => Promise<void>): Promise<void> {
    for (const id of await this.#blobs.list(`changing/${this.#kind}s`)) {
      if (!isId(id) || timeOfId(id) >= time) continue;
      if (await this.has(id)) {
        await this.#blobs.remove(this.#markKey(id));
      } else {
        await dropDependents(id);
        await this.erase(id);
      }
    }
  }

  /** Removes whatever there is of a record. */
  async erase(id: string): Promise<void> {
    await this.#blobs.remove(this.#manifestKey(id));
    await this.#blobs.removeAll(this.key(id));
    await this.#blobs.remove(this.#markKey(id));
  }

  #manifestKey(id: string): string {
    return this.key(id, `${this.#kind}.json`);
  }

  #markKey(id: string): string {
    return `changing/${this.#kind}s/${id}`;
  }
}
