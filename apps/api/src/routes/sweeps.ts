import {
  IdParams,
  type LogEntry,
  LogPage,
  ServiceError,
  Sweep,
  SweepListQuery,
  SweepPage,
  TableQuery,
  WaitQuery,
} from '@ranksweep/contract';
import { mapInTurns } from '@ranksweep/store';
import type { Routes } from '../context.js';
import { whenAbandoned } from '../http/abandonment.js';
import { leaveBodiesUnread } from '../http/body.js';
import { NO_CONTENT } from '../openapi/operations.js';
import { EVENTS_TYPE, sweepEvents } from '../output/events.js';
import { sendStream } from '../output/stream.js';
import { type Layout, sendStoredList, sendTable, tableOf } from '../output/table.js';
import { readLog } from '../sweeps/log.js';
import { describeEnded, describeSweep, queuedSweep, watchSweep } from '../sweeps/status.js';

const tags = ['Sweeps'];

const LAYOUT: Layout<Sweep> = {
  columns: [
    ...['id', 'experimentId', 'status', 'done', 'total'],
    ...['algorithm', 'ranks', 'runs', 'seed', 'createdAt', 'finishedAt'],
  ],
  cells: ({ id, experimentId, status, progress, spec, createdAt, finishedAt }) => [
    ...[id, experimentId, status, progress.done, progress.total],
    ...[spec.algorithm, spec.ranks.join(';'), spec.runs, spec.seed ?? null, createdAt, finishedAt],
  ],
};

const LOG_LAYOUT: Layout<LogEntry> = {
  columns: ['time', 'level', 'event', 'workerId', 'message'],
  cells: ({ time, level, event, workerId = null, message }) => [
    time,
    level,
    event,
    workerId,
    message,
  ],
};

export const sweepRoutes: Routes = async (app) => {
  leaveBodiesUnread(app);

  app.get(
    '/v1/sweeps',
    {
      schema: {
        operationId: 'listSweeps',
        summary: 'List the sweeps, newest first',
        tags,
        querystring: SweepListQuery,
        response: { 200: SweepPage },
      },
    },
    async ({ context, query }, reply) => {
      if (query.experimentId !== undefined) await context.store.experiments.get(query.experimentId);
      await sendStoredList(reply, query, LAYOUT, async (page) => {
        const { items, nextCursor } = await context.store.sweeps.list(page, query.experimentId);
        return {
          items: await mapInTurns(items, (each) => describeSweep(context, each)),
          nextCursor,
        };
      });
    },
  );

  app.get(
    '/v1/sweeps/:id',
    {
      schema: {
        operationId: 'getSweep',
        summary: "Get a sweep's status, or wait for its end",
        tags,
        params: IdParams,
        querystring: WaitQuery,
        response: { 200: Sweep },
      },
    },
    async ({ context, params, query: { wait = 0 } }, reply) => {
      const options = { progress: false, signal: whenAbandoned(reply), milliseconds: wait * 1000 };
      let latest: Sweep | undefined;
      for await (const sweep of watchSweep(context, params.id, options)) latest = sweep;
      return latest;
    },
  );

  app.get(
    '/v1/sweeps/:id/events',
    {
      schema: {
        operationId: 'streamSweepEvents',
        summary: "Follow a sweep's progress as server-sent events",
        description:
          'The data of each event is the Sweep. The first comes at once, and the stream ends after the one whose status is final. If the sweep is deleted, an `error` event with a Problem ends it.',
        tags,
        params: IdParams,
        text: { type: EVENTS_TYPE, example: 'data: {"id":"swp_…","status":"running",…}\n\n' },
      },
    },
    async ({ context, params }, reply) => {
      const { id } = await context.store.sweeps.get(params.id);
      const sweeps = watchSweep(context, id, { progress: true, signal: whenAbandoned(reply) });
      reply.headers({ 'cache-control': 'no-cache', 'x-accel-buffering': 'no' });
      await sendStream(reply, EVENTS_TYPE, sweepEvents(sweeps));
    },
  );

  app.get(
    '/v1/sweeps/:id/log',
    {
      schema: {
        operationId: 'getSweepLog',
        summary: 'List what has happened to a sweep, oldest first',
        tags,
        params: IdParams,
        querystring: TableQuery,
        response: { 200: LogPage },
      },
    },
    async ({ context: { store, limits }, params, query }, reply) => {
      const entries = await readLog(store, await store.sweeps.get(params.id));
      await sendTable(reply, limits, query, tableOf(entries, LOG_LAYOUT));
    },
  );

  app.post(
    '/v1/sweeps/:id/cancel',
    {
      schema: {
        operationId: 'cancelSweep',
        summary: 'Cancel a sweep',
        description: 'Safe to repeat. A sweep that has succeeded or failed stays so, with a 409.',
        tags,
        params: IdParams,
        response: { 200: Sweep },
      },
    },
    async ({ context, params }) => {
      const sweep = await context.store.sweeps.get(params.id);
      const outcome = await context.store.sweeps.finish(sweep, { status: 'cancelled' });
      if (outcome.status !== 'cancelled') {
        throw new ServiceError(
          'sweep_already_ended',
          `The sweep ${sweep.id} has ${outcome.status} already, so there is nothing to cancel. DELETE removes it.`,
        );
      }
      await context.queue.end(queuedSweep(context, sweep));
      return describeEnded(sweep, outcome);
    },
  );

  app.delete(
    '/v1/sweeps/:id',
    {
      schema: {
        operationId: 'deleteSweep',
        summary: 'Stop and delete a sweep',
        tags,
        params: IdParams,
        response: NO_CONTENT,
      },
    },
    async ({ context, params }, reply) => {
      const sweep = await context.store.sweeps.delete(params.id);
      if (sweep) await context.queue.end(queuedSweep(context, sweep));
      reply.code(204);
    },
  );
};
