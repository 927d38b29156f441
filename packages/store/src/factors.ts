import { ServiceError } from '@ranksweep/contract';
import { valueCount } from '@ranksweep/matrix';
import { readArrayInto, writeArray } from './arrays.js';
import { allWritten, type Blobs } from './blobs.js';
import { damaged } from './errors.js';
import type { Factor, FactorFiles, StackedFactors, StoredRun } from './types.js';

export async function writeFactorFiles(
  blobs: Blobs,
  stem: string,
  { rows, columns }: { readonly rows: number; readonly columns: number },
  { w, h, offset }: StackedFactors,
): Promise<FactorFiles> {
  const write = (
    name: string,
    values: Float32Array,
    length: number,
  ): Promise<FactorFiles[Factor]> =>
    writeArray(
      blobs,
      { key: `${stem}-${name}.npy`, type: 'float32', shape: [values.length / length, length] },
      values,
    );
  const files = await allWritten([
    write('w', w, rows),
    write('h', h, columns),
    offset && write('offset', offset, rows),
  ]);
  return { w: files[0], h: files[1], ...(files[2] && { offset: files[2] }) };
}

export async function removeFactorFiles(blobs: Blobs, stem: string): Promise<void> {
  for (const name of ['w', 'h', 'offset']) await blobs.remove(`${stem}-${name}.npy`);
}

export async function copyFactorFiles(
  blobs: Blobs,
  files: FactorFiles,
  stem: string,
): Promise<FactorFiles> {
  const copy = async (name: string, file: FactorFiles[Factor]): Promise<FactorFiles[Factor]> => {
    const key = `${stem}-${name}.npy`;
    if (!(await blobs.copy(file.key, key))) throw damaged(file.key, 'is missing');
    return { ...file, key };
  };
  const [w, h, offset] = await allWritten([
    copy('w', files.w),
    copy('h', files.h),
    files.offset && copy('offset', files.offset),
  ]);
  return { w, h, ...(offset && { offset }) };
}

export function readWhole(blobs: Blobs, file: FactorFiles[Factor]): Promise<Float32Array> {
  return readArrayInto(blobs, file, new Float32Array(valueCount(file.shape)));
}

export async function readFactorFiles(blobs: Blobs, files: FactorFiles): Promise<StackedFactors> {
  const [w, h] = await Promise.all([readWhole(blobs, files.w), readWhole(blobs, files.h)]);
  return { w, h, ...(files.offset && { offset: await readWhole(blobs, files.offset) }) };
}

export function filesOf({ files, k, run }: StoredRun): FactorFiles {
  if (files) return files;
  throw new ServiceError(
    'runs_not_kept',
    `The run ${run} of the rank ${k} has no stored factors, since the sweep has "keep": "best". Ask for the best run, or sweep again with the same seed and "keep": "all".`,
  );
}

interface Stretch {
  readonly file: FactorFiles[Factor];
  readonly first: number;
  count: number;
}

/** Runs that lie side by side in one file are read together. */
export async function readRunFactors(
  blobs: Blobs,
  runs: readonly StoredRun[],
  factor: keyof FactorFiles,
): Promise<Float32Array> {
  const stretches: Stretch[] = [];
  for (const run of runs) {
    const file = filesOf(run)[factor];
    if (!file) continue;
    const [, length = 0] = file.shape;
    const [row, k] = factor === 'offset' ? [run.index, 1] : [run.firstSignature, run.k];
    const first = row * length;
    const last = stretches.at(-1);
    if (last?.file.key === file.key && last.first + last.count === first) last.count += k * length;
    else stretches.push({ file, first, count: k * length });
  }
  const values = new Float32Array(stretches.reduce((sum, { count }) => sum + count, 0));
  let at = 0;
  for (const { file, first, count } of stretches) {
    await readArrayInto(blobs, file, values.subarray(at, at + count), first);
    at += count;
  }
  return values;
}
