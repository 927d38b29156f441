import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const packageFolder = fileURLToPath(new URL('..', import.meta.url));
export const buildFolder = join(packageFolder, 'build');

export function binaryPath(device: 'cpu' | 'cuda'): string {
  return join(buildFolder, `ranksweep-${device}.node`);
}
