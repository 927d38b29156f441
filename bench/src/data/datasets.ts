import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encodeNpy, type NumericMatrix, readMatrix, type SparseMatrix } from '@ranksweep/matrix';
import type { Bench } from '../types.js';
import { forEachNonZero } from './entries.js';

/** The same values twice: as a file for the service, and in memory for the peers. */
export interface Dataset {
  readonly path: string;
  readonly matrix: NumericMatrix;
}

export class MissingData extends Error {}

const LIBRARY_SIZE = 10_000;
const WRITE_CHARACTERS = 2 ** 16;

export async function datasetFromFile(path: string): Promise<Dataset> {
  return { path, matrix: (await readMatrix(path)).matrix };
}

export function publicFile({ data }: Bench, name: string, source: string): string {
  const path = join(data, name);
  if (existsSync(path)) return path;
  throw new MissingData(`${path} is missing. Save ${source} there, or name its folder in --data.`);
}

export async function datasetFromMatrix(matrix: NumericMatrix, bench: Bench): Promise<Dataset> {
  const folder = await mkdtemp(join(bench.scratch, 'matrix-'));
  const path = join(folder, matrix.storage === 'dense' ? 'matrix.npy' : 'matrix.mtx');
  if (matrix.storage === 'sparse') writeMatrixMarket(matrix, path);
  else await writeFile(path, encodeNpy(matrix.values, [matrix.rows, matrix.columns]));
  return { path, matrix };
}

/** Scales each column to sum to 10,000, and takes log1p. */
export function logNormalize(counts: SparseMatrix): SparseMatrix {
  const totals = new Float64Array(counts.columns);
  forEachNonZero(counts, (_, column, value) => {
    totals[column] = (totals[column] as number) + value;
  });
  const values = counts.values.map((value, i) =>
    Math.log1p((LIBRARY_SIZE * value) / (totals[counts.columnIndices[i] as number] as number)),
  );
  return { ...counts, values };
}

function writeMatrixMarket(matrix: SparseMatrix, path: string): void {
  const file = openSync(path, 'w');
  let text = '%%MatrixMarket matrix coordinate real general\n';
  text += `${matrix.rows} ${matrix.columns} ${matrix.values.length}\n`;
  forEachNonZero(matrix, (row, column, value) => {
    // Nine digits hold any float32.
    text += `${row + 1} ${column + 1} ${Number.isInteger(value) ? value : value.toPrecision(9)}\n`;
    if (text.length < WRITE_CHARACTERS) return;
    writeFileSync(file, text);
    text = '';
  });
  writeFileSync(file, text);
  closeSync(file);
}
