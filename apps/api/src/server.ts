import type { Settings } from '@ranksweep/contract';
import { connectQueue, type QueueAddress } from '@ranksweep/queue';
import { openStore } from '@ranksweep/store';
import type { Logger } from 'pino';
import { isLoopback } from './access/loopback.js';
import { buildApp } from './app.js';
import { removeAbandonedSpools } from './http/spool.js';

export interface ApiOptions {
  readonly settings: Settings;
  readonly logger: Logger;
  readonly queue: QueueAddress;
}

export interface Api {
  readonly url: string;
  close(): Promise<void>;
}

/** How long requests in hand may go on once the API closes. */
const GRACE_MS = 5000;

export async function startApi({ settings, logger, queue: address }: ApiOptions): Promise<Api> {
  const store = openStore(settings.data);
  await store.checkWritable();
  const { limits, data, host, token, webhooks } = settings;
  if (!isLoopback(host) && !token && !(await store.tokens.anyExist())) {
    throw new Error(
      `Without a token the service listens on loopback only, and HOST is ${host}. Run \`ranksweep token create\`, or set RANKSWEEP_TOKEN.`,
    );
  }
  const queue = await connectQueue(address, logger);
  const { backend, embedded } = address;
  const app = buildApp({
    limits,
    data,
    host,
    token,
    webhooks,
    store,
    queue,
    queueServer: { backend, embedded },
    logger,
  });
  const close = async (): Promise<void> => {
    const timer = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
    await app.close();
    clearTimeout(timer);
    await queue.close();
  };
  try {
    const url = await app.listen({ host: settings.host, port: settings.port });
    removeAbandonedSpools().catch((err: unknown) => logger.warn({ err }, 'Old uploads stay'));
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
