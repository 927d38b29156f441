import { randomUUID } from 'node:crypto';
import { link, mkdir, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Blobs, ListRange } from './blobs.js';
import { storeFailure, systemCode } from './errors.js';
import { FolderNames } from './folder-names.js';

const STAGING = 'staging';

/** Resolves to undefined where the file is absent. */
async function ifPresent<Result>(key: string, work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return undefined;
    throw storeFailure(error, key);
  }
}

async function writeSynced(path: string, pieces: readonly Uint8Array[]): Promise<void> {
  const file = await open(path, 'wx');
  try {
    for (const piece of pieces) {
      for (let at = 0; at < piece.length; ) at += (await file.write(piece, at)).bytesWritten;
    }
    await file.datasync();
  } finally {
    await file.close();
  }
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot sync a folder.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } finally {
    await folder.close();
  }
}

async function fill(path: string, offset: number, target: Uint8Array): Promise<boolean> {
  const file = await open(path, 'r');
  try {
    for (let at = 0; at < target.length; ) {
      const { bytesRead } = await file.read(target, at, target.length - at, offset + at);
      if (bytesRead === 0) return false;
      at += bytesRead;
    }
    return true;
  } finally {
    await file.close();
  }
}

/** Blobs as files: written under `staging/`, synced, then renamed or linked into place. */
export class FolderBlobs implements Blobs {
  readonly #root: string;
  readonly #names = new FolderNames();

  constructor(root: string) {
    this.#root = root;
  }

  async write(key: string, pieces: readonly Uint8Array[]): Promise<void> {
    await this.#publish(key, pieces, rename);
  }

  /** Unlike a rename, a link fails where the name is taken. */
  create(key: string, pieces: readonly Uint8Array[]): Promise<boolean> {
    return this.#publish(key, pieces, link);
  }

  /** No blob changes in place, so a second name is as good as a copy. */
  async copy(source: string, key: string): Promise<boolean> {
    const path = this.#path(key);
    const linked = mkdir(dirname(path), { recursive: true }).then(async () => {
      await link(this.#path(source), path);
      await Promise.all(this.#foldersAbove(key).map(syncFolder));
      return true;
    });
    return (await ifPresent(key, linked)) ?? false;
  }

  read(key: string): Promise<Buffer | undefined> {
    return ifPresent(key, readFile(this.#path(key)));
  }

  async readInto(key: string, offset: number, target: Uint8Array): Promise<boolean> {
    return (await ifPresent(key, fill(this.#path(key), offset, target))) ?? false;
  }

  async has(key: string): Promise<boolean> {
    return (await ifPresent(key, stat(this.#path(key)))) !== undefined;
  }

  async list(prefix: string, { after = '', limit }: ListRange = {}): Promise<string[]> {
    const names = (await ifPresent(prefix, this.#names.of(this.#path(prefix)))) ?? [];
    const first = names.findIndex((name) => name > after);
    return first < 0 ? [] : names.slice(first, first + (limit ?? names.length));
  }

  async remove(key: string): Promise<void> {
    await ifPresent(key, rm(this.#path(key), { force: true }));
  }

  async removeAll(prefix: string): Promise<void> {
    // The retries outlast a writer that adds a file meanwhile.
    const options = { recursive: true, force: true, maxRetries: 5, retryDelay: 20 };
    await ifPresent(prefix, rm(this.#path(prefix), options));
  }

  async dropUnfinishedWrites(time: number): Promise<void> {
    for (const name of await this.list(STAGING)) {
      const key = `${STAGING}/${name}`;
      const file = await ifPresent(key, stat(this.#path(key)));
      if (file && file.mtimeMs < time) await this.remove(key);
    }
  }

  #path(key: string): string {
    return join(this.#root, key);
  }

  async #publish(key: string, pieces: readonly Uint8Array[], place: typeof link): Promise<boolean> {
    const staged = this.#path(`${STAGING}/${randomUUID()}`);
    const path = this.#path(key);
    try {
      await mkdir(dirname(staged), { recursive: true });
      await writeSynced(staged, pieces);
      await mkdir(dirname(path), { recursive: true });
      await place(staged, path);
      await Promise.all(this.#foldersAbove(key).map(syncFolder));
      return true;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code === 'EEXIST' && syscall === 'link') return false;
      throw storeFailure(error, key);
    } finally {
      // What cannot be removed now falls to `dropUnfinishedWrites`.
      await rm(staged, { force: true }).catch(() => undefined);
    }
  }

  /** Any of them may be new, and a name is durable only once its folder is synced. */
  #foldersAbove(key: string): string[] {
    const parts = key.split('/');
    return parts.map((_, depth) => join(this.#root, ...parts.slice(0, depth)));
  }
}
