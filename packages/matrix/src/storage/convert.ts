import { checkMatrixBytes } from '../limits.js';
import type { DenseMatrix, Limits, NumericMatrix, SparseMatrix } from '../types.js';

type Storage = NumericMatrix['storage'];

const MIN_SPARSE_CELLS = 10_000;
const CELLS_PER_SPARSE_ENTRY = 5;

/** `entries` counts the cells that are not zero. */
export function chooseStorage(cells: number, entries: number): Storage {
  return cells >= MIN_SPARSE_CELLS && entries * CELLS_PER_SPARSE_ENTRY <= cells
    ? 'sparse'
    : 'dense';
}

export function storedBytes(
  storage: Storage,
  rows: number,
  columns: number,
  entries: number,
): number {
  return storage === 'dense' ? 4 * rows * columns : 8 * (entries + rows + 1);
}

export function countEntries(matrix: NumericMatrix): number {
  const { values } = matrix;
  if (matrix.storage === 'sparse') return values.length;
  let entries = 0;
  for (let at = 0; at < values.length; at++) entries += Number(values[at] !== 0);
  return entries;
}

export function allocateSparse(rows: number, columns: number, entries: number): SparseMatrix {
  return {
    storage: 'sparse',
    rows,
    columns,
    rowStarts: new BigInt64Array(rows + 1),
    columnIndices: new Int32Array(entries),
    values: new Float32Array(entries),
  };
}

function copyToDense(part: NumericMatrix, target: DenseMatrix, firstRow: number): void {
  const { rows, columns, values } = part;
  if (part.storage === 'dense') {
    target.values.set(values, firstRow * columns);
    return;
  }
  for (let row = 0, at = 0; row < rows; row++) {
    const offset = (firstRow + row) * columns;
    for (const end = Number(part.rowStarts[row + 1]); at < end; at++) {
      target.values[offset + (part.columnIndices[at] as number)] = values[at] as number;
    }
  }
}

function copyToSparse(part: NumericMatrix, target: SparseMatrix, firstRow: number): void {
  const { rows, columns, values } = part;
  const base = target.rowStarts[firstRow] as bigint;
  let next = Number(base);
  if (part.storage === 'sparse') {
    target.values.set(values, next);
    target.columnIndices.set(part.columnIndices, next);
    target.rowStarts.set(
      part.rowStarts.map((start) => base + start),
      firstRow,
    );
    return;
  }
  for (let row = 0, at = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = values[at++] as number;
      if (value === 0) continue;
      target.columnIndices[next] = column;
      target.values[next++] = value;
    }
    target.rowStarts[firstRow + row + 1] = BigInt(next);
  }
}

/** One new matrix from parts that lie below each other, and together have `entries` entries. */
export function stackRows(
  parts: readonly NumericMatrix[],
  shape: { storage: Storage; rows: number; columns: number; entries: number },
  limits: Limits,
): NumericMatrix {
  const { storage, rows, columns, entries } = shape;
  checkMatrixBytes(storedBytes(storage, rows, columns, entries), limits);
  const target: NumericMatrix =
    storage === 'dense'
      ? { storage, rows, columns, values: new Float32Array(rows * columns) }
      : allocateSparse(rows, columns, entries);
  let firstRow = 0;
  for (const part of parts) {
    if (target.storage === 'dense') copyToDense(part, target, firstRow);
    else copyToSparse(part, target, firstRow);
    firstRow += part.rows;
  }
  return target;
}

export function toStorage(matrix: NumericMatrix, storage: Storage, limits: Limits): NumericMatrix {
  if (matrix.storage === storage) return matrix;
  const { rows, columns } = matrix;
  return stackRows([matrix], { storage, rows, columns, entries: countEntries(matrix) }, limits);
}
