import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { pipeline, Readable } from 'node:stream';

/** No answer came from the service. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
}

const STATUSES_WITHOUT_BODY = [204, 205, 304];

/**
 * Stands in for `fetch`, which keeps a copy of an upload in memory and gives up after five minutes,
 * less than the service may need to read a very large file.
 */
export function send(request: Request): Promise<Response> {
  const { method, signal, body } = request;
  const url = new URL(request.url);
  const open = url.protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    const outgoing = open(url, { method, signal, headers: Object.fromEntries(request.headers) });
    outgoing.on('response', (incoming) => {
      // A refusal can come before the upload is through; the rest is then of no use.
      incoming.on('end', () => outgoing.writableFinished || outgoing.destroy());
      resolve(toResponse(incoming));
    });
    outgoing.on('error', (cause: NodeJS.ErrnoException) => {
      const isCutUpload = body !== null && ['EPIPE', 'ECONNRESET'].includes(cause.code ?? '');
      const remedy = isCutUpload
        ? 'Check that the service is running, and that the request is within its limits.'
        : 'Check the URL, and that the service is running.';
      const message = `No answer from ${url.origin} (${cause.message || cause.code}). ${remedy}`;
      // Reading the signal from the request keeps the request alive, and with it the abort link.
      reject(request.signal.aborted ? signal.reason : new ConnectionError(message, { cause }));
    });
    if (body === null) outgoing.end();
    else pipeline(body, outgoing, (error) => error && outgoing.destroy(error));
  });
}

function toResponse(incoming: IncomingMessage): Response {
  const status = incoming.statusCode as number;
  const headers = Object.entries(incoming.headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  );
  if (!STATUSES_WITHOUT_BODY.includes(status)) {
    return new Response(Readable.toWeb(incoming) as ReadableStream, { status, headers });
  }
  incoming.resume();
  return new Response(null, { status, headers });
}
