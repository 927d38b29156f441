import { type NumericMatrix, rowStart } from '@ranksweep/matrix';
import { largestMagnitude } from './factors.js';
import type { NoiseModel } from './types.js';

/** Two rounds of Sinkhorn's scaling even the variance out well enough. */
const ROUNDS = 2;

/** A matrix whose rows and columns are scaled to even noise, which leaves its rank as it is. */
export interface EvenedMatrix {
  readonly matrix: NumericMatrix;
  readonly rowScales: Float64Array;
  readonly columnScales: Float64Array;
  /** Of the scaled matrix. */
  readonly rowSquares: Float64Array;
  readonly columnSquares: Float64Array;
}

/** What each entry's variance is taken to be proportional to. */
function variances(values: Float32Array, noise: NoiseModel, unit: number): Float32Array {
  if (noise === 'poisson') return values;
  // The power 1.75 serves overdispersed counts and multiplicative noise alike.
  const powers = new Float32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    const value = (values[at] as number) / unit;
    const root = Math.sqrt(value);
    powers[at] = value * root * Math.sqrt(root);
  }
  return powers;
}

/** Sets `rows` and `columns` so that the weighted entries of each line have the mean 1. */
function balance(
  matrix: NumericMatrix,
  entries: Float32Array,
  rows: Float64Array,
  columns: Float64Array,
): void {
  const indices = matrix.storage === 'sparse' ? matrix.columnIndices : undefined;
  const totals = new Float64Array(columns.length);
  for (let row = 0; row < rows.length; row++) {
    const start = rowStart(matrix, row);
    const end = rowStart(matrix, row + 1);
    let total = 0;
    for (let at = start; at < end; at++) {
      total +=
        (entries[at] as number) *
        (columns[indices ? (indices[at] as number) : at - start] as number);
    }
    const weight = total > 0 ? columns.length / total : 0;
    rows[row] = weight;
    for (let at = start; at < end; at++) {
      (totals[indices ? (indices[at] as number) : at - start] as number) +=
        (entries[at] as number) * weight;
    }
  }
  columns.set(totals.map((total) => (total > 0 ? rows.length / total : 0)));
}

/** `zero` stands in for each stored zero. */
export function evenNoise(matrix: NumericMatrix, noise: NoiseModel, zero = 0): EvenedMatrix {
  const unit = largestMagnitude(matrix.values);
  const rows = new Float64Array(matrix.rows).fill(1);
  const columns = new Float64Array(matrix.columns).fill(1);
  if (noise !== 'constant') {
    const entries = variances(matrix.values, noise, unit);
    for (let round = 0; round < ROUNDS; round++) balance(matrix, entries, rows, columns);
  }
  const overall = noise === 'poisson' ? Math.sqrt(unit) : unit;
  const rowScales = rows.map((weight) => Math.sqrt(weight) / overall);
  const columnScales = columns.map(Math.sqrt);

  const indices = matrix.storage === 'sparse' ? matrix.columnIndices : undefined;
  const source = matrix.values;
  const values = new Float32Array(source.length);
  const rowSquares = new Float64Array(matrix.rows);
  const columnSquares = new Float64Array(matrix.columns);
  for (let row = 0; row < matrix.rows; row++) {
    const start = rowStart(matrix, row);
    const rowScale = rowScales[row] as number;
    let squares = 0;
    for (let at = start, end = rowStart(matrix, row + 1); at < end; at++) {
      const column = indices ? (indices[at] as number) : at - start;
      const value = ((source[at] as number) || zero) * rowScale * (columnScales[column] as number);
      values[at] = value;
      squares += value * value;
      (columnSquares[column] as number) += value * value;
    }
    rowSquares[row] = squares;
  }
  return { matrix: { ...matrix, values }, rowScales, columnScales, rowSquares, columnSquares };
}
