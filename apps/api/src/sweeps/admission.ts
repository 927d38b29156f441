import {
  ALGORITHMS,
  type FitSpec,
  type ImportSpec,
  MAX_CONVEX_SAMPLES,
  type RequestedDevice,
  ServiceError,
} from '@ranksweep/contract';
import { counted, type Place } from '@ranksweep/matrix';
import { servesDevice, type WorkerInfo } from '@ranksweep/queue';
import type { ExperimentRecord } from '@ranksweep/store';
import type { Context } from '../context.js';
import { readAxis } from '../results/axes.js';

const PLACES_SHOWN = 3;

/** Refuses a V that the sweep cannot take. An import only measures, so it takes any value. */
export async function checkMatrix(
  context: Context,
  experiment: ExperimentRecord,
  algorithm: (FitSpec | ImportSpec)['algorithm'],
): Promise<void> {
  const { negatives, missing } = experiment;
  const takes =
    algorithm === 'imported' ? { takesNegatives: true, takesMissing: true } : ALGORITHMS[algorithm];
  if (negatives > 0 && !takes.takesNegatives) {
    const places = await describePlaces(context, experiment, experiment.firstNegatives);
    throw new ServiceError(
      'negative_values',
      `The matrix has ${counted(negatives, 'negative value')}, first at ${places}, and ${algorithm} takes none. Use the algorithm semi or convex, or clip, shift or split them with POST /v1/experiments/${experiment.id}/derive.`,
    );
  }
  if (missing > 0 && !takes.takesMissing) {
    const places = await describePlaces(context, experiment, experiment.firstMissing);
    throw new ServiceError(
      'missing_values',
      `The matrix has ${counted(missing, 'missing value')}, first at ${places}, and ${algorithm} takes none. Use the algorithm hals, poisson or ls-nmf, or fill them in with POST /v1/experiments/${experiment.id}/derive.`,
    );
  }
  if (algorithm === 'convex' && experiment.columns > MAX_CONVEX_SAMPLES) {
    throw new ServiceError(
      'sweep_too_large',
      `The algorithm convex takes up to ${MAX_CONVEX_SAMPLES} samples, since it holds a matrix of samples × samples, and there are ${experiment.columns}. Use semi.`,
      { place: { field: 'algorithm' } },
    );
  }
  if (experiment.nonZeros === 0) {
    throw new ServiceError(
      'empty_matrix',
      'Every value of the matrix is zero, so there is nothing to factorize. Check the upload.',
    );
  }
}

/** `auto` waits for any worker. A named device must be there, since it never falls back. */
export function checkDevice(device: RequestedDevice, workers: readonly WorkerInfo[]): void {
  if (device === 'auto' || workers.some((worker) => servesDevice(worker, device))) return;
  const remedy =
    device === 'cuda' ? whyNoGpu(workers) : 'Start one with RANKSWEEP_DEVICE=cpu ranksweep worker.';
  throw new ServiceError(
    'device_unavailable',
    `The sweep asks for the device "${device}", and no ${device === 'cuda' ? 'GPU' : 'CPU'} worker is alive. ${remedy} With the device "auto", any worker takes the sweep.`,
    { place: { field: 'device' } },
  );
}

export function whyNoGpu(workers: readonly WorkerInfo[]): string {
  const worker = workers.find(({ cudaProblem }) => cudaProblem);
  if (!worker?.cudaProblem) return 'Start ranksweep worker on a host with an NVIDIA GPU.';
  const { cause, remedy } = worker.cudaProblem;
  return `The worker on ${worker.host} reports: ${sentence(cause)} ${sentence(remedy)}`;
}

/** Where no worker is alive, nothing is known of the one that will come. */
export function checkMemory(
  peakBytes: number,
  device: RequestedDevice,
  workers: readonly WorkerInfo[],
): void {
  const memories = workers
    .filter((worker) => servesDevice(worker, device))
    .map(({ hostMemoryBytes }) => hostMemoryBytes);
  if (memories.length === 0 || peakBytes <= Math.max(...memories)) return;
  throw new ServiceError(
    'sweep_too_large',
    `The sweep needs about ${gibibytes(peakBytes)} of memory, and the largest worker has ${gibibytes(Math.max(...memories))}. Ask for fewer runs or lower ranks, upload fewer features, or start a larger worker.`,
  );
}

async function describePlaces(
  context: Context,
  { id }: ExperimentRecord,
  places: readonly Place[],
): Promise<string> {
  const features = await readAxis(context, id, 'features');
  const samples = await readAxis(context, id, 'samples');
  const describe = ({ row, column }: Place): string =>
    `row ${row + 1} ("${features.names[row]}"), column ${column + 1} ("${samples.names[column]}")`;
  return places.slice(0, PLACES_SHOWN).map(describe).join('; ');
}

function sentence(text: string): string {
  return text.endsWith('.') ? text : `${text}.`;
}

function gibibytes(bytes: number): string {
  return `${(bytes / 2 ** 30).toFixed(2)} GiB`;
}
