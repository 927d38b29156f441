import type { NumericMatrix } from './types.js';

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
