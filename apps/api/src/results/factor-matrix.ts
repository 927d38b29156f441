import type { Factor } from '@ranksweep/analysis';
import type { DenseMatrix } from '@ranksweep/matrix';
import type { MatrixSource } from '../output/matrix.js';
import { signatureIds } from './signature-ids.js';

const BLOCK_VALUES = 2 ** 18;

/** W as features × k, or H as k × samples. `names` are those of the features or the samples. */
export function factorMatrix(
  which: 'w' | 'h',
  factor: Factor,
  names: readonly string[],
): MatrixSource {
  const signatures = signatureIds(factor.k);
  if (which === 'w') {
    return { corner: 'feature', rowNames: names, columnNames: signatures, blocks: rowsOf(factor) };
  }
  const { k: rows, values } = factor;
  const blocks = [{ storage: 'dense', rows, columns: names.length, values } as const];
  return { corner: 'signature', rowNames: signatures, columnNames: names, blocks };
}

/** A matrix in blocks of rows, each made when it is sent. */
export function* denseBlocks(
  rows: number,
  columns: number,
  make: (first: number, count: number) => Float32Array,
): Generator<DenseMatrix> {
  const step = Math.ceil(BLOCK_VALUES / columns);
  for (let first = 0; first < rows; first += step) {
    const count = Math.min(step, rows - first);
    yield { storage: 'dense', rows: count, columns, values: make(first, count) };
  }
}

/** W is stored a signature at a time, and served a feature at a time. */
function rowsOf({ k, values: signatures }: Factor): Generator<DenseMatrix> {
  const features = signatures.length / k;
  return denseBlocks(features, k, (first, rows) => {
    const values = new Float32Array(rows * k);
    for (let j = 0; j < k; j++) {
      const start = j * features + first;
      for (let row = 0; row < rows; row++) values[row * k + j] = signatures[start + row] as number;
    }
    return values;
  });
}
