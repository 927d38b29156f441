import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { type Limits, ServiceError, type Warning } from '@ranksweep/contract';
import type { FastifyReply } from 'fastify';
import Negotiator from 'negotiator';

export const MEDIA_TYPES = {
  json: 'application/json',
  tsv: 'text/tab-separated-values',
  csv: 'text/csv',
  npy: 'application/x-npy',
  arrow: 'application/vnd.apache.arrow.file',
  svg: 'image/svg+xml',
  png: 'image/png',
  pdf: 'application/pdf',
  zip: 'application/zip',
  h5ad: 'application/x-hdf5',
} as const;

export type Format = keyof typeof MEDIA_TYPES;
export type Source<Item> = Iterable<Item> | AsyncIterable<Item>;
export type Chunks = Source<string | Uint8Array>;

export const TABLE_FORMATS = ['json', 'tsv', 'csv', 'arrow'] as const;

export function isText(format: Format): boolean {
  return /^text\/|json$|xml$/.test(MEDIA_TYPES[format]);
}

const CHUNK_LENGTH = 2 ** 16;

/** The format of the query, else the best that `Accept` names, else JSON. */
export function chooseFormat<Offered extends Format>(
  reply: FastifyReply,
  asked: Offered | undefined,
  offered: readonly Offered[],
): Offered | 'json' {
  if (asked) return asked;
  reply.header('vary', 'Accept');
  const types = offered.map((format) => MEDIA_TYPES[format]);
  const accepted = new Negotiator(reply.request.raw).mediaType(types);
  return offered.find((format) => MEDIA_TYPES[format] === accepted) ?? 'json';
}

/** In a header, which every format has room for. */
export function flagWarnings(reply: FastifyReply, warnings: readonly Warning[] = []): void {
  if (warnings.length > 0)
    reply.header('ranksweep-warnings', [...new Set(warnings.map(({ code }) => code))].join(', '));
}

export function checkJsonSize(values: number, { maxJsonValues }: Limits, remedy: string): void {
  if (values <= maxJsonValues) return;
  throw new ServiceError(
    'json_too_large',
    `The answer has ${values} values, and JSON is limited to ${maxJsonValues}. Ask for ${remedy}.`,
  );
}

/** Gathers short texts into chunks that are worth a write. */
export function* gather(texts: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const text of texts) {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}

/** Drops the first `bytes`: the header of a text that continues another. */
export function* skipBytes(chunks: Iterable<Uint8Array>, bytes: number): Generator<Uint8Array> {
  let left = bytes;
  for (const chunk of chunks) {
    if (left < chunk.length) yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}

export function sendFormat(reply: FastifyReply, format: Format, chunks: Chunks): Promise<void> {
  const charset = isText(format) ? '; charset=utf-8' : '';
  return sendStream(reply, MEDIA_TYPES[format] + charset, chunks);
}

/** A failure before the first chunk becomes a problem; a later one breaks the connection off. */
export async function sendStream(reply: FastifyReply, type: string, chunks: Chunks): Promise<void> {
  await reply.type(type).send(Readable.from(takingTurns(chunks), { objectMode: false }));
}

/** A client that reads as fast as we write would otherwise never let the event loop turn. */
async function* takingTurns(chunks: Chunks): AsyncGenerator<string | Uint8Array> {
  for await (const chunk of chunks) {
    yield chunk;
    await setImmediate();
  }
}
