import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../errors.js';
import type { Limits } from '../types.js';
import type { Scratch } from './scratch.js';

const CHUNK_BYTES = 1 << 20;
const HEAD_BYTES = 1 << 16;
const GZIP_MAGIC = 0x1f8b;
/** Deflate reaches 1,032 on one repeated byte. Data stays far below, so this need not wait for the limit. */
const MOST_EXPANSION = 900;
const JUDGED_BYTES = 2 ** 27;

/** The bytes of a file, unpacked. */
export interface ByteSource {
  /** The first 64 KiB or more, to tell the format from. */
  readonly head: Buffer;
  /** All bytes, the head included. Can be read once. */
  readonly chunks: AsyncIterable<Buffer>;
  /** In place of `chunks`: the same bytes as a file, for formats that are not read front to back. */
  asFile(scratch: Scratch): Promise<string>;
}

export function checkExpansion(unpacked: number, packed: number): void {
  if (unpacked <= JUDGED_BYTES || unpacked <= MOST_EXPANSION * packed) return;
  throw new InputError(
    'limit-exceeded',
    `The file unpacks to over ${MOST_EXPANSION} times its size, so it holds little but repeats. If it is a matrix of mostly zeros, send it as Matrix Market.`,
  );
}

export function checkUnpackedBytes(bytes: number, { maxUnpackedBytes }: Limits): void {
  if (bytes <= maxUnpackedBytes) return;
  throw new InputError(
    'limit-exceeded',
    `The file holds more than the limit of ${maxUnpackedBytes} bytes when unpacked. Send a part of it, or have the limit raised.`,
  );
}

async function isGzipped(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0);
    return buffer.readUInt16BE() === GZIP_MAGIC;
  } finally {
    await file.close();
  }
}

async function* unpack(path: string, limits: Limits): AsyncGenerator<Buffer> {
  const gzipped = await isGzipped(path);
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  // A failure of either stream reaches the loop below, so the callback has nothing to do.
  const gunzip = gzipped ? createGunzip({ chunkSize: CHUNK_BYTES }) : undefined;
  const stream = gunzip ? pipeline(file, gunzip, () => {}) : file;
  let total = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      total += chunk.length;
      checkUnpackedBytes(total, limits);
      if (gunzip) checkExpansion(total, gunzip.bytesWritten);
      yield chunk;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new InputError(
      'damaged-file',
      `The gzip data is damaged or cut short (${message}). Compress or copy the file again.`,
    );
  }
}

/** Opens a file, gzipped or not, for the length of `use`. */
export async function withSource<Result>(
  path: string,
  limits: Limits,
  use: (source: ByteSource) => Promise<Result>,
): Promise<Result> {
  const rest = unpack(path, limits);
  try {
    let head = Buffer.alloc(0);
    while (head.length < HEAD_BYTES) {
      const next = await rest.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
    if (head.length === 0) throw new InputError('empty-input', 'The file is empty.');
    async function* chunks(): AsyncGenerator<Buffer> {
      yield head;
      yield* rest;
    }
    const asFile = async (scratch: Scratch): Promise<string> =>
      (await isGzipped(path)) ? scratch.save(chunks()) : path;
    return await use({ head, chunks: chunks(), asFile });
  } finally {
    await rest.return(undefined);
  }
}
