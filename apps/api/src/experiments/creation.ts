import type { ExperimentRecord } from '@ranksweep/store';
import type { FastifyReply } from 'fastify';
import type { Context } from '../context.js';
import { whenAbandoned } from '../http/abandonment.js';

/** Answers 201 with the experiment that `create` has a child process store under `id`. */
export async function createInChild(
  { store }: Context,
  reply: FastifyReply,
  create: (id: string, options: { signal: AbortSignal }) => Promise<ExperimentRecord>,
): Promise<ExperimentRecord> {
  const id = store.experiments.newId();
  try {
    const experiment = await create(id, { signal: whenAbandoned(reply) });
    reply.code(201).header('location', `/v1/experiments/${id}`);
    return experiment;
  } catch (error) {
    // A child that died could not clean up. What stays now falls to the store's `tidy`.
    await store.experiments.discard(id).catch(() => undefined);
    throw error;
  }
}
