import { fitsFloat32, outOfRange } from '../check/tally.js';
import { checkMatrixBytes } from '../limits.js';
import type { InputWarning, Limits, SparseMatrix } from '../types.js';
import { counted } from '../wording.js';
import { allocateSparse } from './convert.js';
import { startRows } from './transpose.js';

const BLOCK_ENTRIES = 1 << 18;

type Indices = Uint16Array | Int32Array;

interface Block {
  readonly rows: Indices;
  readonly columns: Indices;
  readonly values: Float32Array;
}

function allocateIndices(size: number): Indices {
  return size <= 2 ** 16 ? new Uint16Array(BLOCK_ENTRIES) : new Int32Array(BLOCK_ENTRIES);
}

function ascends(indices: Int32Array, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) {
    if ((indices[at] as number) <= (indices[at - 1] as number)) return false;
  }
  return true;
}

/** Gathers entries in any order. Memory grows with those that arrive, not with a header's claim. */
export class EntryCollector {
  private duplicates = 0;
  private readonly blocks: Block[] = [];
  private block: Block;
  private filled = 0;

  constructor(
    private readonly rows: number,
    private readonly columns: number,
    private readonly limits: Limits,
  ) {
    this.block = this.addBlock();
  }

  add(row: number, column: number, value: number): void {
    if (Math.fround(value) === 0) return;
    if (this.filled === BLOCK_ENTRIES) this.block = this.addBlock();
    const { block } = this;
    const at = this.filled++;
    block.rows[at] = row;
    block.columns[at] = column;
    block.values[at] = value;
  }

  finish(): SparseMatrix {
    const matrix = this.groupByRow();
    const { rowStarts, columnIndices, values } = matrix;
    const sums = new Float64Array(this.columns);
    let kept = 0;
    for (let row = 0, start = 0; row < this.rows; row++) {
      const end = Number(rowStarts[row + 1]);
      if (!ascends(columnIndices, start, end))
        kept = this.mergeRow(matrix, { row, start, end }, kept, sums);
      else if (kept === start) kept = end;
      else {
        columnIndices.copyWithin(kept, start, end);
        values.copyWithin(kept, start, end);
        kept += end - start;
      }
      if (kept !== end) rowStarts[row + 1] = BigInt(kept);
      start = end;
    }
    return {
      ...matrix,
      columnIndices: columnIndices.subarray(0, kept),
      values: values.subarray(0, kept),
    };
  }

  /** After `finish`. */
  warnings(): InputWarning[] {
    if (this.duplicates === 0) return [];
    const message = `Added ${counted(this.duplicates, 'entry', 'entries')} to an earlier one with the same row and column.`;
    return [{ code: 'duplicate-entries', message }];
  }

  private addBlock(): Block {
    checkMatrixBytes(8 * this.blocks.length * BLOCK_ENTRIES, this.limits);
    const block = {
      rows: allocateIndices(this.rows),
      columns: allocateIndices(this.columns),
      values: new Float32Array(BLOCK_ENTRIES),
    };
    this.blocks.push(block);
    this.filled = 0;
    return block;
  }

  /** A stable counting sort, so a file in row or column order needs no further sorting. */
  private groupByRow(): SparseMatrix {
    const blocks = this.blocks.splice(0);
    const sizeOf = (block: Block): number => (block === this.block ? this.filled : BLOCK_ENTRIES);
    const entries = (blocks.length - 1) * BLOCK_ENTRIES + this.filled;
    const matrix = allocateSparse(this.rows, this.columns, entries);
    const next = new Float64Array(this.rows);
    for (const block of blocks) countRows(block, sizeOf(block), next);
    startRows(next, matrix.rowStarts);
    for (const block of blocks) scatter(block, sizeOf(block), next, matrix);
    return matrix;
  }

  /** Sorts a row, adds up its duplicates and writes it from `to`. Returns the position after it. */
  private mergeRow(
    { columnIndices, values }: SparseMatrix,
    { row, start, end }: { row: number; start: number; end: number },
    to: number,
    sums: Float64Array,
  ): number {
    for (let at = start; at < end; at++)
      (sums[columnIndices[at] as number] as number) += values[at] as number;
    columnIndices.subarray(start, end).sort();
    let next = to;
    for (let at = start, previous = -1; at < end; at++) {
      const column = columnIndices[at] as number;
      if (column === previous) {
        this.duplicates++;
        continue;
      }
      previous = column;
      const sum = sums[column] as number;
      sums[column] = 0;
      if (!fitsFloat32(sum))
        throw outOfRange(`The sum of the entries of feature ${row + 1}, sample ${column + 1}`);
      if (sum === 0) continue;
      columnIndices[next] = column;
      values[next++] = sum;
    }
    return next;
  }
}

function countRows({ rows }: Block, size: number, counts: Float64Array): void {
  for (let at = 0; at < size; at++) (counts[rows[at] as number] as number)++;
}

function scatter(block: Block, size: number, next: Float64Array, target: SparseMatrix): void {
  const { rows, columns, values } = block;
  for (let at = 0; at < size; at++) {
    const to = (next[rows[at] as number] as number)++;
    target.columnIndices[to] = columns[at] as number;
    target.values[to] = values[at] as number;
  }
}
