import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export interface Ending {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Invocation {
  readonly child: ChildProcessWithoutNullStreams;
  /** The working folder. Its subfolder `tmp` is the command's TMPDIR. */
  readonly folder: string;
  readonly ended: Promise<Ending>;
}

const CLI = fileURLToPath(new URL('../bin/ranksweep.js', import.meta.url));

export function golub(name: 'matrix' | 'samples' | 'features'): string {
  return fileURLToPath(new URL(`../../../examples/golub/${name}.tsv`, import.meta.url));
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'rs-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** Starts the command in a process group and a folder of its own, which end with the test. */
export function ranksweep(args: readonly string[], env: NodeJS.ProcessEnv = {}): Invocation {
  const folder = scratchFolder();
  const TMPDIR = join(folder, 'tmp');
  mkdirSync(TMPDIR);
  // Under root, the bundled PostgreSQL runs as another user, who must reach TMPDIR.
  chmodSync(folder, 0o755);
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd: folder,
    detached: true,
    env: { PATH: process.env.PATH, TMPDIR, PORT: '0', RANKSWEEP_DEVICE: 'cpu', ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      output[name] += text;
    });
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  onTestFinished(async () => {
    child.kill('SIGTERM');
    await ended;
  });
  return { child, folder, ended };
}

export async function waitForLine(child: ChildProcess, pattern: RegExp): Promise<string> {
  if (child.stdout === null) throw new Error('The output is not piped');
  try {
    for await (const line of createInterface({ input: child.stdout })) {
      if (pattern.test(line)) return line;
    }
  } finally {
    child.stdout.resume();
  }
  throw new Error(`The command ended without printing ${pattern}`);
}

/** Undefined for a worker. */
export async function readyUrl(child: ChildProcess): Promise<string | undefined> {
  return JSON.parse(await waitForLine(child, /Ranksweep is ready/)).url;
}
