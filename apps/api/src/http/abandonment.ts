import type { FastifyReply } from 'fastify';

/** Fires once nobody waits for the answer: the client has gone, or has it. */
export function whenAbandoned({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  if (raw.destroyed) controller.abort();
  else raw.once('close', () => controller.abort());
  return controller.signal;
}
