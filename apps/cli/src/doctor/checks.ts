import { execFile } from 'node:child_process';
import { constants, existsSync } from 'node:fs';
import { access, stat, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import type { Settings } from '@ranksweep/contract';
import { connectQueue, openQueueServer } from '@ranksweep/queue';
import { instructionSets, openSolver, surveyGpus, testGpu } from '@ranksweep/solver';
import { pino } from 'pino';
import { messageOf } from '../errors.js';

export interface Check {
  readonly name: string;
  isRequired(settings: Settings): boolean;
  /** Says what is there, or rejects with the cause and the remedy. */
  examine(settings: Settings): Promise<string>;
}

const always = (): boolean => true;
const never = (): boolean => false;

export const CHECKS: readonly Check[] = [
  { name: 'Node.js', isRequired: always, examine: examineNode },
  { name: 'C++ compiler', isRequired: never, examine: examineCompiler },
  { name: 'CPU solver', isRequired: always, examine: examineCpu },
  { name: 'GPU', isRequired: ({ device }) => device === 'cuda', examine: examineGpus },
  { name: 'Queue', isRequired: always, examine: examineQueue },
  { name: 'Store', isRequired: always, examine: examineStore },
];

function gibibytes(bytes: number): string {
  return `${(bytes / 2 ** 30).toFixed(1)} GiB`;
}

async function examineNode(): Promise<string> {
  if (Number.parseInt(process.versions.node, 10) < 20) {
    throw new Error(`${process.version} is too old.\nInstall Node.js 20 or newer.`);
  }
  return `${process.version} on ${process.platform} ${process.arch}`;
}

async function examineCompiler(): Promise<string> {
  const compiler = process.env.CXX || 'c++';
  try {
    const { stdout } = await promisify(execFile)(compiler, ['--version']);
    return stdout.split('\n')[0] ?? compiler;
  } catch {
    throw new Error(`${compiler} does not run.\nTo build the solver, install g++ or clang.`);
  }
}

async function examineCpu({ threads }: Settings): Promise<string> {
  const { info } = openSolver({ device: 'cpu', threads });
  const sets = instructionSets().join(', ');
  return `uses ${info.name} (of ${sets}); threads: ${info.threads}; ${gibibytes(info.memoryBytes)}`;
}

async function examineGpus({ cublas }: Settings): Promise<string> {
  const { gpus, problem } = surveyGpus();
  if (problem) throw new Error(`${problem.cause}\n${problem.remedy}`);
  const lines: string[] = [];
  let usable = 0;
  for (const { index: gpu, name, memoryBytes, computeCapability } of gpus) {
    const card = `${gpu}: ${name}, ${gibibytes(memoryBytes)}, capability ${computeCapability}`;
    try {
      await testGpu({ gpu, cublas });
      const { info } = openSolver({ device: 'cuda', gpu, cublas });
      lines.push(`${card}, ${info.cublas ? 'with' : 'without'} cuBLAS; agrees with the CPU`);
      usable++;
    } catch (error) {
      lines.push(`${card}; failed its test: ${messageOf(error)}`);
    }
  }
  if (usable === 0) throw new Error(lines.join('\n'));
  return lines.join('\n');
}

async function examineQueue(settings: Settings): Promise<string> {
  const logger = pino({ level: 'silent' });
  const server = await openQueueServer(settings, logger);
  try {
    const { backend, embedded } = server.address;
    const queue = await connectQueue(server.address, logger);
    const answers = await queue.ping().finally(() => queue.close());
    if (!answers) {
      throw new Error(`The ${backend} server does not answer.\nStart it, or correct its URL.`);
    }
    return `${embedded ? 'embedded' : 'shared'} ${backend} answers`;
  } finally {
    await server.close();
  }
}

/** Judges a folder that is still to be made by its nearest parent, so that nothing is created. */
async function examineStore({ data }: Settings): Promise<string> {
  if (data.startsWith('s3://')) {
    await (await import('@ranksweep/store')).openStore(data).checkWritable();
    return data;
  }
  let existing = data;
  while (!existsSync(existing)) existing = dirname(existing);
  try {
    if (!(await stat(existing)).isDirectory()) throw new Error(`${existing} is not a folder`);
    await access(existing, constants.W_OK | constants.X_OK);
  } catch (error) {
    throw new Error(`${messageOf(error)}.\nSet RANKSWEEP_DATA to a folder that you may write to.`);
  }
  const { bavail, bsize } = await statfs(existing);
  return `${data}${existing === data ? '' : ' (to be created)'}; ${gibibytes(bavail * bsize)} free`;
}
