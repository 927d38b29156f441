import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import multipart from '@fastify/multipart';
import { type Limits, messageOf, ServiceError } from '@ranksweep/contract';
import { Scratch } from '@ranksweep/matrix';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { needsJson } from './problems.js';
import { type SpooledFile, spool } from './spool.js';

export interface ReceivedFile extends SpooledFile {
  /** The multipart part, or the one that a raw body stands for. */
  readonly part: string;
  readonly name: string | undefined;
}

export type Upload = { readonly json: Uint8Array } | { readonly files: readonly ReceivedFile[] };

const MOST_PARTS = 1000;

const LIMIT_SETTINGS = {
  maxJsonBytes: 'Send the data as files, or raise RANKSWEEP_MAX_JSON_BYTES',
  maxUploadBytes: 'Send it gzipped, or raise RANKSWEEP_MAX_UPLOAD_BYTES',
};

/** Leaves the bodies of this scope's routes unread, for `receiveJson` and `withUpload`. */
export function leaveBodiesUnread(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser('*', (_request, _payload, done) => done(null));
  scope.register(multipart);
}

/** The bytes, unparsed: parsing a large body would hold the event loop. */
export async function receiveJson(request: FastifyRequest, limits: Limits): Promise<Uint8Array> {
  if (!isJson(request)) throw needsJson(request);
  return buffer(meterFor(request, limits, 'maxJsonBytes')(request.raw));
}

/** Receives JSON, the multipart `parts`, or a raw file as the first of them, for `use` alone. */
export async function withUpload<Result>(
  request: FastifyRequest,
  limits: Limits,
  parts: readonly [string, ...string[]],
  use: (upload: Upload) => Promise<Result>,
): Promise<Result> {
  const scratch = new Scratch();
  try {
    let upload: Upload;
    if (isJson(request)) {
      upload = { json: await receiveJson(request, limits) };
    } else if (request.isMultipart()) {
      upload = { files: await receiveParts(request, limits, parts, scratch) };
    } else {
      const file = await spool(scratch, meterFor(request, limits, 'maxUploadBytes')(request.raw));
      upload = { files: [{ part: parts[0], name: undefined, ...file }] };
    }
    // The socket is silent for as long as the reading takes.
    request.raw.socket.setTimeout?.(0);
    return await use(upload);
  } finally {
    await scratch.remove();
  }
}

/** The same for two requests that send the same. */
export function contentOf(upload: Upload): string | Uint8Array {
  return 'json' in upload
    ? upload.json
    : upload.files.map(({ part, sha256 }) => `${part} ${sha256}`).join();
}

function isJson({ headers }: FastifyRequest): boolean {
  return /^application\/json\s*(;|$)/i.test(headers['content-type'] ?? '');
}

/** Passes on the streams of one request until they pass the limit together. */
function meterFor(
  { headers }: FastifyRequest,
  limits: Limits,
  limit: keyof typeof LIMIT_SETTINGS,
): (stream: Readable) => AsyncGenerator<Buffer> {
  const check = (bytes: number): void => {
    if (bytes <= limits[limit]) return;
    throw new ServiceError(
      'limit_exceeded',
      `The body has at least ${bytes} bytes; the limit is ${limits[limit]}. ${LIMIT_SETTINGS[limit]}.`,
    );
  };
  check(Number(headers['content-length'] ?? 0));
  let received = 0;
  return async function* meter(stream: Readable): AsyncGenerator<Buffer> {
    try {
      // The request must outlive a refusal, or the answer would have no socket.
      for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
        received += chunk.length;
        check(received);
        yield chunk;
      }
    } catch (error) {
      throw 'syscall' in Object(error) ? error : brokenBody(error);
    }
  };
}

function brokenBody(error: unknown): ServiceError {
  if (error instanceof ServiceError) return error;
  return new ServiceError(
    'invalid_request',
    `The body is cut short or malformed (${messageOf(error)}). Send it again; let the HTTP client set the Content-Type of a multipart body.`,
  );
}

async function receiveParts(
  request: FastifyRequest,
  limits: Limits,
  parts: readonly [string, ...string[]],
  scratch: Scratch,
): Promise<ReceivedFile[]> {
  const meter = meterFor(request, limits, 'maxUploadBytes');
  const files: ReceivedFile[] = [];
  try {
    // The meter enforces the size, where the plugin would cut a file short.
    const fileSize = Number.MAX_SAFE_INTEGER;
    const options = { limits: { fileSize, parts: MOST_PARTS }, isPartAFile: (): boolean => true };
    for await (const { fieldname: part, filename, file } of request.files(options)) {
      if (!parts.includes(part)) {
        throw new ServiceError(
          'unknown_field',
          `The body has the unknown part ${JSON.stringify(part)}. The known parts are ${parts.join(', ')}; options go in the query.`,
          { place: { field: part } },
        );
      }
      files.push({ part, name: filename, ...(await spool(scratch, meter(file))) });
    }
  } catch (error) {
    throw brokenBody(error);
  }
  if (files.some(({ part }) => part === parts[0])) return files;
  throw new ServiceError(
    'invalid_request',
    `The body has no part "${parts[0]}". Send the file under that name, as in curl -F ${parts[0]}=@FILE.`,
    { place: { field: parts[0] } },
  );
}
