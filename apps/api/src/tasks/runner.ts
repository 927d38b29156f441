import { type ChildProcess, fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { ServiceError } from '@ranksweep/contract';
import pLimit from 'p-limit';
import { runTask, type TaskName } from './catalogue.js';
import type { TaskContext } from './context.js';
import type { TaskAnswer, TaskInput, TaskMessage, TaskOutput } from './types.js';

const CHILDREN = Math.min(8, Math.max(3, availableParallelism()));
const IDLE_MS = 30_000;
/** A child that has grown beyond this ends after its task, which gives the memory back. */
const KEPT_BYTES = 200 * 2 ** 20;

export interface TaskOptions {
  /** For work of a few milliseconds, which a child process would only delay. */
  readonly inline?: boolean;
  /** Ends the child; the task rejects once that is gone. */
  readonly signal?: AbortSignal;
}

export interface Tasks {
  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    options?: TaskOptions,
  ): Promise<TaskOutput<Name>>;
}

/** Runs tasks in child processes, so that neither their time nor their crash reaches the API. */
export class TaskRunner {
  readonly #context: TaskContext & { readonly data: string };
  readonly #limit = pLimit(CHILDREN);
  /** Each live child, with the promise of its end. */
  readonly #children = new Map<ChildProcess, Promise<string>>();
  readonly #idle = new Map<ChildProcess, NodeJS.Timeout>();
  #closed = false;

  constructor(context: TaskContext & { readonly data: string }) {
    this.#context = context;
  }

  within(store: TaskContext['store']): Tasks {
    const { data, limits, cache } = this.#context;
    return {
      run: <Name extends TaskName>(
        name: Name,
        input: TaskInput<Name>,
        { inline, signal }: TaskOptions = {},
      ): Promise<TaskOutput<Name>> => {
        const output = inline
          ? runTask({ store, limits, cache }, name, input)
          : this.#limit(() =>
              this.#runInChild({ name, input, data, project: store.project, limits }, signal),
            );
        return output as Promise<TaskOutput<Name>>;
      },
    };
  }

  async close(): Promise<void> {
    this.#closed = true;
    for (const child of this.#children.keys()) child.kill('SIGKILL');
    await Promise.all(this.#children.values());
  }

  async #runInChild(message: TaskMessage, signal: AbortSignal | undefined): Promise<unknown> {
    const stopped = (): boolean => this.#closed || signal?.aborted === true;
    if (stopped()) throw givenUp();
    const child = this.#takeIdle() ?? this.#start();
    const kill = (): boolean => child.kill('SIGKILL');
    signal?.addEventListener('abort', kill);
    const answer = await this.#ask(child, message);
    signal?.removeEventListener('abort', kill);
    if (typeof answer === 'string') throw stopped() ? givenUp() : died(answer);

    if (answer.residentBytes > KEPT_BYTES || child.killed) kill();
    else this.#rest(child);
    if ('output' in answer) return answer.output;
    if ('error' in answer) throw answer.error;
    const { code, detail, place } = answer.refusal;
    throw new ServiceError(code, detail, { place });
  }

  /** Resolves to the answer, or to how the child ended without one. */
  #ask(child: ChildProcess, message: TaskMessage): Promise<TaskAnswer | string> {
    const answered = new Promise<TaskAnswer>((resolve) => child.once('message', resolve));
    if (child.connected) child.send(message);
    return Promise.race([answered, this.#children.get(child) ?? 'gone']);
  }

  #start(): ChildProcess {
    const child = fork(new URL('./child.js', import.meta.url), {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const ended = new Promise<string>((resolve) => {
      child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
      // A child that never started sends no `exit`.
      child.on('error', (error) => (child.pid ? child.kill('SIGKILL') : resolve(error.message)));
    }).finally(() => {
      this.#wake(child);
      this.#children.delete(child);
    });
    this.#children.set(child, ended);
    return child;
  }

  #rest(child: ChildProcess): void {
    const retire = (): void => {
      this.#wake(child);
      child.kill('SIGKILL');
    };
    this.#idle.set(child, setTimeout(retire, IDLE_MS));
  }

  #takeIdle(): ChildProcess | undefined {
    const [child] = this.#idle.keys();
    if (child) this.#wake(child);
    return child;
  }

  #wake(child: ChildProcess): void {
    clearTimeout(this.#idle.get(child));
    this.#idle.delete(child);
  }
}

function givenUp(): ServiceError {
  return new ServiceError('not_ready', 'The request was stopped before it ended. Send it again.');
}

function died(how: string): ServiceError {
  return new ServiceError(
    'internal_error',
    `The process that worked on this request ended (${how}), most likely for want of memory. Send less data, or give the API more memory.`,
  );
}
