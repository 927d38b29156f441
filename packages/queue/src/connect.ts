import { messageOf } from '@ranksweep/contract';
import type { Logger } from 'pino';
import { createFlows, createMessages, describeAddress } from './backend.js';
import { DeviceConsumer } from './consumer.js';
import { addSweepFlow, dropWaitingJobs } from './flows.js';
import { Notices } from './notices.js';
import { REQUEST_MILLISECONDS, withTimeout } from './timeout.js';
import type {
  Consumer,
  QueueAddress,
  QueuedSweep,
  SweepHandlers,
  WorkerDescription,
  WorkerQueue,
} from './types.js';

const CONNECT_MILLISECONDS = 15_000;
const LOG_GAP_MILLISECONDS = 10_000;

export async function connectQueue(address: QueueAddress, logger: Logger): Promise<WorkerQueue> {
  let lastError: unknown;
  let loggedAt = Number.NEGATIVE_INFINITY;
  // While the server is down, every connection reports it at every retry.
  function reportError(err: unknown): void {
    lastError = err;
    if (performance.now() - loggedAt < LOG_GAP_MILLISECONDS) return;
    loggedAt = performance.now();
    logger.warn(`The queue (${describeAddress(address)}) reported: ${causeOf(err)}`);
  }

  const flows = createFlows(address).on('error', reportError);
  const messages = createMessages(address).on('error', reportError);
  const notices = new Notices(messages);

  async function close(): Promise<void> {
    const closed = Promise.all([flows.close(), messages.close()]);
    await withTimeout(closed, REQUEST_MILLISECONDS).catch(reportError);
  }

  try {
    const ready = Promise.all([flows.waitUntilReady(), notices.listen()]);
    await withTimeout(ready, CONNECT_MILLISECONDS);
  } catch (error) {
    const cause = causeOf(lastError ?? error);
    await close();
    const setting = address.backend === 'redis' ? 'REDIS_URL' : 'RANKSWEEP_POSTGRES_URL';
    throw new Error(
      `Cannot use the queue (${describeAddress(address)}): ${cause}. ` +
        `Start that server, or correct ${setting}.`,
    );
  }

  return {
    enqueue: (sweep) => withTimeout(addSweepFlow(flows, sweep), REQUEST_MILLISECONDS),
    async end(sweep: QueuedSweep): Promise<void> {
      const ended = Promise.all([notices.sendEnd(sweep.id), dropWaitingJobs(flows, sweep)]);
      await withTimeout(ended, REQUEST_MILLISECONDS).catch(reportError);
    },
    watch: (sweepId, listener) => notices.watch(sweepId, listener),
    progress: (sweepId) => notices.progress(sweepId),
    workers: () => notices.workers(),
    ping: () =>
      withTimeout(messages.getCounts(), REQUEST_MILLISECONDS).then(
        () => true,
        () => false,
      ),
    async consume<RankResult>(
      worker: WorkerDescription,
      handlers: SweepHandlers<RankResult>,
    ): Promise<Consumer> {
      const connection = { address, flows, notices, logger, reportError };
      const consumer = new DeviceConsumer(connection, worker, handlers);
      try {
        await withTimeout(consumer.start(), CONNECT_MILLISECONDS);
      } catch (error) {
        await consumer.close();
        throw new Error(`Cannot use the queue (${describeAddress(address)}): ${causeOf(error)}.`);
      }
      return consumer;
    },
    close,
  };
}

/** The message alone: a driver's error object can hold the command that carried the password. */
function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return messageOf(error);
}
