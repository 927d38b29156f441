/** The solver process: all native code and all large arrays of one device live here. */
import { messageOf } from '@ranksweep/contract';
import { openSolver } from '@ranksweep/solver';
import { openStore } from '@ranksweep/store';
import { codeOf } from '../failures.js';
import type {
  ChildMessage,
  ChildOptions,
  Findings,
  ParentMessage,
  ProjectTask,
  Task,
} from '../protocol.js';
import { solveBatch } from './batch.js';
import { HeldMatrix } from './held-matrix.js';
import { scoreFold } from './held-out.js';
import { keepBest } from './keep-best.js';
import { followParent } from './lifetime.js';
import { analyseStoredRanks } from './ranks.js';
import { signalOf } from './signal.js';
import type { Tools } from './tools.js';
import { warmUp } from './warm-up.js';

/** An idle worker gives V's memory back after this long. */
const IDLE_MILLISECONDS = 60_000;

function tell(message: ChildMessage): void {
  process.send?.(message, () => undefined);
}

function failure(error: unknown, code = codeOf(error)): ChildMessage {
  const stack = error instanceof Error ? error.stack : undefined;
  return { kind: 'failed', code, message: messageOf(error), stack };
}

async function perform(task: Task, tools: Tools, signal: AbortSignal): Promise<Findings> {
  const { sweep } = task;
  if (task.kind === 'holdOut')
    return scoreFold(tools, sweep, task.fold, signal).then(() => ({ ranks: [] }));
  if (task.kind !== 'solve') {
    const ranks = await analyseStoredRanks(tools, sweep, task.ranks, signal);
    if (task.kind === 'analyse') return { ranks };
    if (sweep.spec.keep === 'best') await keepBest(tools.store, sweep);
    return { ranks, signal: await signalOf(tools, sweep) };
  }
  return solveBatch(tools, sweep, task.batch, {
    signal,
    onProgress: (finishedRuns) => tell({ kind: 'progress', finishedRuns }),
  });
}

async function serve(options: ChildOptions): Promise<void> {
  const store = openStore(options.data);
  const solver = openSolver(options.solver);
  const matrix = new HeldMatrix(solver);
  let current: AbortController | undefined;
  let idle: NodeJS.Timeout | undefined;

  async function answer(task: ProjectTask): Promise<void> {
    clearTimeout(idle);
    current = new AbortController();
    const { signal } = current;
    try {
      tell({
        kind: 'done',
        findings: await perform(task, { store: store.of(task.project), solver, matrix }, signal),
      });
    } catch (error) {
      tell(signal.aborted ? failure(error, 'aborted') : failure(error));
    }
    idle = setTimeout(() => {
      matrix.release();
      globalThis.gc?.();
    }, IDLE_MILLISECONDS);
  }

  process.on('message', (message: ParentMessage) => {
    if (message.kind === 'abort') current?.abort();
    else void answer(message);
  });
  await warmUp(solver);
  tell({ kind: 'ready', info: solver.info });
}

followParent();
try {
  await serve(JSON.parse(process.argv[2] ?? ''));
} catch (error) {
  tell(failure(error));
}
