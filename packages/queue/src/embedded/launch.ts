import type { SpawnOptions } from 'node:child_process';
import { delimiter, resolve } from 'node:path';

/** How to run a server that has been prepared in a folder. */
export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly options: SpawnOptions;
  /** Ends it at once; its data is worth nothing. */
  readonly stopSignal: NodeJS.Signals;
  readonly url: string;
}

/** The smallest limit among the systems that Node runs on. */
const MAX_SOCKET_PATH_BYTES = 103;

export function checkSocketPath(path: string): void {
  if (Buffer.byteLength(path) > MAX_SOCKET_PATH_BYTES) {
    throw new Error('the path is too long for a socket');
  }
}

export function foldersOnPath(): string[] {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => resolve(folder));
}
