import { DEFAULT_LIMITS } from '../limits.js';
import { forEachEntry, rowStart } from '../rows.js';
import { toStorage } from '../storage/convert.js';
import { transposeMatrix } from '../storage/transpose.js';
import type { NumericMatrix } from '../types.js';

/** A row or column without its missing values. */
export interface Line {
  /** A copy of the stored values, of which some may be zero. */
  readonly stored: Float32Array;
  /** The zeros that a sparse matrix leaves out. */
  readonly absent: number;
}

export function mapRows<Result>(matrix: NumericMatrix, map: (line: Line) => Result): Result[] {
  return Array.from({ length: matrix.rows }, (_, row) => {
    const values = matrix.values.subarray(rowStart(matrix, row), rowStart(matrix, row + 1));
    const stored = values.includes(Number.NaN)
      ? values.filter((value) => !Number.isNaN(value))
      : values.slice();
    return map({ stored, absent: matrix.columns - values.length });
  });
}

export function mapColumns<Result>(matrix: NumericMatrix, map: (line: Line) => Result): Result[] {
  return mapRows(transposeMatrix(matrix), map);
}

export function sumOf({ stored }: Line): number {
  let sum = 0;
  for (let at = 0; at < stored.length; at++) sum += stored[at] as number;
  return sum;
}

export function meanOf(line: Line): number {
  return sumOf(line) / (line.stored.length + line.absent) || 0;
}

/** With n − 1; 0 for fewer than two values. */
export function varianceOf(line: Line): number {
  const { stored, absent } = line;
  const mean = meanOf(line);
  let squares = absent * mean * mean;
  for (let at = 0; at < stored.length; at++) squares += ((stored[at] as number) - mean) ** 2;
  return stored.length + absent > 1 ? squares / (stored.length + absent - 1) : 0;
}

/** How many of the ascending values lie below `limit`, or at most at it. */
export function countBelow(sorted: Float32Array, limit: number, orEqual = false): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const value = sorted[middle] as number;
    if (value < limit || (orEqual && value === limit)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** R's type 7; 0 for no values. It sorts `stored`. */
export function quantileOf({ stored, absent }: Line, probability: number): number {
  const negatives = countBelow(stored.sort(), 0);
  const at = (place: number): number =>
    (place < negatives ? stored[place] : place < negatives + absent ? 0 : stored[place - absent]) ??
    0;
  const position = Math.max(0, stored.length + absent - 1) * probability;
  return (
    at(Math.floor(position)) + (position % 1) * (at(Math.ceil(position)) - at(Math.floor(position)))
  );
}

/** Maps the stored values. Where `map` moves zero, a sparse matrix must be made dense first. */
export function mapValues(
  matrix: NumericMatrix,
  map: (value: number, row: number, column: number) => number,
): NumericMatrix {
  const values = new Float32Array(matrix.values.length);
  forEachEntry(matrix, (row, column, value, at) => {
    values[at] = map(value, row, column);
  });
  return { ...matrix, values };
}

export function asDense(matrix: NumericMatrix): NumericMatrix {
  return toStorage(matrix, 'dense', DEFAULT_LIMITS);
}

/** A sparse matrix without the entries that have become zero. */
export function withoutZeros(matrix: NumericMatrix): NumericMatrix {
  if (matrix.storage === 'dense' || !matrix.values.includes(0)) return matrix;
  const rowStarts = new BigInt64Array(matrix.rows + 1);
  for (let row = 0, at = 0, kept = 0; row < matrix.rows; row++) {
    for (const end = rowStart(matrix, row + 1); at < end; at++)
      kept += Number(matrix.values[at] !== 0);
    rowStarts[row + 1] = BigInt(kept);
  }
  const values = new Float32Array(Number(rowStarts.at(-1)));
  const columnIndices = new Int32Array(values.length);
  for (let at = 0, next = 0; at < matrix.values.length; at++) {
    if (matrix.values[at] === 0) continue;
    columnIndices[next] = matrix.columnIndices[at] as number;
    values[next++] = matrix.values[at] as number;
  }
  return { ...matrix, rowStarts, columnIndices, values };
}
