import type { Settings } from '@ranksweep/contract';
import { connectQueue, type QueueAddress } from '@ranksweep/queue';
import { openStore } from '@ranksweep/store';
import type { Logger } from 'pino';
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
  const queue = await connectQueue(address, logger);
  const { backend, embedded } = address;
  const { limits, data } = settings;
  const app = buildApp({ limits, data, store, queue, queueServer: { backend, embedded }, logger });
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
