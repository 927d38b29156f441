import {
  type BackendFactory,
  createPostgresBackend,
  createPostgresRelayBackend,
  createRedisBackend,
  FlowProducer,
  type IQueueBackend,
  type JobProgress,
  type PostgresConnectionOptions,
  type PostgresPoolConfig,
  type Processor,
  type RedisOptions,
  Relay,
  Worker,
  type WorkerOptions,
} from 'bullmq';
import type { QueueAddress } from './types.js';

export type Flows = FlowProducer<IQueueBackend, unknown>;
export type Messages = Relay | Relay<PostgresConnectionOptions>;
export type JobWorker<Data> = Worker<Data, unknown, string, IQueueBackend, JobProgress, unknown>;

const RELAY_OPTIONS = { namespace: 'ranksweep', leaseDuration: 15_000 };

function redisConnection(url: string): RedisOptions {
  return { url, retryStrategy: (): number => 500 };
}

function postgresConnection(url: string): PostgresPoolConfig {
  return {
    connectionString: url,
    migrate: true,
    max: 2,
    // Connections stay open, since a new one has to compile BullMQ's SQL functions again.
    idleTimeoutMillis: 0,
    connectionTimeoutMillis: 10_000,
  };
}

function connectionOf({ backend, url }: QueueAddress): RedisOptions | PostgresPoolConfig {
  return backend === 'redis' ? redisConnection(url) : postgresConnection(url);
}

function factoryOf({ backend }: QueueAddress): BackendFactory<IQueueBackend, unknown> {
  const factory = backend === 'redis' ? createRedisBackend : createPostgresBackend;
  return factory as BackendFactory<IQueueBackend, unknown>;
}

export function createFlows(address: QueueAddress): Flows {
  return new FlowProducer({ connection: connectionOf(address) }, factoryOf(address));
}

export function createMessages({ backend, url }: QueueAddress): Messages {
  return backend === 'redis'
    ? new Relay({ ...RELAY_OPTIONS, connection: redisConnection(url) })
    : new Relay({
        ...RELAY_OPTIONS,
        connection: postgresConnection(url),
        backend: createPostgresRelayBackend,
      });
}

export function createJobWorker<Data>(
  address: QueueAddress,
  queue: string,
  processor: Processor<Data, unknown>,
  options: Omit<WorkerOptions, 'connection'>,
): JobWorker<Data> {
  const connection = connectionOf(address);
  return new Worker(queue, processor, { ...options, connection }, factoryOf(address));
}

/** The address without its credentials. */
export function describeAddress({ backend, url }: QueueAddress): string {
  const { host, searchParams } = new URL(url);
  const place = searchParams.get('path') ?? searchParams.get('host') ?? host;
  return `${backend === 'redis' ? 'Redis' : 'PostgreSQL'} at ${place}`;
}
