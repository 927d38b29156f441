import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Logger } from 'pino';
import type { KeeperMessage } from './embedded/keeper.js';
import { findRedisServer } from './embedded/redis.js';
import type { QueueAddress, QueueServer, QueueSettings } from './types.js';

type Backend = QueueAddress['backend'];

/** The shared server that the settings name, or else a private one that ends with this process. */
export async function openQueueServer(
  settings: QueueSettings,
  logger: Logger,
): Promise<QueueServer> {
  if (settings.redisUrl) return sharedServer('redis', settings.redisUrl);
  if (settings.postgresUrl) return sharedServer('postgres', settings.postgresUrl);
  if (settings.queue !== 'auto') return startEmbedded(settings.queue, logger);
  if (findRedisServer() !== undefined) {
    try {
      return await startEmbedded('redis', logger);
    } catch (err) {
      logger.warn({ err }, 'Redis did not start, so the queue uses PostgreSQL');
    }
  }
  return startEmbedded('postgres', logger);
}

function sharedServer(backend: Backend, url: string): QueueServer {
  return { address: { backend, url, embedded: false }, close: () => Promise.resolve() };
}

async function startEmbedded(backend: Backend, logger: Logger): Promise<QueueServer> {
  // Detached, so that Ctrl-C leaves the queue up while the worker hands its work back.
  const keeper = fork(new URL('./embedded/keeper.js', import.meta.url), [backend], {
    detached: true,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const exited = once(keeper, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    keeper.on('message', (message: KeeperMessage) => {
      if (message.type === 'ready') resolve(message.url);
      else if (message.type === 'failed') reject(startFailure(backend, message.cause));
      else logger.warn(`The embedded queue server ended, and starts again: ${message.cause}`);
    });
    exited.then(() => reject(startFailure(backend, 'its process ended')), reject);
  });
  logger.info({ backend }, 'Started the embedded queue server');
  return {
    address: { backend, url, embedded: true },
    async close(): Promise<void> {
      if (keeper.connected) keeper.disconnect();
      await exited;
    },
  };
}

function startFailure(backend: Backend, cause: string): Error {
  const remedy =
    backend === 'redis'
      ? 'Install redis-server 6.2 or newer, or set RANKSWEEP_QUEUE=postgres'
      : 'Install redis-server, or set TMPDIR to a short path that every user may enter';
  return new Error(
    `The embedded ${backend} queue did not start: ${cause}. ${remedy}; ` +
      'or name a running server in REDIS_URL.',
  );
}
