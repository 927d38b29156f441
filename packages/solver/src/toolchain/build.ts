import { spawnSync } from 'node:child_process';
import { buildFolder, packageFolder } from '../paths.js';
import { findTool, nodeApiIncludes } from './tools.js';

export interface BuildOptions {
  /** CMake targets. Defaults to the solver's binaries. */
  readonly targets?: readonly string[];
}

function run(command: string, args: readonly string[]): void {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) {
    throw new Error(
      `${error?.message ?? stdout + stderr}\nThe solver did not build. It needs a C++17 compiler ` +
        '(Debian and Ubuntu: apt-get install g++; macOS: xcode-select --install).',
    );
  }
}

/** Compiles whatever is missing or older than its source. */
export function buildSolver({ targets = ['ranksweep-cpu'] }: BuildOptions = {}): void {
  const cmake = findTool('cmake');
  run(cmake, [
    ...['-S', packageFolder, '-B', buildFolder, '-G', 'Ninja'],
    `-DCMAKE_MAKE_PROGRAM=${findTool('ninja')}`,
    '-DCMAKE_BUILD_TYPE=Release',
    `-DNODE_API_INCLUDES=${nodeApiIncludes().join(';')}`,
    `-DRANKSWEEP_WERROR=${process.env.RANKSWEEP_WERROR === '1' ? 'ON' : 'OFF'}`,
  ]);
  run(cmake, ['--build', buildFolder, '--target', ...targets]);
}
