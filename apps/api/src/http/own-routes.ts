import type { FastifyRequest } from 'fastify';

/** The body that the service answers a GET of `url` with, to the sender of `request`. */
export async function* streamOwnRoute(
  request: FastifyRequest,
  url: string,
): AsyncGenerator<Uint8Array> {
  const answer = await request.server.inject({ url, payloadAsStream: true });
  if (answer.statusCode !== 200) throw new Error(`${url} answered ${answer.statusCode}.`);
  yield* answer.stream();
}
