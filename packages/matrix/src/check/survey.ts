import type { LoadedMatrix, NumericMatrix, Place } from '../types.js';

const PLACES_KEPT = 5;

export type Survey = Pick<
  LoadedMatrix,
  'nonZeros' | 'negatives' | 'missing' | 'zeroRows' | 'zeroColumns'
>;

function note(found: { count: number; first: Place[] }, row: number, column: number): void {
  if (found.count++ < PLACES_KEPT) found.first.push({ row, column });
}

/** Finds, in one pass, the values and the empty lines that matter to a solver. */
export function surveyValues(matrix: NumericMatrix): Survey {
  const { rows, columns, values } = matrix;
  const sparse = matrix.storage === 'sparse' ? matrix : undefined;
  const indices = sparse?.columnIndices;
  const negatives = { count: 0, first: [] };
  const missing = { count: 0, first: [] };
  const columnUsed = new Uint8Array(columns);
  const zeroRows: number[] = [];
  let nonZeros = 0;
  for (let row = 0, at = 0; row < rows; row++) {
    const start = at;
    const end = sparse ? Number(sparse.rowStarts[row + 1]) : start + columns;
    const before = nonZeros;
    for (; at < end; at++) {
      const value = values[at] as number;
      if (value === 0) continue;
      const column = indices ? (indices[at] as number) : at - start;
      if (Number.isNaN(value)) {
        note(missing, row, column);
        continue;
      }
      if (value < 0) note(negatives, row, column);
      columnUsed[column] = 1;
      nonZeros++;
    }
    if (nonZeros === before) zeroRows.push(row);
  }
  const zeroColumns: number[] = [];
  for (let column = 0; column < columns; column++) {
    if (!columnUsed[column]) zeroColumns.push(column);
  }
  return { nonZeros, negatives, missing, zeroRows, zeroColumns };
}
