import { spawnSync } from 'node:child_process';
import { runs } from './tools.js';

export interface CudaToolkit {
  readonly nvcc: string;
  /** Ascending, such as 86 for sm_86. */
  readonly architectures: readonly number[];
  readonly includes: readonly string[];
  readonly libraries: readonly string[];
}

/** A card also runs the code of a lower minor version, so these cover all from Turing on. */
const ARCHITECTURES = [75, 80, 86, 89, 90, 100, 110, 120];

function outputOf(command: string, ...args: string[]): string {
  const { stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  return stdout + stderr;
}

/** `listing` is that of `nvcc --list-gpu-arch`, and `wanted` the user's own choice. */
export function chooseArchitectures(listing: string, wanted: string | undefined): number[] {
  const known = [...listing.matchAll(/compute_(\d+)$/gm)].map(([, number]) => Number(number));
  if (!wanted) return ARCHITECTURES.filter((architecture) => known.includes(architecture));
  const chosen = wanted
    .trim()
    .split(/[\s,;]+/)
    .map(Number);
  if (chosen.every((each) => known.includes(each))) return chosen.sort((a, b) => a - b);
  throw new Error(`RANKSWEEP_CUDA_ARCHITECTURES is "${wanted}"; nvcc knows ${known.join(', ')}.`);
}

/** Undefined without nvcc, or under RANKSWEEP_CUDA=off. */
export function findCudaToolkit(env: NodeJS.ProcessEnv = process.env): CudaToolkit | undefined {
  if (env.RANKSWEEP_CUDA === 'off') return undefined;
  const nvcc = [env.CUDACXX || 'nvcc', '/usr/local/cuda/bin/nvcc'].find(runs);
  if (!nvcc) return undefined;
  const listing = outputOf(nvcc, '--list-gpu-arch');
  const architectures = chooseArchitectures(listing, env.RANKSWEEP_CUDA_ARCHITECTURES);
  if (architectures.length === 0) return undefined;
  // nvcc may be a link or a script, so only it knows where its toolkit lies.
  const plan = outputOf(nvcc, '--dryrun', '-c', 'any.cu');
  const folders = (variable: string, flag: string): string[] => {
    const line = new RegExp(`^#\\$ ${variable}=(.*)`, 'm').exec(plan)?.[1] ?? '';
    return [...line.matchAll(new RegExp(`"${flag}([^"]+)"`, 'g'))].flatMap(
      ([, path]) => path ?? [],
    );
  };
  return {
    nvcc,
    architectures,
    includes: folders('INCLUDES', '-I'),
    libraries: folders('LIBRARIES', '-L').filter((folder) => !folder.endsWith('stubs')),
  };
}
