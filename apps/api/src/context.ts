import type { Limits, System } from '@ranksweep/contract';
import type { SweepQueue } from '@ranksweep/queue';
import type { Store } from '@ranksweep/store';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import type { Cache } from './results/cache.js';
import type { TaskRunner } from './tasks/runner.js';

export interface Services {
  readonly limits: Limits;
  /** The store's location, for child processes to open. */
  readonly data: string;
  readonly store: Store;
  readonly queue: SweepQueue;
  readonly queueServer: System['queue'];
}

export interface Context extends Services {
  readonly tasks: TaskRunner;
  readonly cache: Cache;
  /** Fires when the API begins to close, so that requests which wait can answer. */
  readonly closing: AbortSignal;
}

export type Routes = FastifyPluginAsyncZod<{ context: Context }>;
