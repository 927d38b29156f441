import type { DenseMatrix, NumericMatrix, SparseMatrix } from '../types.js';
import { allocateSparse } from './convert.js';

/** Source and target lines of a tile both stay in the cache. */
const TILE = 32;

function transposeDense({ rows, columns, values }: DenseMatrix): DenseMatrix {
  const turned = new Float32Array(values.length);
  for (let firstRow = 0; firstRow < rows; firstRow += TILE) {
    const lastRow = Math.min(rows, firstRow + TILE);
    for (let column = 0; column < columns; column++) {
      for (let row = firstRow; row < lastRow; row++) {
        turned[column * rows + row] = values[row * columns + column] as number;
      }
    }
  }
  return { storage: 'dense', rows: columns, columns: rows, values: turned };
}

/** Fills `rowStarts` from the rows' sizes, and turns each size into its row's first position. */
export function startRows(sizes: Float64Array, rowStarts: BigInt64Array): void {
  for (let row = 0, total = 0; row < sizes.length; row++) {
    const size = sizes[row] as number;
    sizes[row] = total;
    total += size;
    rowStarts[row + 1] = BigInt(total);
  }
}

function transposeSparse(matrix: SparseMatrix): SparseMatrix {
  const { rows, columns, rowStarts, columnIndices, values } = matrix;
  const turned = allocateSparse(columns, rows, values.length);
  const next = new Float64Array(columns);
  for (let at = 0; at < values.length; at++) (next[columnIndices[at] as number] as number)++;
  startRows(next, turned.rowStarts);
  for (let row = 0, at = 0; row < rows; row++) {
    for (const end = Number(rowStarts[row + 1]); at < end; at++) {
      const to = (next[columnIndices[at] as number] as number)++;
      turned.columnIndices[to] = row;
      turned.values[to] = values[at] as number;
    }
  }
  return turned;
}

export function transposeMatrix(matrix: NumericMatrix): NumericMatrix {
  return matrix.storage === 'dense' ? transposeDense(matrix) : transposeSparse(matrix);
}
