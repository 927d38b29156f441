import { DEFAULT_LIMITS } from '../limits.js';
import { rowStart } from '../rows.js';
import type { NumericMatrix, SparseMatrix } from '../types.js';
import { allocateSparse, countEntries, stackRows } from './convert.js';
import { transposeMatrix } from './transpose.js';

/** The given rows, in their order. */
export function selectRows(matrix: NumericMatrix, rows: ArrayLike<number>): NumericMatrix {
  const { columns } = matrix;
  const spans = Array.from(
    rows,
    (row) => [rowStart(matrix, row), rowStart(matrix, row + 1)] as const,
  );
  const entries = spans.reduce((sum, [start, end]) => sum + end - start, 0);
  const result: NumericMatrix =
    matrix.storage === 'sparse'
      ? allocateSparse(rows.length, columns, entries)
      : { storage: 'dense', rows: rows.length, columns, values: new Float32Array(entries) };
  let at = 0;
  for (const [row, [start, end]] of spans.entries()) {
    result.values.set(matrix.values.subarray(start, end), at);
    if (result.storage === 'sparse' && matrix.storage === 'sparse') {
      result.columnIndices.set(matrix.columnIndices.subarray(start, end), at);
      result.rowStarts[row + 1] = BigInt(at + end - start);
    }
    at += end - start;
  }
  return result;
}

function keepColumns(matrix: SparseMatrix, ascending: ArrayLike<number>): SparseMatrix {
  const places = new Int32Array(matrix.columns).fill(-1);
  for (let at = 0; at < ascending.length; at++) places[ascending[at] as number] = at;
  const { rows, columnIndices, values } = matrix;
  let entries = 0;
  for (let at = 0; at < values.length; at++) {
    entries += Number((places[columnIndices[at] as number] as number) >= 0);
  }
  const kept = allocateSparse(rows, ascending.length, entries);
  for (let row = 0, at = 0, next = 0; row < rows; row++) {
    for (const end = rowStart(matrix, row + 1); at < end; at++) {
      const place = places[columnIndices[at] as number] as number;
      if (place < 0) continue;
      kept.columnIndices[next] = place;
      kept.values[next++] = values[at] as number;
    }
    kept.rowStarts[row + 1] = BigInt(next);
  }
  return kept;
}

/** The given columns, in their order. */
export function selectColumns(matrix: NumericMatrix, columns: ArrayLike<number>): NumericMatrix {
  if (matrix.storage === 'sparse') {
    const ascends = Array.from(columns).every((column, at) => column > (columns[at - 1] ?? -1));
    if (ascends) return keepColumns(matrix, columns);
    return transposeMatrix(selectRows(transposeMatrix(matrix), columns));
  }
  const values = new Float32Array(matrix.rows * columns.length);
  for (let row = 0, at = 0; row < matrix.rows; row++) {
    const start = row * matrix.columns;
    for (let i = 0; i < columns.length; i++) {
      values[at++] = matrix.values[start + (columns[i] as number)] as number;
    }
  }
  return { storage: 'dense', rows: matrix.rows, columns: columns.length, values };
}

/** One matrix from parts of one storage that lie below each other. */
export function joinRows(parts: readonly [NumericMatrix, ...NumericMatrix[]]): NumericMatrix {
  const [first] = parts;
  if (parts.length === 1) return first;
  const { storage, columns } = first;
  const rows = parts.reduce((sum, part) => sum + part.rows, 0);
  const entries =
    storage === 'dense' ? 0 : parts.reduce((sum, part) => sum + countEntries(part), 0);
  return stackRows(parts, { storage, rows, columns, entries }, DEFAULT_LIMITS);
}
