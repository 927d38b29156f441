export type Device = 'cpu' | 'cuda';
export type RequestedDevice = Device | 'auto';

export interface QueueAddress {
  readonly backend: 'redis' | 'postgres';
  /** May hold a password: never log or serve it. */
  readonly url: string;
  /** True for the private server that ends with this process. */
  readonly embedded: boolean;
}

export interface QueueServer {
  readonly address: QueueAddress;
  close(): Promise<void>;
}

export interface QueueSettings {
  readonly redisUrl?: string | undefined;
  readonly postgresUrl?: string | undefined;
  /** Which embedded server to start where neither URL is set. */
  readonly queue: 'auto' | 'redis' | 'postgres';
}

/** What the queue knows of a sweep; workers read the rest from the store. */
export interface QueuedSweep {
  readonly id: string;
  /** Default: the default project. */
  readonly project?: string | undefined;
  readonly device: RequestedDevice;
  /** How many jobs precede the statistics: batches of runs, then folds. They count from 0. */
  readonly batches: number;
}

/** One solver process, as its heartbeat describes it. */
export interface WorkerInfo {
  readonly id: string;
  readonly host: string;
  readonly pid: number;
  readonly device: Device;
  /** The values of a sweep's `device` that it takes. */
  readonly serves: readonly RequestedDevice[];
  /** The GPU's model, or the CPU's instruction set. */
  readonly name: string;
  /** Index among the visible GPUs; null on a CPU. */
  readonly gpu: number | null;
  readonly threads: number;
  /** Of the device. */
  readonly memoryBytes: number;
  /** Of the host, which holds V and a batch's factors whatever the device. */
  readonly hostMemoryBytes: number;
  readonly cublas: boolean;
  /** Why this worker's host has no usable GPU. */
  readonly cudaProblem: { readonly cause: string; readonly remedy: string } | null;
  /** The sweep that it works on now. */
  readonly sweepId: string | null;
  readonly startedAt: string;
  readonly lastSeenAt: string;
}

/** A hint to look at the store again. Notices can be lost, so also look at long intervals. */
export type SweepNotice = 'progress' | 'ended';

/** The queue as the API and the workers share it. */
export interface SweepQueue {
  /** Safe to repeat. Rejects promptly where the server is down; workers then queue it later. */
  enqueue(sweep: QueuedSweep): Promise<void>;
  /**
   * Call once the store holds the sweep's outcome, or no longer holds the sweep. It stops the
   * work on every worker, wakes every watcher and drops waiting jobs. It never rejects.
   */
  end(sweep: QueuedSweep): Promise<void>;
  /** Returns the function that stops watching. */
  watch(sweepId: string, listener: (notice: SweepNotice) => void): () => void;
  /** Finished runs by batch, as workers have reported them. Empty until a batch has begun. */
  progress(sweepId: string): ReadonlyMap<number, number>;
  /** The live workers, from memory: heartbeats arrive on their own. */
  workers(): WorkerInfo[];
  /** Whether the server answers. It never rejects. */
  ping(): Promise<boolean>;
  close(): Promise<void>;
}

export interface PlannedRun {
  readonly k: number;
  /** Counts from 1 within its rank. */
  readonly run: number;
}

export interface PlanRequest {
  readonly matrix: {
    readonly rows: number;
    readonly columns: number;
    readonly storage: 'dense' | 'sparse';
    /** Stored entries: rows × columns where dense. */
    readonly entries: number;
  };
  readonly algorithm: string;
  readonly maxIterations: number;
  readonly stopRule: string;
  readonly ranks: readonly number[];
  /** Runs a rank. */
  readonly runs: number;
  /** Those of them that are stored already. At least one must be left. */
  readonly stored?: { readonly ranks: readonly number[]; readonly runs: number };
  /** What the model holds beside V, such as weights. */
  readonly extraBytes?: number;
  readonly device: RequestedDevice;
  /** All live workers; those that cannot take the sweep are ignored. */
  readonly workers: readonly Pick<
    WorkerInfo,
    'device' | 'serves' | 'threads' | 'hostMemoryBytes'
  >[];
}

export interface BatchPlan {
  /** Every run once; within a batch by rank, then by run. */
  readonly batches: PlannedRun[][];
  /** A worker's estimated peak, for refusing a sweep that fits none. */
  readonly peakBytes: number;
}

export interface JobContext {
  /** Fires when the sweep ends elsewhere, or the worker hands its work back. */
  readonly signal: AbortSignal;
  /** Tells watchers how many runs of this batch are finished. */
  reportProgress(finishedRuns: number): void;
}

/** What a worker does with each kind of job. Any of them may be called again for the same work. */
export interface SweepHandlers<RankResult> {
  solveBatch(sweep: QueuedSweep, batch: number, context: JobContext): Promise<void>;
  /** The ranks whose statistics are worth a job each, so that several workers share them. */
  ranksToShare(sweep: QueuedSweep): Promise<number[]>;
  /** The result travels through the queue, so it must be small JSON. */
  analyseRank(sweep: QueuedSweep, k: number, context: JobContext): Promise<RankResult>;
  /** Analyses the ranks that `shared` lacks, and stores the outcome. */
  conclude(sweep: QueuedSweep, shared: RankResult[], context: JobContext): Promise<void>;
  /** Whether another attempt could end otherwise. */
  isRetryable(error: unknown): boolean;
  /** Stores the failure of a sweep, one of whose jobs will not be tried again. */
  fail(sweep: QueuedSweep, error: unknown, attempts: number): Promise<void>;
}

export type WorkerDescription = Omit<WorkerInfo, 'sweepId' | 'startedAt' | 'lastSeenAt'>;

export interface Consumer {
  /** Stops the job in hand and gives it back to the queue, at no cost in attempts. */
  close(): Promise<void>;
}

export interface WorkerQueue extends SweepQueue {
  /** Takes one job at a time for one device, and sends that device's heartbeats. */
  consume<RankResult>(
    worker: WorkerDescription,
    handlers: SweepHandlers<RankResult>,
  ): Promise<Consumer>;
}
