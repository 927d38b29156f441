import { type LogEntry, messageOf } from '@ranksweep/contract';
import type { JobContext, QueuedSweep, SweepQueue } from '@ranksweep/queue';
import type { Store, SweepEnding, SweepRecord } from '@ranksweep/store';
import type { Logger } from 'pino';
import { endingOf } from './ending.js';
import { isDeleted, toSweepError } from './failures.js';
import type { Findings, RankAnalysis, Task } from './protocol.js';
import type { SolverProcess } from './solver-process.js';

/** The notice of a sweep's end can be lost, so work in hand also looks at the store. */
const RECHECK_MILLISECONDS = 2000;
/** Multiply-adds of the cosine matrices that outweigh a queue job a rank. */
const SHARED_STATISTICS_WORK = 5e9;
/** Clustering costs as much, for each pair of signatures, as this many rows of their product. */
const CLUSTERING_ROWS = 2000;

/** What one device does with each job. The store decides what is left to do, so all may repeat. */
export class SweepWork {
  #noted: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly queue: SweepQueue,
    private readonly solver: SolverProcess,
    private readonly logger: Logger,
    private readonly workerId: string,
  ) {}

  async solveBatch(queued: QueuedSweep, batch: number, context: JobContext): Promise<void> {
    await this.#whileUnfinished(queued, context.signal, async (sweep, signal) => {
      if (batch >= sweep.batches) {
        await this.#run({ kind: 'holdOut', sweep, fold: batch - sweep.batches }, signal);
        return;
      }
      if (await this.store.runs.hasBatch(sweep, batch)) return;
      const findings = await this.#solve(sweep, batch, { ...context, signal });
      if (findings.ranks.length === 0) return;
      await this.#finish(sweep, endingOf(sweep.spec, findings));
      await this.#noted;
      await this.queue.end(queued);
    });
  }

  async ranksToShare(queued: QueuedSweep): Promise<number[]> {
    const sweep = await this.#findUnfinished(queued);
    if (!sweep || (await this.#missingBatches(sweep)).length > 0) return [];
    const { ranks, runs } = sweep.spec;
    const pairs = ranks.reduce((sum, k) => sum + (k * runs) ** 2 / 2, 0);
    const work = pairs * (sweep.rows + CLUSTERING_ROWS);
    return ranks.length > 1 && work > SHARED_STATISTICS_WORK ? ranks : [];
  }

  async analyseRank(
    queued: QueuedSweep,
    k: number,
    context: JobContext,
  ): Promise<RankAnalysis | null> {
    const findings = await this.#whileUnfinished(queued, context.signal, (sweep, signal) =>
      this.#run({ kind: 'analyse', sweep, ranks: [k] }, signal),
    );
    return findings?.ranks[0] ?? null;
  }

  async conclude(
    queued: QueuedSweep,
    shared: (RankAnalysis | null)[],
    context: JobContext,
  ): Promise<void> {
    await this.#whileUnfinished(queued, context.signal, async (sweep, signal) => {
      // The queue can be wrong about what is done: a worker with another store may have had a job.
      for (const batch of await this.#missingBatches(sweep)) {
        await this.#solve(sweep, batch, { ...context, signal });
      }
      const known = shared.filter((rank) => rank !== null);
      const ranks = sweep.spec.ranks.filter((k) => !known.some((rank) => rank.statistics.k === k));
      for (let fold = 0; fold < (sweep.spec.holdOut?.folds ?? 0); fold++) {
        await this.#run({ kind: 'holdOut', sweep, fold }, signal);
      }
      const last = await this.#run({ kind: 'conclude', sweep, ranks }, signal);
      const findings = { ...last, ranks: [...known, ...last.ranks] };
      await this.#finish(
        sweep,
        endingOf(sweep.spec, findings, await this.store.runs.readFolds(sweep)),
      );
    });
  }

  async fail(queued: QueuedSweep, error: unknown, attempts: number): Promise<void> {
    await this.#whileUnfinished(queued, new AbortController().signal, (sweep) =>
      this.#finish(sweep, { status: 'failed', error: toSweepError(error, attempts) }),
    );
  }

  #run(
    task: Task,
    signal: AbortSignal,
    onProgress?: (finishedRuns: number) => void,
  ): Promise<Findings> {
    return this.solver.run({ ...task, project: this.store.project }, signal, onProgress);
  }

  /** The sweep's own log is written beside the work, which it must not delay. */
  #note({ id }: SweepRecord, level: LogEntry['level'], event: string, message: string): void {
    const added = this.store.logs.add(id, { level, event, message, workerId: this.workerId });
    this.#noted = Promise.all([this.#noted, added]);
  }

  async #solve(sweep: SweepRecord, batch: number, context: JobContext): Promise<Findings> {
    const started = performance.now();
    const task = { kind: 'solve', sweep, batch } as const;
    const ids = { sweepId: sweep.id, reqId: sweep.requestId, batch };
    const name = `batch ${batch + 1} of ${sweep.batches}`;
    this.logger.debug(ids, 'Began a batch');
    this.#note(sweep, 'info', 'batch-begun', `Began ${name}.`);
    const findings = await this.#run(task, context.signal, context.reportProgress);
    const milliseconds = Math.round(performance.now() - started);
    this.logger.info({ ...ids, milliseconds }, 'Stored a batch');
    this.#note(sweep, 'info', 'batch-stored', `Stored ${name}, after ${milliseconds} ms.`);
    return findings;
  }

  async #finish(sweep: SweepRecord, ending: SweepEnding): Promise<void> {
    const outcome = await this.store.sweeps.finish(sweep, ending);
    const error = outcome.status === 'failed' ? outcome.error : undefined;
    const fields = { sweepId: sweep.id, reqId: sweep.requestId, status: outcome.status, error };
    this.logger[error ? 'error' : 'info'](fields, 'A sweep has ended');
  }

  async #missingBatches(sweep: SweepRecord): Promise<number[]> {
    const stored = new Set(await this.store.runs.storedBatches(sweep));
    return Array.from({ length: sweep.batches }, (_, batch) => batch).filter(
      (batch) => !stored.has(batch),
    );
  }

  async #findUnfinished({ id }: QueuedSweep): Promise<SweepRecord | undefined> {
    try {
      const sweep = await this.store.sweeps.get(id);
      return (await this.store.sweeps.readOutcome(sweep)) ? undefined : sweep;
    } catch (error) {
      if (!isDeleted(error)) throw error;
      this.logger.info(
        { sweepId: id },
        "A sweep is not in the store: it was deleted, or RANKSWEEP_DATA is not the API's store",
      );
      return undefined;
    }
  }

  /** Resolves to undefined where the sweep has ended or is deleted, before or during `work`. */
  async #whileUnfinished<Result>(
    queued: QueuedSweep,
    stop: AbortSignal,
    work: (sweep: SweepRecord, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result | undefined> {
    const sweep = await this.#findUnfinished(queued);
    if (!sweep) return undefined;
    const ended = new AbortController();
    const recheck = setInterval(() => {
      this.#findUnfinished(queued).then(
        (found) => found ?? ended.abort(),
        (err: unknown) => this.logger.warn({ err, sweepId: sweep.id }, 'Cannot read a sweep'),
      );
    }, RECHECK_MILLISECONDS);
    try {
      return await work(sweep, AbortSignal.any([stop, ended.signal]));
    } catch (error) {
      if (ended.signal.aborted || isDeleted(error)) return undefined;
      if (stop.aborted) this.#note(sweep, 'info', 'work-stopped', `${messageOf(stop.reason)}.`);
      else this.#note(sweep, 'warn', 'attempt-failed', toSweepError(error, 1).detail);
      throw error;
    } finally {
      clearInterval(recheck);
      await this.#noted;
    }
  }
}
