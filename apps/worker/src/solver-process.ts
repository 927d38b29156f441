import type { DeviceInfo } from '@ranksweep/solver';
import type { Logger } from 'pino';
import { type Child, startChild } from './child-process.js';
import { codeOf, WorkError } from './failures.js';
import type {
  ChildMessage,
  ChildOptions,
  Findings,
  ParentMessage,
  ProjectTask,
} from './protocol.js';

/** A fit stops within an iteration. What has not stopped by now is killed. */
const ABORT_GRACE_MILLISECONDS = 1000;
/** After one of these, the process's state cannot be trusted. */
const SPOILING_CODES = new Set(['cuda_fault', 'out_of_memory', 'internal_error']);

type Answer = Extract<ChildMessage, { kind: 'ready' | 'done' }>;
type ProgressListener = (finishedRuns: number) => void;

/** One life of a solver process. It answers its start, and then each task, once. */
class Life {
  readonly ready: Promise<DeviceInfo>;
  #over = false;
  readonly #child: Child;
  #pending: { resolve(answer: Answer): void; reject(error: Error): void } | undefined;
  #onProgress: ProgressListener | undefined;

  constructor(options: ChildOptions, logger: Logger) {
    this.#child = startChild('solver', options);
    this.ready = this.#answer<'ready'>().then(({ info }) => info);
    this.#child.process.on('message', (message: ChildMessage) => this.#hear(message));
    void this.#child.exited.then(({ how, output }) => {
      const error = new WorkError('solver_crashed', `The solver process ${how}`);
      if (!this.#over) logger.warn({ output }, error.message);
      this.#over = true;
      this.#pending?.reject(error);
    });
    logger.debug({ solverPid: this.#child.process.pid }, 'Started a solver process');
  }

  get over(): boolean {
    return this.#over;
  }

  async run(task: ProjectTask, onProgress?: ProgressListener): Promise<Findings> {
    const answer = this.#answer<'done'>();
    this.#onProgress = onProgress;
    this.send(task);
    return (await answer).findings;
  }

  send(message: ParentMessage): void {
    // A closed channel means that the process has ended, which is reported on its own.
    this.#child.process.send(message, () => undefined);
  }

  async kill(): Promise<void> {
    this.#over = true;
    this.#child.process.kill('SIGKILL');
    await this.#child.exited;
  }

  #answer<Kind extends Answer['kind']>(): Promise<Extract<Answer, { kind: Kind }>> {
    return new Promise((resolve, reject) => {
      this.#pending = { resolve: resolve as (answer: Answer) => void, reject };
    });
  }

  #hear(message: ChildMessage): void {
    if (message.kind === 'progress') this.#onProgress?.(message.finishedRuns);
    else if (message.kind !== 'failed') this.#pending?.resolve(message);
    else {
      const error = new WorkError(message.code, message.message);
      this.#pending?.reject(Object.assign(error, { stack: message.stack }));
    }
  }
}

/** The child process that does one device's work, a task at a time. It is replaced when it dies. */
export class SolverProcess {
  #life: Life | undefined;
  #closed = false;

  constructor(
    private readonly options: ChildOptions,
    private readonly logger: Logger,
  ) {}

  start(): Promise<DeviceInfo> {
    return this.#living().ready;
  }

  async run(
    task: ProjectTask,
    signal: AbortSignal,
    onProgress?: ProgressListener,
  ): Promise<Findings> {
    signal.throwIfAborted();
    const life = this.#living();
    let grace: NodeJS.Timeout | undefined;
    function abort(): void {
      life.send({ kind: 'abort' });
      grace = setTimeout(() => void life.kill(), ABORT_GRACE_MILLISECONDS);
    }
    signal.addEventListener('abort', abort);
    try {
      await life.ready;
      signal.throwIfAborted();
      return await life.run(task, onProgress);
    } catch (error) {
      if (SPOILING_CODES.has(codeOf(error))) await life.kill();
      signal.throwIfAborted();
      throw error;
    } finally {
      signal.removeEventListener('abort', abort);
      clearTimeout(grace);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#life?.kill();
  }

  #living(): Life {
    if (this.#closed) throw new Error('The worker has stopped');
    if (!this.#life || this.#life.over) this.#life = new Life(this.options, this.logger);
    return this.#life;
  }
}
