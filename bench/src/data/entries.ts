import type { NumericMatrix } from '@ranksweep/matrix';

export function forEachNonZero(
  matrix: NumericMatrix,
  visit: (row: number, column: number, value: number) => void,
): void {
  const { rows, columns, values } = matrix;
  const indices = matrix.storage === 'sparse' ? matrix.columnIndices : null;
  const startOf = (row: number): number =>
    matrix.storage === 'sparse' ? Number(matrix.rowStarts[row]) : row * columns;
  for (let row = 0; row < rows; row++) {
    const start = startOf(row);
    const end = startOf(row + 1);
    for (let i = start; i < end; i++) {
      const value = values[i] as number;
      if (value !== 0) visit(row, indices ? (indices[i] as number) : i - start, value);
    }
  }
}
