import { setImmediate } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import {
  byteViews,
  encodeNpyHeader,
  type NpyArrays,
  type NpyType,
  type NpyValues,
  valueCount,
} from '@ranksweep/matrix';
import { allWritten, type Blobs } from './blobs.js';
import { damaged } from './errors.js';
import type { ArrayFile } from './types.js';

const SMALLEST_BLOCK = 2 ** 18;
const MOST_BLOCKS = 256;
/** Bytes that are read, or summed, between two turns of the event loop. */
const STEP_BYTES = 2 ** 23;

function blockBytesFor(bytes: number): number {
  return Math.max(SMALLEST_BLOCK, 2 ** Math.ceil(Math.log2(bytes / MOST_BLOCKS)));
}

function bytesOf(values: NpyValues, start: number, end: number): Uint8Array {
  return new Uint8Array(values.buffer, values.byteOffset + start, end - start);
}

async function sumBlocks(values: NpyValues, blockBytes: number): Promise<number[]> {
  const sums: number[] = [];
  for (let at = 0; at < values.byteLength; at += blockBytes) {
    // Short turns let the write that runs meanwhile go on.
    await setImmediate();
    sums.push(crc32(bytesOf(values, at, Math.min(at + blockBytes, values.byteLength))));
  }
  return sums;
}

export async function writeArray<Type extends NpyType>(
  blobs: Blobs,
  file: Pick<ArrayFile<Type>, 'key' | 'type' | 'shape'>,
  values: NpyArrays[Type],
): Promise<ArrayFile<Type>> {
  if (valueCount(file.shape) !== values.length) {
    throw new RangeError(`${file.key}: ${values.length} values do not fill (${file.shape}).`);
  }
  const header = encodeNpyHeader(file.type, file.shape);
  const blockBytes = blockBytesFor(values.byteLength);
  const [blockCrc32] = await allWritten([
    sumBlocks(values, blockBytes),
    blobs.write(file.key, [header, ...byteViews(values)]),
  ]);
  return {
    ...file,
    headerBytes: header.length,
    headerCrc32: crc32(header),
    blockBytes,
    blockCrc32,
  };
}

async function readBytes(
  blobs: Blobs,
  key: string,
  offset: number,
  target: Uint8Array,
): Promise<Uint8Array> {
  if (await blobs.readInto(key, offset, target)) return target;
  throw damaged(key, 'is missing or cut short');
}

function checkBlocks(file: ArrayFile<NpyType>, offset: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at += file.blockBytes) {
    const expected = file.blockCrc32[(offset + at) / file.blockBytes];
    if (crc32(bytes.subarray(at, at + file.blockBytes)) !== expected) {
      throw damaged(file.key, 'does not match its checksum');
    }
  }
}

/** Fills `target` from value number `first` on. It reads and checks only the blocks it needs. */
export async function readArrayInto<Type extends NpyType, Values extends NpyArrays[Type]>(
  blobs: Blobs,
  file: ArrayFile<Type>,
  target: Values,
  first = 0,
): Promise<Values> {
  const { key, headerBytes, blockBytes } = file;
  const header = await readBytes(blobs, key, 0, new Uint8Array(headerBytes));
  if (crc32(header) !== file.headerCrc32) throw damaged(key, 'has a changed header');

  const fileBytes = valueCount(file.shape) * target.BYTES_PER_ELEMENT;
  const start = first * target.BYTES_PER_ELEMENT;
  const end = start + target.byteLength;
  if (end > fileBytes) throw new RangeError(`${key} has no bytes ${start} to ${end}.`);
  const stepBytes = Math.max(STEP_BYTES, blockBytes);
  for (let at = start; at < end; ) {
    const from = at - (at % blockBytes);
    const wholeBlocks = from === at ? Math.min(stepBytes, end - at - ((end - at) % blockBytes)) : 0;
    const to = wholeBlocks > 0 ? at + wholeBlocks : Math.min(from + blockBytes, fileBytes);
    const wanted = bytesOf(target, at - start, Math.min(to, end) - start);
    // A block that reaches beyond the range is read aside, since only a whole one can be checked.
    const bytes = wanted.length === to - from ? wanted : new Uint8Array(to - from);
    checkBlocks(file, from, await readBytes(blobs, key, headerBytes + from, bytes));
    if (bytes !== wanted) wanted.set(bytes.subarray(at - from, at - from + wanted.length));
    at = to;
  }
  return target;
}
