import type { Settings } from '@ranksweep/contract';
import type { RequestedDevice, WorkerInfo } from '@ranksweep/queue';
import type { SolverOptions } from '@ranksweep/solver';
import type { Logger } from 'pino';
import { type GpuProbe, probeInChild } from './gpu-probe.js';
import { usableCores } from './host.js';

type CudaProblem = NonNullable<WorkerInfo['cudaProblem']>;
type DeviceSettings = Pick<Settings, 'device' | 'threads' | 'cublas'>;

/** A device that this worker runs a solver process for. */
export interface DeviceChoice {
  readonly solver: SolverOptions;
  readonly serves: readonly RequestedDevice[];
  readonly cudaProblem: CudaProblem | null;
}

const DRIVER_REMEDY = 'Check the NVIDIA driver with `nvidia-smi` and `ranksweep doctor`.';
const TEST_REMEDY =
  'Run `npm run test:cuda` for the details. RANKSWEEP_CUBLAS=false rules cuBLAS out, and ' +
  'CUDA_VISIBLE_DEVICES leaves a card out.';

/** The GPUs that pass their test, and why each other one, or CUDA as a whole, is unusable. */
async function findGpus(
  cublas: boolean,
  probe: GpuProbe,
): Promise<{ usable: number[]; problems: CudaProblem[] }> {
  const { survey, failure } = await probe({ kind: 'survey' });
  if (!survey?.gpus.length) {
    const cause = `${failure ?? 'No GPU is visible'}.`;
    return { usable: [], problems: [survey?.problem ?? { cause, remedy: DRIVER_REMEDY }] };
  }
  const tested = await Promise.all(
    survey.gpus.map(async (gpu) => ({
      ...gpu,
      ...(await probe({ kind: 'test', gpu: gpu.index, cublas })),
    })),
  );
  return {
    usable: tested.filter((gpu) => gpu.failure === undefined).map(({ index }) => index),
    problems: tested
      .filter((gpu) => gpu.failure !== undefined)
      .map((gpu) => ({
        cause: `GPU ${gpu.index} (${gpu.name}) failed its test: ${gpu.failure}.`,
        remedy: TEST_REMEDY,
      })),
  };
}

/** Throws, with the cause and the remedy, where the settings demand a GPU and none works. */
export async function chooseDevices(
  settings: DeviceSettings,
  logger: Logger,
  probe: GpuProbe = probeInChild,
): Promise<DeviceChoice[]> {
  const { device, cublas, threads = usableCores() } = settings;
  const cpu = { solver: { device: 'cpu', threads }, cudaProblem: null } as const;
  if (device === 'cpu') return [{ ...cpu, serves: ['auto', 'cpu'] }];

  const { usable, problems } = await findGpus(cublas, probe);
  if (usable.length === 0) {
    const cause = problems.map((problem) => problem.cause).join(' ');
    const remedy = problems[0]?.remedy ?? DRIVER_REMEDY;
    if (device === 'cuda') {
      throw new Error(
        `RANKSWEEP_DEVICE is cuda, but no GPU is usable. ${cause} ${remedy} ` +
          'To work on the CPU instead, set RANKSWEEP_DEVICE to auto or cpu.',
      );
    }
    // Having no GPU is ordinary; having one that fails is not.
    const level = remedy === TEST_REMEDY ? 'warn' : 'info';
    logger[level]({ remedy }, `No GPU is usable, so this worker uses the CPU. ${cause}`);
    return [{ ...cpu, serves: ['auto', 'cpu'], cudaProblem: { cause, remedy } }];
  }

  for (const { cause, remedy } of problems) logger.warn({ remedy }, `${cause} It is left out.`);
  const share = Math.max(1, Math.floor(threads / usable.length));
  const gpus = usable.map(
    (gpu): DeviceChoice => ({
      solver: { device: 'cuda', gpu, cublas, threads: share },
      serves: ['auto', 'cuda'],
      cudaProblem: null,
    }),
  );
  // Beside a GPU, the CPU would hold an `auto` sweep up with its one slow batch.
  return device === 'cuda' ? gpus : [...gpus, { ...cpu, serves: ['cpu'] }];
}
