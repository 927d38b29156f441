import { createWriteStream } from 'node:fs';
import { mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ServiceError } from '@ranksweep/contract';

const PREFIX = 'ranksweep-upload-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;
const WRITE_BYTES = 2 ** 20;

/** The files of one request, kept on disk for a child process to read. */
export class Spool {
  #folder: string | undefined;
  #files = 0;

  /** Resolves to the file's path, in which no name of the client's has a part. */
  async save(chunks: AsyncIterable<Buffer>): Promise<string> {
    try {
      this.#folder ??= await mkdtemp(join(tmpdir(), PREFIX));
      const path = join(this.#folder, String(this.#files++));
      await pipeline(chunks, createWriteStream(path, { highWaterMark: WRITE_BYTES }));
      return path;
    } catch (error) {
      throw spoolFailure(error);
    }
  }

  async remove(): Promise<void> {
    if (this.#folder) await rm(this.#folder, { recursive: true, force: true });
  }
}

function spoolFailure(error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall !== 'mkdtemp' && syscall !== 'open' && syscall !== 'write') return error;
  return new ServiceError(
    code === 'ENOSPC' || code === 'EDQUOT' ? 'store_full' : 'store_unavailable',
    `The upload could not be kept in the temporary folder (${code}). Set TMPDIR to a writable folder with room for it.`,
    { cause: error },
  );
}

/** Removes what an API left that was killed during an upload. */
export async function removeAbandonedSpools(): Promise<void> {
  for (const name of await readdir(tmpdir())) {
    if (!name.startsWith(PREFIX)) continue;
    const path = join(tmpdir(), name);
    const folder = await stat(path).catch(() => undefined);
    const isOurs = folder && folder.uid === (process.getuid?.() ?? folder.uid);
    if (isOurs && folder.mtimeMs < Date.now() - ABANDONED_AFTER_MS) {
      await rm(path, { recursive: true, force: true });
    }
  }
}
