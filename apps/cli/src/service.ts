import type { Settings } from '@ranksweep/contract';
import { openQueueServer, type QueueAddress } from '@ranksweep/queue';
import type { Logger } from 'pino';
import { codeOf } from './errors.js';

export type Role = 'api' | 'worker';

export interface Service {
  /** Of the API, where it is one of the roles. */
  readonly url?: string | undefined;
  close(): Promise<void>;
}

interface Context {
  readonly settings: Settings;
  readonly logger: Logger;
  readonly queue: QueueAddress;
}

const LISTEN_REMEDIES: Record<string, string> = {
  EADDRINUSE: 'the port is in use. Stop what holds it, or set PORT to another (0 takes a free one)',
  EACCES: 'this user may not open that port. Set PORT to 1024 or above',
  EADDRNOTAVAIL: 'this machine has no such address. Set HOST to one that it has',
  ENOTFOUND: 'the name is unknown. Set HOST to an address of this machine',
};

/** Starts the roles side by side on one queue. If one cannot start, nothing is left running. */
export async function startService(
  roles: readonly Role[],
  settings: Settings,
  logger: Logger,
): Promise<Service> {
  const queueServer = await openQueueServer(settings, logger);
  const context = { settings, logger, queue: queueServer.address };
  const starts = await Promise.allSettled(
    roles.map((role) => (role === 'api' ? startApiRole(context) : startWorkerRole(context))),
  );
  const parts = starts.flatMap((start) => (start.status === 'fulfilled' ? [start.value] : []));
  const close = async (): Promise<void> => {
    const closings = await Promise.allSettled(parts.map((part) => part.close()));
    await queueServer.close();
    throwFirstFailure(closings);
  };
  if (parts.length < roles.length) await close().finally(() => throwFirstFailure(starts));
  return { url: parts.find((part) => part.url)?.url, close };
}

function throwFirstFailure(results: readonly PromiseSettledResult<unknown>[]): void {
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

// Each role is imported when it starts, so that a process loads only what it runs.
async function startApiRole(context: Context): Promise<Service> {
  const { startApi } = await import('@ranksweep/api');
  try {
    return await startApi(context);
  } catch (cause) {
    const remedy = LISTEN_REMEDIES[String(codeOf(cause))];
    const isListenError = /^(listen|getaddrinfo)$/.test(Reflect.get(Object(cause), 'syscall'));
    if (remedy === undefined || !isListenError) throw cause;
    const { host, port } = context.settings;
    throw new Error(`Cannot listen on ${host}:${port}: ${remedy}.`, { cause });
  }
}

async function startWorkerRole(context: Context): Promise<Service> {
  const { startWorker } = await import('@ranksweep/worker');
  return startWorker(context);
}
