import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../errors.js';

/** The service removes old folders with this prefix, which a killed process leaves. */
export const SCRATCH_PREFIX = 'ranksweep-upload-';

/** Temporary files. They are numbered, so no name from an input becomes a path. */
export class Scratch {
  #folder: Promise<string> | undefined;
  #files = 0;

  async newPath(): Promise<string> {
    const name = String(this.#files++);
    this.#folder ??= mkdtemp(join(tmpdir(), SCRATCH_PREFIX));
    return join(await this.#folder, name);
  }

  async save(
    chunks: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>,
  ): Promise<string> {
    const path = await this.newPath();
    await pipeline(chunks, createWriteStream(path, { highWaterMark: 2 ** 20 }));
    return path;
  }

  async remove(): Promise<void> {
    const folder = await this.#folder?.catch(() => undefined);
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}

export async function withScratch<Result>(
  use: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  const scratch = new Scratch();
  try {
    return await use(scratch);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
    throw new InputError(
      'limit-exceeded',
      "The file does not fit the server's temporary folder when unpacked. Send a part of it, or have TMPDIR moved.",
    );
  } finally {
    await scratch.remove();
  }
}
