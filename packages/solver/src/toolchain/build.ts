import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { binaryPath, buildFolder, packageFolder } from '../paths.js';
import { type CudaToolkit, findCudaToolkit } from './cuda.js';
import { findTool, nodeApiIncludes } from './tools.js';

export interface BuildOptions {
  /** CMake targets. By default the CPU solver, and the CUDA solver where nvcc is found. */
  readonly targets?: readonly string[];
}

const CPU_REMEDY =
  'The solver did not build. It needs a C++17 compiler ' +
  '(Debian and Ubuntu: apt-get install g++; macOS: xcode-select --install).';
const CUDA_REMEDY =
  'The CUDA solver did not build. It needs CUDA 12 or 13 and a compiler that nvcc supports; ' +
  'RANKSWEEP_CUDA=off skips it.';

function cmake(args: readonly string[], remedy: string): void {
  const { status, error, stdout, stderr } = spawnSync(findTool('cmake'), args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`${error?.message ?? stdout + stderr}\n${remedy}`);
}

function configure(cuda: CudaToolkit | undefined, strict: boolean): void {
  const variables = {
    CMAKE_MAKE_PROGRAM: findTool('ninja'),
    CMAKE_BUILD_TYPE: 'Release',
    NODE_API_INCLUDES: nodeApiIncludes(),
    RANKSWEEP_WERROR: strict ? 'ON' : 'OFF',
    RANKSWEEP_NVCC: cuda?.nvcc,
    RANKSWEEP_CUDA_ARCHITECTURES: cuda?.architectures,
    RANKSWEEP_CUDA_INCLUDES: cuda?.includes,
    RANKSWEEP_CUDA_LIBRARIES: cuda?.libraries,
  };
  const definitions = Object.entries(variables).map(
    ([name, value]) => `-D${name}=${[value].flat().join(';')}`,
  );
  cmake(['-S', packageFolder, '-B', buildFolder, '-G', 'Ninja', ...definitions], CPU_REMEDY);
}

function compile(targets: readonly string[]): void {
  const needsNvcc = targets.some((target) => /-(cuda|gpu)$/.test(target));
  cmake(['--build', buildFolder, '--target', ...targets], needsNvcc ? CUDA_REMEDY : CPU_REMEDY);
}

/** Compiles whatever is missing or older than its source. One build at a time. */
export function buildSolver({ targets }: BuildOptions = {}): void {
  const cuda = findCudaToolkit();
  const strict = process.env.RANKSWEEP_WERROR === '1';
  configure(cuda, strict);
  compile(targets ?? ['ranksweep-cpu']);
  if (targets || !cuda) return;
  try {
    compile(['ranksweep-cuda']);
  } catch (error) {
    if (strict) throw error;
    // The CPU solver serves alone. A CUDA solver of older source must not stay beside it.
    rmSync(binaryPath('cuda'), { force: true });
    console.error((error as Error).message);
  }
}
