import { createHash } from 'node:crypto';
import { readdir, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ServiceError } from '@ranksweep/contract';
import { SCRATCH_PREFIX, type Scratch } from '@ranksweep/matrix';

const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export interface SpooledFile {
  readonly path: string;
  readonly sha256: string;
}

/** Keeps a request's file on disk, for a child process to read. */
export async function spool(scratch: Scratch, chunks: AsyncIterable<Buffer>): Promise<SpooledFile> {
  const hash = createHash('sha256');
  async function* hashed(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      yield chunk;
    }
  }
  try {
    return { path: await scratch.save(hashed()), sha256: hash.digest('hex') };
  } catch (error) {
    throw spoolFailure(error);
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
    if (!name.startsWith(SCRATCH_PREFIX)) continue;
    const path = join(tmpdir(), name);
    const folder = await stat(path).catch(() => undefined);
    const isOurs = folder && folder.uid === (process.getuid?.() ?? folder.uid);
    if (isOurs && folder.mtimeMs < Date.now() - ABANDONED_AFTER_MS) {
      await rm(path, { recursive: true, force: true });
    }
  }
}
