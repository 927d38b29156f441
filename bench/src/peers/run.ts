// A peer's script is started with a folder that holds V, its storage, and its rows and columns. For
// each line "k seed" on its input it fits once, writes the factors to that folder as `evaluateFit`
// takes them, and prints the seconds that the fit alone took.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { NumericMatrix } from '@ranksweep/matrix';
import { type Program, startProgram } from '../processes.js';
import type { Contender } from '../quality.js';
import { runsOf } from '../sweep.js';
import type { Bench, FitErrors, SweepShape } from '../types.js';
import { type Peer, peerEnvironment, peerVersion } from './catalogue.js';
import { evaluateFit } from './evaluate.js';

export interface PeerResult extends Contender {
  readonly version: string;
  /** The sum of the fits' times over the number of processes, as if they were perfectly balanced. */
  readonly seconds: number;
}

interface Fit {
  readonly k: number;
  readonly seed: number;
}

/** R takes seeds from 1 to 2³¹ − 1. */
const SEED_RANGE = 2 ** 31 - 1;

/** Fits the sweep with one process a core, and one thread a process. */
export async function runPeer(
  peer: Peer,
  matrix: NumericMatrix,
  shape: SweepShape,
  { seed, scratch }: Pick<Bench, 'seed' | 'scratch'>,
): Promise<PeerResult> {
  const version = await peerVersion(peer);
  const folder = await mkdtemp(join(scratch, 'peer-'));
  await writeArrays(matrix, folder);
  const planned = runsOf(shape).map((k, i) => ({ k, seed: 1 + ((seed + i) % SEED_RANGE) }));
  const { storage, rows, columns } = matrix;
  const command = [...peer.fitCommand(shape.algorithm), folder, storage, `${rows}`, `${columns}`];
  const programs = Array.from({ length: Math.min(availableParallelism(), planned.length) }, () =>
    startProgram(command, peerEnvironment(1)),
  );
  try {
    const waiting = [...planned];
    const busy = await Promise.all(programs.map((program) => fitAll(program, waiting)));
    const seconds = busy.reduce((a, b) => a + b) / programs.length;
    const fits: FitErrors[] = [];
    for (const fit of planned)
      fits.push(evaluateFit(matrix, fit.k, await readFactors(folder, fit)));
    return { name: peer.title, version, seconds, fits };
  } finally {
    await Promise.all(programs.map((program) => program.stop()));
    await rm(folder, { recursive: true });
  }
}

async function writeArrays(matrix: NumericMatrix, folder: string): Promise<void> {
  await writeFile(join(folder, 'values'), matrix.values);
  if (matrix.storage === 'dense') return;
  await writeFile(join(folder, 'columnIndices'), matrix.columnIndices);
  await writeFile(join(folder, 'rowStarts'), Int32Array.from(matrix.rowStarts, Number));
}

async function fitAll(program: Program, waiting: Fit[]): Promise<number> {
  let total = 0;
  for (let fit = waiting.pop(); fit; fit = waiting.pop()) {
    program.child.stdin.write(`${fit.k} ${fit.seed}\n`);
    const line = await program.nextLine();
    if (!(Number(line) > 0)) throw new Error(`it printed "${line}" in place of a time`);
    total += Number(line);
  }
  return total;
}

async function readFactors(folder: string, { k, seed }: Fit): Promise<Float64Array> {
  const bytes = await readFile(join(folder, `factors-${k}-${seed}`));
  return new Float64Array(Uint8Array.from(bytes).buffer);
}
