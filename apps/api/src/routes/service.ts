import {
  ALGORITHM_NAMES,
  type Component,
  Health,
  ServiceError,
  System,
  TableQuery,
  Worker,
  WorkerPage,
} from '@ranksweep/contract';
import type { WorkerInfo } from '@ranksweep/queue';
import { FORMAT_VERSION, mapInTurns } from '@ranksweep/store';
import type { Context, Routes } from '../context.js';
import { layoutOf, sendTable, tableOf } from '../output/table.js';
import { whyNoGpu } from '../sweeps/admission.js';
import { VERSION } from '../version.js';

const tags = ['Service'];
const OK = { status: 'ok' } as const;
const WORKER_LAYOUT = layoutOf(Worker.keyof().exclude(['serves']).options);

export const serviceRoutes: Routes = async (app) => {
  app.get(
    '/healthz',
    {
      logLevel: 'warn',
      schema: {
        operationId: 'getHealth',
        public: true,
        summary: 'Check that the process answers',
        tags,
        response: { 200: Health },
      },
    },
    () => OK,
  );

  app.get(
    '/readyz',
    {
      logLevel: 'warn',
      schema: {
        operationId: 'getReadiness',
        public: true,
        summary: 'Check that a sweep can be accepted',
        description:
          'A 503 names what is missing: a writable store, the queue or, with the embedded queue, its worker.',
        tags,
        response: { 200: Health },
      },
    },
    async ({ context }) => {
      const obstacle = await findObstacle(context);
      if (obstacle) throw new ServiceError('not_ready', obstacle);
      return OK;
    },
  );

  app.get(
    '/metrics',
    {
      logLevel: 'warn',
      schema: {
        operationId: 'getMetrics',
        summary: 'Get the Prometheus metrics',
        tags,
        text: { type: 'text/plain', example: 'ranksweep_sweeps_unfinished 3' },
      },
    },
    async ({ context: { metrics, store, queue } }, reply) =>
      reply.type('text/plain; version=0.0.4; charset=utf-8').send(await metrics.read(store, queue)),
  );

  app.get(
    '/v1/workers',
    {
      schema: {
        operationId: 'listWorkers',
        summary: 'List the live workers',
        tags,
        querystring: TableQuery,
        response: { 200: WorkerPage },
      },
    },
    async ({ context, query }, reply) => {
      const workers = await mapInTurns(context.queue.workers(), async ({ sweepId, ...worker }) => {
        const isOwn = sweepId === null || (await context.store.sweeps.has(sweepId));
        return Worker.parse({ ...worker, sweepId: isOwn ? sweepId : 'other' });
      });
      return sendTable(reply, context.limits, query, tableOf(workers, WORKER_LAYOUT));
    },
  );

  app.get(
    '/v1/system',
    {
      schema: {
        operationId: 'getSystem',
        summary: 'Get the version, the limits and the usable components',
        tags,
        response: { 200: System },
      },
    },
    ({ context }) => ({
      version: VERSION,
      storeFormat: FORMAT_VERSION,
      queue: context.queueServer,
      algorithms: ALGORITHM_NAMES,
      limits: context.limits,
      components: componentsOf(context.queue.workers()),
    }),
  );
};

async function findObstacle(context: Context): Promise<string | undefined> {
  const { store, queue, queueServer, closing } = context;
  if (closing.aborted) return 'The service is stopping.';
  try {
    await store.checkWritable();
  } catch (error) {
    if (error instanceof ServiceError) return error.message;
    throw error;
  }
  if (!(await queue.ping())) return 'The queue server does not answer. Check that it runs.';
  if (queueServer.embedded && queue.workers().length === 0) return 'The worker is still starting.';
  return undefined;
}

function componentsOf(workers: readonly WorkerInfo[]): Component[] {
  const has = (device: string): boolean => workers.some((worker) => worker.device === device);
  const component = (name: string, usable: boolean, reason: string): Component => ({
    name,
    usable,
    reason: usable ? null : reason,
  });
  return [
    component('cpu', has('cpu'), 'No CPU worker is alive. Start ranksweep worker.'),
    component('cuda', has('cuda'), `No GPU worker is alive. ${whyNoGpu(workers)}`),
    component(
      'cublas',
      workers.some((worker) => worker.cublas),
      has('cuda')
        ? 'The GPU workers use their own kernels. Install cuBLAS, and leave RANKSWEEP_CUBLAS unset.'
        : 'It needs a GPU worker.',
    ),
  ];
}
