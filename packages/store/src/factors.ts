import { valueCount } from '@ranksweep/matrix';
import { readArrayInto, writeArray } from './arrays.js';
import { allWritten, type Blobs } from './blobs.js';
import type { Factor, FactorFiles, StackedFactors, StoredRun } from './types.js';

export async function writeFactorFiles(
  blobs: Blobs,
  stem: string,
  size: { readonly signatures: number; readonly rows: number; readonly columns: number },
  factors: StackedFactors,
): Promise<FactorFiles> {
  const write = (factor: Factor, length: number): Promise<FactorFiles[Factor]> =>
    writeArray(
      blobs,
      { key: `${stem}-${factor}.npy`, type: 'float32', shape: [size.signatures, length] },
      factors[factor],
    );
  const [w, h] = await allWritten([write('w', size.rows), write('h', size.columns)]);
  return { w, h };
}

export async function readFactorFiles(blobs: Blobs, files: FactorFiles): Promise<StackedFactors> {
  const [w, h] = await Promise.all([
    readArrayInto(blobs, files.w, new Float32Array(valueCount(files.w.shape))),
    readArrayInto(blobs, files.h, new Float32Array(valueCount(files.h.shape))),
  ]);
  return { w, h };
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
  factor: Factor,
): Promise<Float32Array> {
  const stretches: Stretch[] = [];
  for (const { k, files, firstSignature } of runs) {
    const file = files[factor];
    const [, length = 0] = file.shape;
    const first = firstSignature * length;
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
