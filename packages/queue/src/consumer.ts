import { type Job, UnrecoverableError, WaitingChildrenError, WaitingError } from 'bullmq';
import type { Logger } from 'pino';
import { createJobWorker, type Flows, type JobWorker } from './backend.js';
import { addRankJobs, dropWaitingJobs, type JobData, MAX_ATTEMPTS } from './flows.js';
import { HeartbeatSender } from './heartbeat.js';
import type { Notices } from './notices.js';
import { queueName, servesDevice } from './routing.js';
import { REQUEST_MILLISECONDS, withTimeout } from './timeout.js';
import type {
  Consumer,
  JobContext,
  QueueAddress,
  RequestedDevice,
  SweepHandlers,
  WorkerDescription,
} from './types.js';

export interface Connection {
  readonly address: QueueAddress;
  readonly flows: Flows;
  readonly notices: Notices;
  readonly logger: Logger;
  reportError(error: unknown): void;
}

/** A job whose worker died this often is taken to be the cause. */
const MAX_LOST_WORKERS = 5;

const WORKER_OPTIONS = {
  lockDuration: 15_000,
  lockRenewTime: 4000,
  stalledInterval: 3000,
  // BullMQ would fail such a job without telling the store, so `attempt` does the counting.
  maxStalledCount: 1_000_000,
  runRetryDelay: 1000,
};

class SweepEnded extends UnrecoverableError {
  constructor() {
    super('The sweep has ended');
  }
}

/** Feeds one device from the queues that it serves, one job at a time. */
export class DeviceConsumer<RankResult> implements Consumer {
  private readonly workers = new Map<RequestedDevice, JobWorker<JobData>>();
  private readonly heartbeat: HeartbeatSender;
  private current: AbortController | undefined;
  private closing = false;

  constructor(
    private readonly connection: Connection,
    private readonly description: WorkerDescription,
    private readonly handlers: SweepHandlers<RankResult>,
  ) {
    this.heartbeat = new HeartbeatSender(description, connection.notices, connection.logger);
  }

  async start(): Promise<void> {
    await this.heartbeat.start();
    for (const device of this.description.serves) {
      const worker = createJobWorker<JobData>(
        this.connection.address,
        queueName(device),
        (job) => this.process(job),
        WORKER_OPTIONS,
      );
      this.workers.set(device, worker.on('error', this.connection.reportError));
    }
    await Promise.all([...this.workers.values()].map((worker) => worker.waitUntilReady()));
  }

  async close(): Promise<void> {
    this.closing = true;
    this.current?.abort(new Error('The worker is stopping'));
    const workers = [...this.workers.values()];
    const closed = Promise.all([this.heartbeat.stop(), ...workers.map((each) => each.close())]);
    await withTimeout(closed, 2 * REQUEST_MILLISECONDS).catch((error: unknown) => {
      this.connection.reportError(error);
      for (const worker of workers) worker.disconnect().catch(this.connection.reportError);
    });
  }

  private async process(job: Job<JobData>): Promise<unknown> {
    const { sweep } = job.data;
    if (this.current || this.closing) {
      // The device is busy with its other queue. Holding the job would keep it from idle workers.
      await this.workers.get(sweep.device)?.pause(true);
      if (!this.current) this.resumeAll();
      return handBack(job);
    }
    const controller = new AbortController();
    this.current = controller;
    const unwatch = this.connection.notices.watch(sweep.id, (notice) => {
      if (notice === 'ended') controller.abort(new SweepEnded());
    });
    try {
      return await this.attempt(job, controller.signal);
    } finally {
      unwatch();
      this.current = undefined;
      this.heartbeat.update(null, null);
      this.resumeAll();
    }
  }

  private resumeAll(): void {
    if (this.closing) return;
    for (const worker of this.workers.values()) if (worker.isPaused()) void worker.resume();
  }

  private async attempt(job: Job<JobData>, signal: AbortSignal): Promise<unknown> {
    const { sweep } = job.data;
    if (job.stalledCounter >= MAX_LOST_WORKERS) {
      const cause = new Error('Each worker that took the job died or lost the queue');
      return this.giveUp(job, Object.assign(cause, { code: 'WORKER_LOST' }), job.stalledCounter);
    }
    try {
      return await this.dispatch(job, signal);
    } catch (err) {
      if (err instanceof WaitingChildrenError) throw err;
      // Failing takes the statistics job along, which could not be dropped while this one was held.
      if (signal.reason instanceof SweepEnded) throw signal.reason;
      if (this.closing) return handBack(job);
      const attempts = job.attemptsMade + 1;
      this.connection.logger.warn(
        { err, sweepId: sweep.id, job: job.id, attempts },
        'A job failed',
      );
      if (attempts < MAX_ATTEMPTS && this.handlers.isRetryable(err)) throw err;
      return this.giveUp(job, err, attempts);
    }
  }

  private async giveUp(job: Job<JobData>, error: unknown, attempts: number): Promise<never> {
    const { sweep } = job.data;
    await this.handlers.fail(sweep, error, attempts);
    await this.connection.notices.sendEnd(sweep.id);
    await dropWaitingJobs(this.connection.flows, sweep);
    throw new SweepEnded();
  }

  private async dispatch(job: Job<JobData>, signal: AbortSignal): Promise<unknown> {
    const { data } = job;
    const context: JobContext = {
      signal,
      reportProgress: (finishedRuns: number): void => {
        const batch = data.kind === 'batch' ? { index: data.batch, finishedRuns } : null;
        this.heartbeat.update(data.sweep.id, batch);
      },
    };
    context.reportProgress(0);
    switch (data.kind) {
      case 'batch':
        await this.handlers.solveBatch(data.sweep, data.batch, context);
        return null;
      case 'rank':
        return this.handlers.analyseRank(data.sweep, data.k, context);
      case 'statistics': {
        const shared = data.shared || (await this.shareRanks(job));
        await this.handlers.conclude(data.sweep, shared ? await rankResults(job) : [], context);
        await this.connection.notices.sendEnd(data.sweep.id);
        return null;
      }
    }
  }

  /** Hands the ranks' statistics to the whole pool, where that is quicker than doing them here. */
  private async shareRanks(job: Job<JobData>): Promise<boolean> {
    const { sweep } = job.data;
    const pool = this.connection.notices.workers().filter((w) => servesDevice(w, sweep.device));
    const ranks = pool.length > 1 ? await this.handlers.ranksToShare(sweep) : [];
    if (ranks.length === 0) return false;
    await job.updateData({ kind: 'statistics', sweep, shared: true });
    await addRankJobs(this.connection.flows, job, ranks);
    return true;
  }
}

async function handBack(job: Job<JobData>): Promise<never> {
  await job.moveToWait(job.token);
  throw new WaitingError();
}

/** Gives up the job until its rank jobs have finished; it then starts again and gets here anew. */
async function rankResults<RankResult>(job: Job<JobData>): Promise<RankResult[]> {
  if (await job.moveToWaitingChildren(job.token ?? '')) throw new WaitingChildrenError();
  const values = await job.getChildrenValues<RankResult | null>();
  return Object.values(values).filter((value) => value !== null);
}
