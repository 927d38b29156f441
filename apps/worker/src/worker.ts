import { randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import type { Settings } from '@ranksweep/contract';
import {
  type Consumer,
  connectQueue,
  type QueueAddress,
  type WorkerDescription,
} from '@ranksweep/queue';
import type { DeviceInfo } from '@ranksweep/solver';
import { openStore } from '@ranksweep/store';
import type { Logger } from 'pino';
import { allEnded } from './all-ended.js';
import { chooseDevices, type DeviceChoice } from './devices.js';
import { handlersOf } from './handlers.js';
import { usableMemoryBytes } from './host.js';
import { keepRecovering } from './recovery.js';
import { SolverProcess } from './solver-process.js';
import { SweepWork } from './sweep-work.js';

export interface WorkerContext {
  readonly settings: Settings;
  readonly logger: Logger;
  readonly queue: QueueAddress;
}

export interface RunningWorker {
  /** Hands the work in hand back to the queue, and ends the solver processes. */
  close(): Promise<void>;
}

function describe(id: string, choice: DeviceChoice, info: DeviceInfo): WorkerDescription {
  const hostMemoryBytes = usableMemoryBytes();
  return {
    ...info,
    id,
    host: hostname(),
    pid: process.pid,
    serves: choice.serves,
    gpu: choice.solver.gpu ?? null,
    memoryBytes: info.device === 'cpu' ? hostMemoryBytes : info.memoryBytes,
    hostMemoryBytes,
    cudaProblem: choice.cudaProblem,
  };
}

/** Resolves once every device takes jobs. If it rejects, nothing is left running. */
export async function startWorker(context: WorkerContext): Promise<RunningWorker> {
  const { settings, logger } = context;
  const store = openStore(settings.data);
  const [choices] = await allEnded([chooseDevices(settings, logger), store.checkWritable()]);
  // Containers share host names and process ids.
  const name = randomBytes(4).toString('hex');
  const solvers: SolverProcess[] = [];
  const consumers: Consumer[] = [];
  const stopping = new AbortController();
  const connected = connectQueue(context.queue, logger);
  let recovering: Promise<void> | undefined;

  async function startDevice(choice: DeviceChoice): Promise<void> {
    const id = `wrk_${name}_${choice.solver.device}${choice.solver.gpu ?? ''}`;
    const log = logger.child({ workerId: id });
    const solver = new SolverProcess({ data: settings.data, solver: choice.solver }, log);
    solvers.push(solver);
    const [info, queue] = await Promise.all([solver.start(), connected]);
    const work = handlersOf(
      ({ project }) => new SweepWork(store.of(project), queue, solver, log, id),
    );
    consumers.push(await queue.consume(describe(id, choice, info), work));
    const { device, threads } = info;
    log.info({ device, deviceName: info.name, threads }, 'A worker is ready');
  }

  async function close(): Promise<void> {
    stopping.abort();
    await Promise.all([recovering, ...consumers.map((consumer) => consumer.close())]);
    await Promise.all(solvers.map((solver) => solver.close()));
    await (await connected).close();
  }

  try {
    await allEnded(choices.map(startDevice));
  } catch (error) {
    await close().catch(() => undefined);
    throw error;
  }
  recovering = keepRecovering(store, await connected, logger, stopping.signal);
  return { close };
}
