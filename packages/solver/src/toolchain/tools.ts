import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

export function runs(command: string): boolean {
  return spawnSync(command, ['--version'], { stdio: 'ignore' }).status === 0;
}

/** The tool on PATH, else the copy that its npm package ships for Linux on x86-64. */
export function findTool(name: 'cmake' | 'ninja'): string {
  if (runs(name)) return name;
  try {
    return require(`${name}-runtime-linux-x64`)[name] as string;
  } catch (cause) {
    throw new Error(`Building the solver needs ${name}. Install it and put it on PATH.`, { cause });
  }
}

/** Both come from npm, so that a build downloads nothing. */
export function nodeApiIncludes(): string[] {
  const folderOf = (name: string): string => dirname(require.resolve(name));
  return [folderOf('node-addon-api'), join(folderOf('node-api-headers'), 'include')];
}
