import { type ChildProcess, fork } from 'node:child_process';

const KEPT_OUTPUT_CHARACTERS = 2000;

export interface Exit {
  /** Completes "the process …". */
  readonly how: string;
  /** The last that it wrote to stderr. */
  readonly output: string;
}

export interface Child {
  readonly process: ChildProcess;
  readonly exited: Promise<Exit>;
}

function describeExit(code: number | null, signal: NodeJS.Signals | null): string {
  if (signal === null) return `exited with code ${code}`;
  const hint = signal === 'SIGKILL' ? ', as happens when the machine runs out of memory' : '';
  return `was ended by ${signal}${hint}`;
}

/** Starts a script of `child/`, with `argument` as JSON. */
export function startChild(script: 'solver' | 'gpu-probe', argument: unknown): Child {
  const child = fork(new URL(`./child/${script}.js`, import.meta.url), [JSON.stringify(argument)], {
    execArgv: ['--expose-gc'],
    // Huge pages for large arrays: in a virtual machine, page faults cost more than reading V.
    env: { GLIBC_TUNABLES: 'glibc.malloc.hugetlb=1', ...process.env },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let output = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    output = (output + text).slice(-KEPT_OUTPUT_CHARACTERS);
  });
  const exited = new Promise<Exit>((resolve) => {
    child.on('error', (error) => resolve({ how: `could not be run (${error.message})`, output }));
    child.on('close', (code, signal) => resolve({ how: describeExit(code, signal), output }));
  });
  return { process: child, exited };
}
