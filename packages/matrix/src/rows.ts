import type { NumericMatrix } from './types.js';

/** Where a row's stored entries begin in `values`. The row after the last gives their end. */
export function rowStart(matrix: NumericMatrix, row: number): number {
  return matrix.storage === 'dense' ? row * matrix.columns : Number(matrix.rowStarts[row]);
}

/** Visits the stored entries row by row: all of a dense matrix, the non-zero ones of a sparse one. */
export function forEachEntry(
  matrix: NumericMatrix,
  visit: (row: number, column: number, value: number, at: number) => void,
): void {
  const { rows, values } = matrix;
  const indices = matrix.storage === 'sparse' ? matrix.columnIndices : undefined;
  for (let row = 0, at = 0; row < rows; row++) {
    const start = at;
    for (const end = rowStart(matrix, row + 1); at < end; at++) {
      visit(row, indices ? (indices[at] as number) : at - start, values[at] as number, at);
    }
  }
}

/** One row as dense values: a view of a dense matrix, a new array for a sparse one. */
export function matrixRow(matrix: NumericMatrix, row: number): Float32Array {
  if (matrix.storage === 'dense') {
    return matrix.values.subarray(row * matrix.columns, (row + 1) * matrix.columns);
  }
  const values = new Float32Array(matrix.columns);
  const end = Number(matrix.rowStarts[row + 1]);
  for (let at = Number(matrix.rowStarts[row]); at < end; at++) {
    values[matrix.columnIndices[at] as number] = matrix.values[at] as number;
  }
  return values;
}
