import { randomUUID } from 'node:crypto';
import type { FastifyRequest } from 'fastify';

const MARK = randomUUID();

/** Such a request is a part of another, which has been counted. */
export function isOwnRequest({ headers }: FastifyRequest): boolean {
  return headers['ranksweep-own'] === MARK;
}

/** The body that the service answers a GET of `url` with, to the sender of `request`. */
export async function* streamOwnRoute(
  request: FastifyRequest,
  url: string,
): AsyncGenerator<Uint8Array> {
  const { authorization } = request.headers;
  const headers = {
    ...(authorization && { authorization }),
    'ranksweep-own': MARK,
    'x-request-id': request.id,
  };
  const answer = await request.server.inject({ url, headers, payloadAsStream: true });
  if (answer.statusCode !== 200) throw new Error(`${url} answered ${answer.statusCode}.`);
  yield* answer.stream();
}
