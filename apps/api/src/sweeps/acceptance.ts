import { messageOf, ServiceError, type Sweep } from '@ranksweep/contract';
import type { NewSweep, SweepRecord } from '@ranksweep/store';
import type { FastifyReply } from 'fastify';
import { createOnce } from '../http/idempotency.js';
import { checkWebhook } from '../webhooks/hosts.js';
import { describeAccepted, describeSweep, queuedSweep } from './status.js';

const RETRY_SECONDS = 15;

/** Resolves once the sweep is counted among those that arrive. */
async function takePlace(reply: FastifyReply, id: string): Promise<void> {
  const { store, arriving, limits } = reply.request.context;
  const own = (): string[] =>
    [...arriving.keys()].filter((other) => arriving.get(other) === store.project);
  // Those that are stored during the read would be in neither list.
  const before = own();
  const marked = await store.sweeps.listMarkedUnfinished();
  if (new Set([...before, ...marked, ...own()]).size < limits.maxQueuedSweeps) {
    arriving.set(id, store.project);
    return;
  }
  reply.header('retry-after', RETRY_SECONDS);
  throw new ServiceError(
    'queue_full',
    `The project has ${limits.maxQueuedSweeps} unfinished sweeps, which is the limit. Wait for some to end, or cancel them.`,
  );
}

async function storeAndQueue(
  reply: FastifyReply,
  id: string,
  request: NewSweep,
): Promise<SweepRecord> {
  const { context, id: requestId } = reply.request;
  if (request.webhookUrl !== undefined)
    checkWebhook(request.webhookUrl, context.webhooks?.hosts ?? []);
  await takePlace(reply, id);
  const sweep = await context.store.sweeps
    .create({ ...request, requestId }, id)
    .finally(() => context.arriving.delete(id));
  context.metrics.accepted.inc({ algorithm: sweep.spec.algorithm });
  reply.log.info({ sweepId: id, project: context.store.project }, 'Accepted a sweep');
  // The sweep is safe in the store: workers queue whatever they find unfinished there.
  await context.queue.enqueue(queuedSweep(context, sweep)).catch((error: unknown) => {
    reply.log.warn(
      { sweepId: id, cause: messageOf(error) },
      'The sweep is stored, and will be queued later',
    );
  });
  return sweep;
}

/** Answers 202 with the sweep that `prepare` describes. `content` stands for the request's body. */
export async function accept(
  reply: FastifyReply,
  content: string | Uint8Array,
  prepare: () => Promise<NewSweep>,
): Promise<Sweep> {
  const { context } = reply.request;
  const { sweeps } = context.store;
  let accepted: Sweep | undefined;
  const made = await createOnce(reply, sweeps, content, async (id) => {
    accepted = describeAccepted(context, await storeAndQueue(reply, id, await prepare()));
  });
  accepted ??= await describeSweep(context, await sweeps.get(made));
  reply.code(202).header('location', `/v1/sweeps/${made}`);
  return accepted;
}
