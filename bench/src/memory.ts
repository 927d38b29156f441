import { readdirSync, readFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { type Experiment, type Sweep, unwrap } from '@ranksweep/client';
import { planBatches } from '@ranksweep/queue';
import { megabytes } from './format.js';
import type { Service } from './service.js';
import type { Verdict } from './types.js';

export interface Memory {
  /** Null where the system has no /proc to read it from. */
  readonly peakBytes: number | null;
  readonly boundBytes: number;
}

const PROCESS_BYTES = 300e6;

/** Of a service with one worker process, after a sweep. */
export async function workerMemory(
  service: Service,
  experiment: Experiment,
  sweep: Sweep,
): Promise<Memory> {
  const [pid] = service.workerPids as [number];
  const { items } = await unwrap(service.client.GET('/v1/workers'));
  const workers = items.map((worker) => ({
    ...worker,
    serves: ['auto'] as const,
    hostMemoryBytes: totalmem(),
  }));
  const { rows, columns, storage, nonZeros } = experiment;
  const { algorithm, ranks, runs, kMax, maxIterations = 0, stop } = sweep.spec;
  const entries = storage === 'dense' ? rows * columns : nonZeros;
  const { batches } = planBatches({
    matrix: { rows, columns, storage, entries },
    ...{ algorithm, maxIterations, stopRule: stop?.rule ?? '', ranks, runs },
    device: 'auto',
    workers,
  });
  const width = Math.max(...batches.map((batch) => batch.reduce((sum, { k }) => sum + k, 0)));
  const matrixBytes = storage === 'dense' ? 4 * entries : 8 * (entries + rows + 1);
  const factorBytes = 4 * width * (rows + columns);
  const statisticsBytes = 4 * kMax * runs * rows + 8 * (kMax * runs) ** 2;
  return {
    peakBytes: process.platform === 'linux' ? peakOfTree(pid) : null,
    boundBytes: 2 * matrixBytes + 4 * factorBytes + PROCESS_BYTES + statisticsBytes,
  };
}

export function memoryVerdict({ peakBytes, boundBytes }: Memory): Verdict {
  if (peakBytes === null) return { met: null, text: 'memory: measured on Linux only' };
  return {
    met: peakBytes <= boundBytes,
    text: `the worker's peak is ${megabytes(peakBytes)}; the bound is ${megabytes(boundBytes)}`,
  };
}

/** Adds the peaks of a process and its descendants, which errs high if they come at other times. */
function peakOfTree(pid: number): number {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const own = 1024 * Number(/^VmHWM:\s+(\d+) kB/m.exec(status)?.[1]);
  return readdirSync(`/proc/${pid}/task`)
    .flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    )
    .reduce((total, child) => total + peakOfTree(Number(child)), own);
}
