import type { Limits, Settings, System } from '@ranksweep/contract';
import type { SweepQueue } from '@ranksweep/queue';
import type { Store } from '@ranksweep/store';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { Metrics } from './metrics.js';
import type { Cache } from './results/cache.js';
import type { Tasks } from './tasks/runner.js';

export interface Services extends Pick<Settings, 'host' | 'data' | 'token' | 'webhooks'> {
  readonly limits: Limits;
  readonly store: Store;
  readonly queue: SweepQueue;
  readonly queueServer: System['queue'];
}

/** What a request may use. Its store and its tasks see the caller's project alone. */
export interface Context extends Services {
  readonly tasks: Tasks;
  readonly cache: Cache;
  readonly metrics: Metrics;
  /** By sweep id, the project of each submission that is being stored. */
  readonly arriving: Map<string, string>;
  /** Fires when the API begins to close, so that requests which wait can answer. */
  readonly closing: AbortSignal;
}

declare module 'fastify' {
  interface FastifyRequest {
    context: Context;
  }
}

export type Routes = FastifyPluginAsyncZod;
