import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../errors.js';
import type { Limits } from '../types.js';

const CHUNK_BYTES = 1 << 20;
const HEAD_BYTES = 1 << 16;
const GZIP_MAGIC = 0x1f8b;

/** The bytes of a file, unpacked. */
export interface ByteSource {
  /** The first 64 KiB or more, to tell the format from. */
  readonly head: Buffer;
  /** All bytes, the head included. Can be read once. */
  readonly chunks: AsyncIterable<Buffer>;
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
  const stream = gzipped
    ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), () => {})
    : file;
  let total = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      total += chunk.length;
      if (total > limits.maxUnpackedBytes) {
        throw new InputError(
          'limit-exceeded',
          `The file holds more than the limit of ${limits.maxUnpackedBytes} bytes` +
            `${gzipped ? ' when unpacked' : ''}. Send a part of it, or have the limit raised.`,
        );
      }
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
    return await use({ head, chunks: chunks() });
  } finally {
    await rest.return(undefined);
  }
}
