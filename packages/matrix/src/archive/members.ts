import { once } from 'node:events';
import { crc32 } from 'node:zlib';
import type { ReadEntry } from 'tar';
import { InputError } from '../errors.js';
import type { Scratch } from '../read/scratch.js';
import { type ByteSource, checkExpansion, checkUnpackedBytes } from '../read/source.js';
import type { Limits } from '../types.js';

const MOST_MEMBERS = 1000;

/** A file in an archive. Its name only labels it. */
export interface Member {
  readonly name: string;
  readonly bytes: number;
  /** Resolves to the path of a temporary copy. */
  extract(): Promise<string>;
}

export function isZip(start: string): boolean {
  return ['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'].some((magic) => start.startsWith(magic));
}

export function isTar(start: string): boolean {
  return start.startsWith('ustar', 257) && start.slice(0, 257).includes('\0');
}

/** What macOS and Windows add to an archive. */
function isClutter(name: string): boolean {
  return /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$)/.test(name);
}

function checkCount(members: number): void {
  if (members <= MOST_MEMBERS) return;
  throw new InputError(
    'limit-exceeded',
    `The archive has more than ${MOST_MEMBERS} entries. Pack the matrix alone.`,
  );
}

async function asArchiveFault<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError || (error as NodeJS.ErrnoException).code === 'ENOSPC')
      throw error;
    throw new InputError(
      'damaged-file',
      `The archive is damaged, cut short or encrypted (${(error as Error).message}). Pack or copy it again.`,
    );
  }
}

/** The stated sizes are checked before anything is unpacked, and each member is held to its own. */
export async function withZipMembers<Result>(
  path: string,
  limits: Limits,
  scratch: Scratch,
  use: (members: Member[]) => Promise<Result>,
): Promise<Result> {
  const { default: yauzl } = await import('yauzl');
  const zip = await asArchiveFault(() =>
    yauzl.openPromise(path, { autoClose: false, decodeStrings: false }),
  );
  try {
    checkCount(zip.entryCount);
    const members: Member[] = [];
    let total = 0;
    await asArchiveFault(async () => {
      for await (const entry of zip.eachEntry()) {
        const name = String(entry.fileName).replaceAll('\\', '/');
        if (name.endsWith('/') || isClutter(name)) continue;
        total += entry.uncompressedSize;
        checkUnpackedBytes(total, limits);
        checkExpansion(total, zip.fileSize);
        async function* checked(): AsyncGenerator<Buffer> {
          let sum = 0;
          for await (const chunk of await zip.openReadStreamPromise(entry)) {
            sum = crc32(chunk, sum);
            yield chunk;
          }
          if (sum !== entry.crc32) throw new Error('a checksum does not match');
        }
        members.push({
          name,
          bytes: entry.uncompressedSize,
          extract: () => asArchiveFault(() => scratch.save(checked())),
        });
      }
    });
    return await use(members);
  } finally {
    zip.close();
  }
}

/** A tar file has no list of its members, so all are unpacked as they pass. */
export async function tarMembers(
  source: ByteSource,
  limits: Limits,
  scratch: Scratch,
): Promise<Member[]> {
  const { Parser } = await import('tar');
  const members: Member[] = [];
  const copies: Promise<unknown>[] = [];
  const stop = new AbortController();
  const { signal } = stop;
  const fail = (error: unknown): void => stop.abort(error);
  let [entries, total] = [0, 0];
  const parser = new Parser({ strict: true });
  parser.on('error', fail);
  parser.on('entry', (entry: ReadEntry) => {
    try {
      total += entry.size;
      checkCount(++entries);
      checkUnpackedBytes(total, limits);
    } catch (error) {
      fail(error);
    }
    if (signal.aborted || !/File$/.test(entry.type) || isClutter(entry.path))
      return void entry.resume();
    const copy = scratch.save(entry);
    copies.push(copy.catch(fail));
    members.push({ name: entry.path.replace(/^\.\//, ''), bytes: entry.size, extract: () => copy });
  });
  await asArchiveFault(async () => {
    try {
      for await (const chunk of source.chunks) {
        if (!parser.write(chunk)) await once(parser, 'drain', { signal });
        signal.throwIfAborted();
      }
      const ended = once(parser, 'end', { signal });
      parser.end();
      await ended;
      await Promise.all(copies);
      signal.throwIfAborted();
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    }
  });
  return members;
}
