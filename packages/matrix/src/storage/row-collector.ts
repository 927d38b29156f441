import { checkDimensions, checkMatrixBytes } from '../limits.js';
import type { ReadContext } from '../read/reader.js';
import type { DenseMatrix, NumericMatrix } from '../types.js';
import { chooseStorage, countEntries, stackRows, storedBytes } from './convert.js';

const BLOCK_VALUES = 1 << 18;

/**
 * Gathers rows of unknown number. Each block of rows is kept sparse where it is mostly zeros, so
 * a sparse matrix that was saved with all its zeros is never dense in memory.
 */
export class RowCollector {
  /** Write the next row here from `offset`, then call `commit`. */
  block: Float32Array;
  offset = 0;
  rows = 0;
  private readonly parts: NumericMatrix[] = [];
  private entries = 0;

  constructor(
    private readonly columns: number,
    private readonly context: Pick<ReadContext, 'limits' | 'options'>,
  ) {
    checkDimensions(0, columns, context.limits);
    this.block = new Float32Array(Math.ceil(BLOCK_VALUES / columns) * columns);
  }

  commit(): void {
    checkDimensions(++this.rows, 0, this.context.limits);
    this.offset += this.columns;
    if (this.offset === this.block.length) this.seal();
  }

  finish(): NumericMatrix {
    if (this.offset > 0) this.seal();
    const { rows, columns, entries } = this;
    const storage = this.context.options.storage ?? chooseStorage(rows * columns, entries);
    return stackRows(
      this.parts.splice(0),
      { storage, rows, columns, entries },
      this.context.limits,
    );
  }

  private seal(): void {
    const { columns } = this;
    const { limits } = this.context;
    const values = this.block.subarray(0, this.offset);
    const rows = this.offset / columns;
    const part: DenseMatrix = { storage: 'dense', rows, columns, values };
    const entries = countEntries(part);
    this.entries += entries;
    const bytes = (['dense', 'sparse'] as const).map((storage) =>
      storedBytes(storage, this.rows, columns, this.entries),
    );
    checkMatrixBytes(Math.min(...bytes), limits);
    if (chooseStorage(values.length, entries) === 'sparse') {
      this.parts.push(stackRows([part], { storage: 'sparse', rows, columns, entries }, limits));
    } else {
      this.parts.push(part);
      this.block = new Float32Array(this.block.length);
    }
    this.offset = 0;
  }
}
