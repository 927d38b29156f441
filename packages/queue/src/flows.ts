import type { FlowJob, Job, JobsOptions } from 'bullmq';
import type { Flows } from './backend.js';
import { queueName } from './routing.js';
import type { QueuedSweep } from './types.js';

export type JobData =
  | { readonly kind: 'batch'; readonly sweep: QueuedSweep; readonly batch: number }
  | { readonly kind: 'rank'; readonly sweep: QueuedSweep; readonly k: number }
  | { readonly kind: 'statistics'; readonly sweep: QueuedSweep; readonly shared: boolean };

export const MAX_ATTEMPTS = 3;

const JOB_OPTIONS = {
  attempts: MAX_ATTEMPTS,
  backoff: { type: 'exponential', delay: 500 },
  // The store keeps the record, so the queue holds only what is still to do.
  removeOnComplete: true,
  removeOnFail: true,
} satisfies JobsOptions;

// Without this a failed child would leave its parent waiting, and block a new flow, for ever.
const CHILD_OPTIONS = { ...JOB_OPTIONS, failParentOnFailure: true } satisfies JobsOptions;

function statisticsJobId(sweep: QueuedSweep): string {
  return `${sweep.id}-statistics`;
}

async function findStatisticsJob(flows: Flows, sweep: QueuedSweep): Promise<Job | undefined> {
  const id = statisticsJobId(sweep);
  const node = await flows.getFlow({ id, queueName: queueName(sweep.device), depth: 1 });
  return node?.job;
}

function sweepFlow({ id, project, device, batches }: QueuedSweep): FlowJob {
  const sweep = { id, project, device, batches };
  const queue = queueName(device);
  // Statistics have no priority, which puts them first. Then come sweeps by their size, in powers of two.
  const priority = 1 + Math.ceil(Math.log2(Math.max(1, batches)));
  return {
    name: 'statistics',
    queueName: queue,
    data: { kind: 'statistics', sweep, shared: false } satisfies JobData,
    opts: { ...JOB_OPTIONS, jobId: statisticsJobId(sweep) },
    children: Array.from({ length: batches }, (_, batch) => ({
      name: 'batch',
      queueName: queue,
      data: { kind: 'batch', sweep, batch } satisfies JobData,
      opts: { ...CHILD_OPTIONS, jobId: `${id}-batch-${batch}`, priority },
    })),
  };
}

export async function addSweepFlow(flows: Flows, sweep: QueuedSweep): Promise<void> {
  // Job ids alone would not do: batches that have finished are gone, and would be added again.
  if (await findStatisticsJob(flows, sweep)) return;
  await flows.add(sweepFlow(sweep));
}

/** Gives the statistics job one more child a rank, the costliest first. */
export async function addRankJobs(
  flows: Flows,
  parent: Job<JobData>,
  ranks: readonly number[],
): Promise<void> {
  const { sweep } = parent.data;
  const parentOptions = { id: statisticsJobId(sweep), queue: parent.queueQualifiedName };
  await flows.addBulk(
    ranks
      .toSorted((a, b) => b - a)
      .map((k) => ({
        name: 'rank',
        queueName: queueName(sweep.device),
        data: { kind: 'rank', sweep, k } satisfies JobData,
        opts: { ...CHILD_OPTIONS, jobId: `${sweep.id}-rank-${k}`, parent: parentOptions },
      })),
  );
}

/** Jobs that a worker holds stay; they find the sweep ended and finish at once. */
export async function dropWaitingJobs(flows: Flows, sweep: QueuedSweep): Promise<void> {
  const job = await findStatisticsJob(flows, sweep);
  await job?.remove().catch(() => job.removeUnprocessedChildren());
}
