import type { Messages } from './backend.js';
import type { SweepNotice, WorkerInfo } from './types.js';

export interface Heartbeat {
  readonly worker: WorkerInfo;
  /** The batch of `worker.sweepId` that is in hand. */
  readonly batch: { readonly index: number; readonly finishedRuns: number } | null;
}

interface Dated<T> {
  readonly value: T;
  readonly at: number;
}

type Listener = (notice: SweepNotice) => void;

/** A worker that stays silent for this long counts as gone. */
const WORKER_LIFE_MILLISECONDS = 10_000;
/** Bounds the memory held for sweeps whose end was never heard of. */
const PROGRESS_LIFE_MILLISECONDS = 60_000;
const ENDED_TOPIC = 'ended';
const NO_PROGRESS: ReadonlyMap<number, number> = new Map();

function workerTopic(id: string): string {
  return `workers.${id}`;
}

function dropOlderThan<T>(entries: Map<string, Dated<T>>, milliseconds: number): void {
  const limit = performance.now() - milliseconds;
  for (const [key, { at }] of entries) if (at < limit) entries.delete(key);
}

/**
 * What every process hears: heartbeats, which carry progress, and the ends of sweeps. Ages are
 * taken on the listener's clock, so hosts need not agree on the time.
 */
export class Notices {
  private readonly liveWorkers = new Map<string, Dated<WorkerInfo>>();
  private readonly progressBySweep = new Map<string, Dated<Map<number, number>>>();
  private readonly listeners = new Map<string, Set<Listener>>();

  constructor(private readonly messages: Messages) {}

  async listen(): Promise<void> {
    await this.messages.subscribe<string>(ENDED_TOPIC, ({ data }) => this.hearEnd(data));
    await this.messages.subscribe<Heartbeat | string>(workerTopic('*'), ({ data }) => {
      if (typeof data === 'string') this.liveWorkers.delete(data);
      else this.hearHeartbeat(data);
    });
    for (const { data } of await this.messages.getRetained()) {
      const heartbeat: Heartbeat = JSON.parse(data);
      if (!this.liveWorkers.has(heartbeat.worker.id)) this.hearHeartbeat(heartbeat);
    }
    // The server lost its data or its connection, so a sweep may have ended unheard.
    this.messages.on('recovered', () => {
      for (const sweepId of this.listeners.keys()) this.notify(sweepId, 'progress');
    });
  }

  async sendHeartbeat(heartbeat: Heartbeat): Promise<void> {
    const retain = WORKER_LIFE_MILLISECONDS;
    await this.messages.publish(workerTopic(heartbeat.worker.id), heartbeat, { retain });
  }

  async sendFarewell(workerId: string): Promise<void> {
    await this.messages.deleteRetained(workerTopic(workerId));
    await this.messages.publish(workerTopic(workerId), workerId);
  }

  async sendEnd(sweepId: string): Promise<void> {
    // This process's own watchers need not wait for the server, which may be down.
    this.hearEnd(sweepId);
    await this.messages.publish(ENDED_TOPIC, sweepId);
  }

  watch(sweepId: string, listener: Listener): () => void {
    const listeners = this.listeners.get(sweepId) ?? new Set();
    this.listeners.set(sweepId, listeners.add(listener));
    return (): void => {
      if (listeners.delete(listener) && listeners.size === 0) this.listeners.delete(sweepId);
    };
  }

  progress(sweepId: string): ReadonlyMap<number, number> {
    return this.progressBySweep.get(sweepId)?.value ?? NO_PROGRESS;
  }

  workers(): WorkerInfo[] {
    dropOlderThan(this.liveWorkers, WORKER_LIFE_MILLISECONDS);
    return [...this.liveWorkers.values()]
      .map(({ value }) => value)
      .sort((a, b) => a.id.localeCompare(b.id));
  }

  private hearHeartbeat({ worker, batch }: Heartbeat): void {
    const at = performance.now();
    this.liveWorkers.set(worker.id, { value: worker, at });
    dropOlderThan(this.progressBySweep, PROGRESS_LIFE_MILLISECONDS);
    if (worker.sweepId === null || batch === null) return;
    const finished = this.progressBySweep.get(worker.sweepId)?.value ?? new Map<number, number>();
    this.progressBySweep.set(worker.sweepId, { value: finished, at });
    // A batch that is tried again counts from zero, but progress never moves back.
    if (batch.finishedRuns <= (finished.get(batch.index) ?? -1)) return;
    finished.set(batch.index, batch.finishedRuns);
    this.notify(worker.sweepId, 'progress');
  }

  private hearEnd(sweepId: string): void {
    this.progressBySweep.delete(sweepId);
    this.notify(sweepId, 'ended');
  }

  private notify(sweepId: string, notice: SweepNotice): void {
    for (const listener of [...(this.listeners.get(sweepId) ?? [])]) listener(notice);
  }
}
