import type { DenseMatrix, SparseMatrix } from '@ranksweep/matrix';
import { randomGamma, randomLcg, randomLogNormal, randomPoisson } from 'd3-random';

const BULK_RANK = 8;
const CELL_TYPES = 9;

/** Log counts of bulk expression: a planted rank of 8, under negative binomial noise. */
export function bulkMatrix(rows: number, columns: number, seed: number): DenseMatrix {
  const source = randomLcg(seed);
  const gamma = randomGamma.source(source);
  const poisson = randomPoisson.source(source);
  const [loading, share, noise] = [gamma(0.5), gamma(0.3), gamma(5, 0.2)];
  const level = randomLogNormal.source(source)(0, 1);
  const h = Array.from({ length: columns }, () => {
    const shares = Array.from({ length: BULK_RANK }, share);
    const total = shares.reduce((a, b) => a + b);
    return shares.map((value) => value / total);
  });
  const values = new Float32Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    const scale = 20 * level();
    const w = Array.from({ length: BULK_RANK }, () => scale * loading());
    h.forEach((shares, column) => {
      const mean = shares.reduce((total, value, j) => total + value * (w[j] as number), 0);
      values[row * columns + column] = Math.log1p(poisson(mean * noise())());
    });
  }
  return { storage: 'dense', rows, columns, values };
}

/**
 * Small counts, with one entry in each of `perRow` equal stretches of a row. The columns take turns
 * among nine types, and a row has most of its entries, and its larger counts, in one type.
 */
export function sparseCounts(
  rows: number,
  columns: number,
  perRow: number,
  seed: number,
): SparseMatrix {
  const random = randomLcg(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const spacing = columns / perRow;
  const columnIndices = new Int32Array(rows * perRow);
  const values = new Float32Array(rows * perRow);
  for (let row = 0; row < rows; row++) {
    const type = below(CELL_TYPES);
    const level = 2 + below(4) ** 3;
    for (let stretch = 0; stretch < perRow; stretch++) {
      const anywhere = Math.floor(stretch * spacing) + below(spacing - CELL_TYPES);
      const toOwnType = (type + CELL_TYPES - (anywhere % CELL_TYPES)) % CELL_TYPES;
      const isOwn = random() < 0.7;
      columnIndices[row * perRow + stretch] = anywhere + (isOwn ? toOwnType : 0);
      values[row * perRow + stretch] = 1 + below(isOwn ? level : 2);
    }
  }
  const rowStarts = BigInt64Array.from({ length: rows + 1 }, (_, row) => BigInt(row * perRow));
  return { storage: 'sparse', rows, columns, rowStarts, columnIndices, values };
}
