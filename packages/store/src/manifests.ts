import { crc32 } from 'node:zlib';
import { ServiceError } from '@ranksweep/contract';
import type { Blobs } from './blobs.js';
import { damaged } from './errors.js';

export const FORMAT_VERSION = 1;

/** The checksum covers the bytes of `data`, so that no reader has to print JSON as we do. */
const HEAD = /^\{"format":(\d+),"crc32":(\d+),"data":/;
const VERSION = /^\{"format":(\d+),/;
const LONGEST_HEAD = 64;
const TAIL = Buffer.from('}\n');

export function encodeManifest(data: unknown): Uint8Array[] {
  const body = Buffer.from(JSON.stringify(data));
  const head = Buffer.from(`{"format":${FORMAT_VERSION},"crc32":${crc32(body)},"data":`);
  return [Buffer.concat([head, body, TAIL])];
}

/** The version and the checksum vouch for the type. */
export async function readManifest<Data>(blobs: Blobs, key: string): Promise<Data | undefined> {
  const bytes = await blobs.read(key);
  if (!bytes) return undefined;
  const start = bytes.toString('latin1', 0, LONGEST_HEAD);
  const version = Number(VERSION.exec(start)?.[1]);
  if (version > FORMAT_VERSION) {
    throw new ServiceError(
      'store_version_unsupported',
      `The stored file ${key} has format version ${version}, and this Ranksweep reads up to version ${FORMAT_VERSION}. Upgrade Ranksweep.`,
    );
  }
  const head = HEAD.exec(start);
  if (!head || version < 1) throw damaged(key, 'does not start as a manifest does');
  const body = bytes.subarray(head[0].length, -TAIL.length);
  if (crc32(body) !== Number(head[2]) || !bytes.subarray(-TAIL.length).equals(TAIL)) {
    throw damaged(key, 'does not match its checksum');
  }
  return JSON.parse(body.toString()) as Data;
}

export async function requireManifest<Data>(blobs: Blobs, key: string): Promise<Data> {
  const data = await readManifest<Data>(blobs, key);
  if (data === undefined) throw damaged(key, 'is missing');
  return data;
}

/** The start of a manifest, which holds its checksum. Its data must be 32 bytes or longer. */
export async function readRevision(blobs: Blobs, key: string): Promise<string> {
  const start = Buffer.alloc(LONGEST_HEAD);
  if (!(await blobs.readInto(key, 0, start))) throw damaged(key, 'is missing or cut short');
  return start.toString('latin1');
}
