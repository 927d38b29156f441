import { createHash } from 'node:crypto';
import type { FastifyReply } from 'fastify';
import { invalidField } from './validation.js';

interface Records {
  newId(): string;
  has(id: string): Promise<boolean>;
}

/**
 * Runs `create` with a new id, unless the request's Idempotency-Key has done so before. `content`
 * stands for the body. Resolves to the id that holds.
 */
export async function createOnce(
  reply: FastifyReply,
  records: Records,
  content: string | Uint8Array,
  create: (id: string) => Promise<unknown>,
): Promise<string> {
  const { headers, url, context } = reply.request;
  const key = headers['idempotency-key'];
  const id = records.newId();
  if (key === undefined) return create(id).then(() => id);
  if (typeof key !== 'string' || !/^[ -~]{1,255}$/.test(key)) {
    throw invalidField(
      'Idempotency-Key',
      'The header Idempotency-Key takes 1 to 255 ASCII characters, such as a UUID.',
    );
  }
  const fingerprint = createHash('sha256').update(`${url}\n`).update(content).digest('hex');
  const holding = await context.store.claims.once(key, {
    fingerprint,
    id,
    create: () => create(id),
    exists: (other) => records.has(other),
  });
  if (holding !== id) reply.header('idempotent-replayed', 'true');
  return holding;
}
