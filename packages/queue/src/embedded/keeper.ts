/**
 * A small process that owns the embedded server. Its channel to the parent closes however the
 * parent ends, `kill -9` included; it then stops the server and removes its folder.
 */
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Launch } from './launch.js';
import { preparePostgres } from './postgres.js';
import { prepareRedis } from './redis.js';

export type KeeperMessage =
  | { readonly type: 'ready'; readonly url: string }
  | { readonly type: 'failed' | 'restarting'; readonly cause: string };

interface RunningServer {
  /** Resolves to false where the server ends first. */
  readonly ready: Promise<boolean>;
  /** Resolves to the last lines that it wrote. */
  readonly ended: Promise<string>;
}

const RESTART_MILLISECONDS = 500;
const KEPT_OUTPUT_CHARACTERS = 600;

let stopping = false;
let stopServer: (() => void) | undefined;

function stop(): void {
  stopping = true;
  stopServer?.();
}

function tell(message: KeeperMessage): Promise<unknown> {
  return new Promise((sent) => process.send?.(message, sent));
}

function run({ command, args, options, stopSignal }: Launch): RunningServer {
  const server: ChildProcess = spawn(command, args, { ...options, stdio: 'pipe' });
  stopServer = (): void => void server.kill(stopSignal);
  let output = '';
  const ended = new Promise<string>((done) => {
    server.on('error', (error) => done(error.message));
    server.on('close', () => done(output.trim()));
  });
  const ready = new Promise<boolean>((done) => {
    function read(chunk: Buffer): void {
      output += chunk.toString();
      if (/ready to accept connections/i.test(output)) done(true);
      output = output.slice(-KEPT_OUTPUT_CHARACTERS);
    }
    server.stdout?.on('data', read);
    server.stderr?.on('data', read);
    void ended.then(() => done(false));
  });
  return { ready, ended };
}

/** Returns once told to stop; throws where the server cannot start under this parent folder. */
async function serveUnder(parent: string): Promise<void> {
  const folder = mkdtempSync(join(parent, 'ranksweep-queue-'));
  try {
    const launch = process.argv[2] === 'redis' ? prepareRedis(folder) : preparePostgres(folder);
    if (stopping) return;
    const first = run(launch);
    if (!(await first.ready)) throw new Error(await first.ended);
    await tell({ type: 'ready', url: launch.url });
    let cause = await first.ended;
    while (!stopping) {
      await tell({ type: 'restarting', cause });
      await sleep(RESTART_MILLISECONDS);
      if (!stopping) cause = await run(launch).ended;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** TMPDIR may be too long for a socket, closed to the server's account, or mounted noexec. */
async function serve(): Promise<void> {
  const causes = new Map<string, string>();
  for (const parent of new Set([resolve(tmpdir()), '/tmp', '/var/tmp', '/dev/shm'])) {
    if (stopping) return;
    try {
      return await serveUnder(parent);
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      if (!causes.has(cause)) causes.set(cause, parent);
    }
  }
  const cause = [...causes].map(([message, parent]) => `${message} (in ${parent})`).join('; ');
  await tell({ type: 'failed', cause });
}

process.on('disconnect', stop);
// A service manager signals every process at once, but the parent still needs the queue to stop.
for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => undefined);
if (process.connected) await serve();
process.exit();
