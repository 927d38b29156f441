import type { NumericMatrix } from '@ranksweep/matrix';
import { readArrayInto, writeArray } from './arrays.js';
import { allWritten, type Blobs } from './blobs.js';
import type { ExperimentRecord, MatrixFiles } from './types.js';

const BLOCK_ENTRIES = 2 ** 22;

export async function writeMatrixFiles(
  blobs: Blobs,
  prefix: string,
  matrix: NumericMatrix,
): Promise<MatrixFiles> {
  const key = `${prefix}/values.npy`;
  if (matrix.storage === 'dense') {
    const shape = [matrix.rows, matrix.columns];
    return { values: await writeArray(blobs, { key, type: 'float32', shape }, matrix.values) };
  }
  const shape = [matrix.values.length];
  const [values, columnIndices, rowStarts] = await allWritten([
    writeArray(blobs, { key, type: 'float32', shape }, matrix.values),
    writeArray(
      blobs,
      { key: `${prefix}/column-indices.npy`, type: 'int32', shape },
      matrix.columnIndices,
    ),
    writeArray(
      blobs,
      { key: `${prefix}/row-starts.npy`, type: 'int64', shape: [matrix.rows + 1] },
      matrix.rowStarts,
    ),
  ]);
  return { values, sparse: { rowStarts, columnIndices } };
}

export async function readMatrixFiles(
  blobs: Blobs,
  { rows, columns, files }: ExperimentRecord,
): Promise<NumericMatrix> {
  if (!files.sparse) {
    const values = await readArrayInto(blobs, files.values, new Float32Array(rows * columns));
    return { storage: 'dense', rows, columns, values };
  }
  const [entries = 0] = files.values.shape;
  const [values, columnIndices, rowStarts] = await Promise.all([
    readArrayInto(blobs, files.values, new Float32Array(entries)),
    readArrayInto(blobs, files.sparse.columnIndices, new Int32Array(entries)),
    readArrayInto(blobs, files.sparse.rowStarts, new BigInt64Array(rows + 1)),
  ]);
  return { storage: 'sparse', rows, columns, rowStarts, columnIndices, values };
}

export async function* readRowBlocks(
  blobs: Blobs,
  { rows, columns, files }: ExperimentRecord,
): AsyncGenerator<NumericMatrix> {
  const starts =
    files.sparse &&
    (await readArrayInto(blobs, files.sparse.rowStarts, new BigInt64Array(rows + 1)));
  const startOf = (row: number): number => (starts ? Number(starts[row]) : row * columns);
  for (let first = 0, end = 1; first < rows; first = end++) {
    const offset = startOf(first);
    while (end < rows && startOf(end + 1) - offset <= BLOCK_ENTRIES) end++;
    const entries = startOf(end) - offset;
    const values = await readArrayInto(blobs, files.values, new Float32Array(entries), offset);
    const block = { rows: end - first, columns, values };
    if (!starts || !files.sparse) {
      yield { storage: 'dense', ...block };
      continue;
    }
    const indices = new Int32Array(entries);
    yield {
      storage: 'sparse',
      ...block,
      rowStarts: starts.slice(first, end + 1).map((start) => start - BigInt(offset)),
      columnIndices: await readArrayInto(blobs, files.sparse.columnIndices, indices, offset),
    };
  }
}
