import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { pino } from 'pino';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import {
  type Consumer,
  connectQueue,
  type Device,
  findRedisServer,
  type JobContext,
  openQueueServer,
  type QueuedSweep,
  type QueueServer,
  type RequestedDevice,
  type SweepHandlers,
  type WorkerQueue,
} from '../dist/index.js';

const logger = pino({ level: 'silent' });
const PATIENCE = { timeout: 30_000, interval: 20 };

function sweepOn(device: RequestedDevice, batches: number): QueuedSweep {
  return { id: randomUUID(), device, batches };
}

async function untilAborted({ signal }: JobContext): Promise<never> {
  if (!signal.aborted) await once(signal, 'abort');
  throw signal.reason;
}

describe.for(['redis', 'postgres'] as const)('the queue on %s', (backend) => {
  const missing = backend === 'redis' && findRedisServer() === undefined && !process.env.CI;
  let server: QueueServer;
  let producer: WorkerQueue;
  let workers: WorkerQueue;
  let consumers: Consumer[] = [];
  let log: string[] = [];

  /** Starts a worker that notes each step in `log`, then does what `steps` says. */
  async function consume(
    id: string,
    device: Device,
    steps: Partial<SweepHandlers<number>> = {},
  ): Promise<Consumer> {
    const description = {
      ...{ id, device, serves: ['auto', device] as const, host: 'here', pid: 1, name: 'test' },
      ...{ gpu: null, threads: 1, memoryBytes: 1, hostMemoryBytes: 1 },
      ...{ cublas: false, cudaProblem: null },
    };
    const consumer = await workers.consume<number>(description, {
      ranksToShare: async () => [],
      analyseRank: async (_sweep, k) => 10 * k,
      isRetryable: () => true,
      ...steps,
      async solveBatch(sweep, batch, context): Promise<void> {
        log.push(`${id} solves ${sweep.device} ${batch}`);
        await steps.solveBatch?.(sweep, batch, context);
      },
      async conclude(sweep, shared): Promise<void> {
        log.push(`${id} concludes ${sweep.device} [${shared.sort()}]`);
      },
      async fail(_sweep, error, attempts): Promise<void> {
        log.push(`${id} fails after ${attempts}: ${error}`);
      },
    });
    consumers.push(consumer);
    return consumer;
  }

  function endOf(sweep: QueuedSweep, listener = producer): Promise<void> {
    return new Promise((resolve) => {
      listener.watch(sweep.id, (notice) => notice === 'ended' && resolve());
    });
  }

  async function runToEnd(sweep: QueuedSweep): Promise<void> {
    await Promise.all([endOf(sweep), producer.enqueue(sweep)]);
  }

  const logged = (line: string): Promise<void> =>
    vi.waitFor(() => expect(log).toContain(line), PATIENCE);

  describe.skipIf(missing)('with a real server', () => {
    beforeAll(async () => {
      server = await openQueueServer({ queue: backend }, logger);
      producer = await connectQueue(server.address, logger);
      workers = await connectQueue(server.address, logger);
    });
    afterEach(async () => {
      await Promise.all(consumers.map((consumer) => consumer.close()));
      await vi.waitFor(() => expect(workers.workers()).toEqual([]), PATIENCE);
      consumers = [];
      log = [];
    });
    afterAll(async () => {
      await Promise.all([producer.close(), workers.close()]);
      await server.close();
    });

    test('runs each batch once and the statistics last, however often it is queued', async () => {
      const sweep = sweepOn('auto', 3);
      await Promise.all([producer.enqueue(sweep), workers.enqueue(sweep)]);
      const ended = endOf(sweep);
      await consume('a', 'cpu', { solveBatch: () => producer.enqueue(sweep) });
      await ended;
      expect(log).toEqual([0, 1, 2].map((n) => `a solves auto ${n}`).concat('a concludes auto []'));
    });

    test('routes by device, and keeps a cuda sweep until a GPU worker comes', async () => {
      const onGpu = sweepOn('cuda', 1);
      const gpuEnded = endOf(onGpu);
      await producer.enqueue(onGpu);
      const cpu = await consume('cpu', 'cpu');
      await runToEnd(sweepOn('cpu', 1));
      await runToEnd(sweepOn('auto', 1));
      await cpu.close();
      const onCpu = sweepOn('cpu', 2);
      await producer.enqueue(onCpu);
      await consume('gpu', 'cuda');
      await gpuEnded;
      await runToEnd(sweepOn('auto', 1));
      await producer.end(onCpu);
      expect(log.filter((line) => line.includes('solves'))).toEqual([
        'cpu solves cpu 0',
        'cpu solves auto 0',
        'gpu solves cuda 0',
        'gpu solves auto 0',
      ]);
    });

    test('gives a device one job at a time from its two queues', async () => {
      let running = 0;
      let most = 0;
      await consume('a', 'cpu', {
        async solveBatch(): Promise<void> {
          most = Math.max(most, ++running);
          await producer.ping();
          running--;
        },
      });
      await Promise.all([runToEnd(sweepOn('auto', 15)), runToEnd(sweepOn('cpu', 15))]);
      expect(most).toBe(1);
      expect(log).toHaveLength(32);
    });

    test('leaves a job to an idle worker while its device is busy with the other queue', async () => {
      const blocker = sweepOn('cpu', 1);
      await consume('busy', 'cpu', { solveBatch: (_s, _b, context) => untilAborted(context) });
      await producer.enqueue(blocker);
      await logged('busy solves cpu 0');
      const sweep = sweepOn('auto', 1);
      const ended = endOf(sweep);
      await producer.enqueue(sweep);
      await consume('idle', 'cuda');
      await ended;
      await Promise.all([endOf(blocker, workers), producer.end(blocker)]);
      expect(log).toContain('idle solves auto 0');
    });

    test('shares the ranks and brings their results to the statistics', async () => {
      const steps = { ranksToShare: async (): Promise<number[]> => [2, 3, 4] };
      await Promise.all([consume('a', 'cpu', steps), consume('b', 'cpu', steps)]);
      await vi.waitFor(() => expect(workers.workers()).toHaveLength(2), PATIENCE);
      await runToEnd(sweepOn('auto', 2));
      expect(log.filter((line) => line.includes('concludes'))).toEqual([
        expect.stringContaining('[20,30,40]'),
      ]);
    });

    test('tries a job three times, then fails the sweep and drops its other jobs', async () => {
      await consume('a', 'cpu', {
        async solveBatch(_sweep, batch): Promise<void> {
          if (batch === 0) throw new Error('broken');
        },
      });
      await runToEnd(sweepOn('auto', 2));
      await runToEnd(sweepOn('cpu', 1));
      expect(log.filter((line) => line === 'a solves auto 0')).toHaveLength(3);
      expect(log).toContain('a fails after 3: Error: broken');
      expect(log.join()).not.toContain('concludes');
    });

    test('does not try again what cannot succeed', async () => {
      const solveBatch = (): Promise<void> => Promise.reject(new Error('invalid'));
      await consume('a', 'cpu', { solveBatch, isRetryable: () => false });
      await runToEnd(sweepOn('auto', 1));
      expect(log).toEqual(['a solves auto 0', 'a fails after 1: Error: invalid']);
    });

    test('carries progress to watchers, and the end of a sweep to its worker', async () => {
      const sweep = sweepOn('auto', 1);
      let signal: AbortSignal | undefined;
      const seen: (number | undefined)[] = [];
      producer.watch(sweep.id, () => seen.push(producer.progress(sweep.id).get(0)));
      await consume('a', 'cpu', {
        solveBatch(_sweep, _batch, context): Promise<void> {
          signal = context.signal;
          context.reportProgress(7);
          return untilAborted(context);
        },
      });
      await producer.enqueue(sweep);
      await vi.waitFor(() => expect(seen).toContain(7), PATIENCE);
      expect(producer.workers()).toMatchObject([{ id: 'a', sweepId: sweep.id }]);
      await producer.end(sweep);
      await vi.waitFor(() => expect(signal?.aborted).toBe(true), PATIENCE);
      expect(log.join()).not.toContain('fails');
    });

    test('drops the waiting jobs of a sweep that has ended', async () => {
      const cancelled = sweepOn('auto', 1);
      await producer.enqueue(cancelled);
      await producer.end(cancelled);
      await consume('a', 'cpu');
      await runToEnd(sweepOn('auto', 2));
      expect(log).toEqual(['a solves auto 0', 'a solves auto 1', 'a concludes auto []']);
    });

    test('hands a job back on close, at no cost in attempts', async () => {
      const sweep = sweepOn('auto', 1);
      const ended = endOf(sweep);
      await producer.enqueue(sweep);
      for (const id of ['a', 'b', 'c', 'd']) {
        const consumer = await consume(id, 'cpu', { solveBatch: (_s, _b, c) => untilAborted(c) });
        await logged(`${id} solves auto 0`);
        await consumer.close();
      }
      await consume('last', 'cpu');
      await ended;
      expect(log.slice(4)).toEqual(['last solves auto 0', 'last concludes auto []']);
    });

    test('lists live workers to a process that connects later', async () => {
      const consumer = await consume('early', 'cuda');
      const late = await connectQueue(server.address, logger);
      expect(late.workers()).toMatchObject([{ id: 'early', device: 'cuda', sweepId: null }]);
      await consumer.close();
      await vi.waitFor(() => expect(late.workers()).toEqual([]), PATIENCE);
      await late.close();
    });
  });
});
