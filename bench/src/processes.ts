import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

export interface Program {
  readonly child: ChildProcessWithoutNullStreams;
  /** Rejects with the end of the program's standard error once no line is left. */
  nextLine(): Promise<string>;
  /** Drops the rest of its output, which would otherwise fill the pipe. */
  ignoreOutput(): void;
  stop(): Promise<void>;
}

const KEPT_ERROR_CHARACTERS = 2000;
const running = new Set<ChildProcessWithoutNullStreams>();

process.on('exit', () => {
  for (const child of running) child.kill();
});

export function startProgram(
  [command = '', ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
): Program {
  const child = spawn(command, args, { env });
  running.add(child);
  let errors = '';
  const remember = (text: unknown): void => {
    errors = `${errors}${text}`.slice(-KEPT_ERROR_CHARACTERS);
  };
  child.on('error', remember);
  child.stdin.on('error', remember);
  child.stderr.on('data', remember);
  const closed = new Promise((resolve) => child.on('close', resolve));
  closed.then(() => running.delete(child));
  const reader = createInterface({ input: child.stdout });
  const lines = reader[Symbol.asyncIterator]();
  return {
    child,
    async nextLine(): Promise<string> {
      const { done, value } = await lines.next();
      if (!done) return value;
      await closed;
      throw new Error(errors.trim() || `${command} ended (${child.signalCode ?? child.exitCode})`);
    },
    ignoreOutput(): void {
      reader.close();
      child.stdout.resume();
    },
    async stop(): Promise<void> {
      child.kill();
      await closed;
    },
  };
}

export async function firstLineOf(
  command: readonly string[],
  env: NodeJS.ProcessEnv,
): Promise<string> {
  const program = startProgram(command, env);
  return (await program.nextLine().finally(program.stop)).trim();
}
