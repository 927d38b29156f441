import type { ExperimentRecord } from '@ranksweep/store';
import type { FastifyReply } from 'fastify';
import { whenAbandoned } from '../http/abandonment.js';
import { createOnce } from '../http/idempotency.js';

/** Answers 201 with the experiment that `create` has a child process store under `id`. */
export async function createInChild(
  reply: FastifyReply,
  content: string | Uint8Array,
  create: (id: string, options: { signal: AbortSignal }) => Promise<ExperimentRecord>,
): Promise<ExperimentRecord> {
  const { experiments } = reply.request.context.store;
  const made = await createOnce(reply, experiments, content, (id) =>
    create(id, { signal: whenAbandoned(reply) }).catch(async (error: unknown) => {
      // A child that died could not clean up. What stays now falls to the store's `tidy`.
      await experiments.discard(id).catch(() => undefined);
      throw error;
    }),
  );
  const experiment = await experiments.get(made);
  reply.code(201).header('location', `/v1/experiments/${made}`);
  return experiment;
}
