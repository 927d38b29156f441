import { execFileSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { join } from 'node:path';
import { checkSocketPath, foldersOnPath, type Launch } from './launch.js';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of `redis-server` or `valkey-server`, where PATH has one. */
export function findRedisServer(): string | undefined {
  return ['redis-server', 'valkey-server']
    .flatMap((name) => foldersOnPath().map((folder) => join(folder, name)))
    .find(isExecutable);
}

function checkVersion(command: string): void {
  const banner = execFileSync(command, ['--version'], { encoding: 'utf8' });
  const [, major, minor] = /v=(\d+)\.(\d+)/.exec(banner) ?? [];
  if (Number(major) < 6 || (Number(major) === 6 && Number(minor) < 2)) {
    throw new Error(`${command} is version ${major}.${minor}, older than 6.2`);
  }
}

export function prepareRedis(folder: string): Launch {
  const command = findRedisServer();
  if (command === undefined) throw new Error('neither redis-server nor valkey-server is on PATH');
  checkVersion(command);
  const socket = join(folder, 'redis.sock');
  checkSocketPath(socket);
  const configuration = {
    port: '0',
    unixsocket: socket,
    unixsocketperm: '700',
    save: '',
    appendonly: 'no',
    'maxmemory-policy': 'noeviction',
  };
  return {
    command,
    args: Object.entries(configuration).flatMap(([name, value]) => [`--${name}`, value]),
    options: { cwd: folder, env: { ...process.env, LC_ALL: 'C' } },
    stopSignal: 'SIGKILL',
    url: `redis://localhost?path=${encodeURIComponent(socket)}`,
  };
}
