import { readdir, stat } from 'node:fs/promises';

const LONG_LIST = 256;
const KEPT_LISTS = 16;
/** A change within this time of the one before may leave a folder's time as it was. */
const SETTLED_MS = 2000;

/** The sorted names in folders. A long list is kept until its folder changes, so that a page need not read it. */
export class FolderNames {
  readonly #lists = new Map<string, { changedMs: number; names: readonly string[] }>();

  async of(path: string): Promise<readonly string[]> {
    const now = Date.now();
    const { ctimeMs: changedMs } = await stat(path);
    const known = this.#lists.get(path);
    if (known?.changedMs === changedMs) return known.names;
    const names = (await readdir(path)).filter((name) => !name.startsWith('.')).sort();
    if (names.length >= LONG_LIST && changedMs < now - SETTLED_MS) {
      if (this.#lists.size >= KEPT_LISTS) this.#lists.clear();
      this.#lists.set(path, { changedMs, names });
    }
    return names;
  }
}
