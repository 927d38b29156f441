import { fitsFloat32, outOfRange } from '../check/tally.js';
import { InputError } from '../errors.js';
import { checkDimensions, checkMatrixBytes } from '../limits.js';
import type { RawMatrix, ReadContext } from '../read/reader.js';
import { counted } from '../wording.js';
import { EntryCollector } from './entry-collector.js';

const STEP = 2 ** 20;

/** A list of numbers in a file, read a part at a time. */
export interface NumberList {
  readonly length: number;
  slice(start: number, end: number): ArrayLike<number>;
}

/** A sparse matrix as scipy, anndata and 10x store it. */
export interface SparseArrays {
  readonly rows: number;
  readonly columns: number;
  readonly values: NumberList;
  /** Each entry's row and column. One of them may instead give where each line starts. */
  readonly rowIndices: NumberList;
  readonly columnIndices: NumberList;
  readonly compressed: 'rows' | 'columns' | undefined;
}

function damaged(cause: string): InputError {
  return new InputError('damaged-file', `The sparse matrix is damaged: ${cause}. Save it again.`);
}

/** The line of each entry, for entries that are asked for in order. */
function expanded(starts: NumberList, lines: number, entries: number): NumberList {
  if (starts.length !== lines + 1)
    throw damaged(`it has ${starts.length} line starts for ${counted(lines, 'line')}`);
  const all = Float64Array.from(starts.slice(0, starts.length));
  if (
    all[0] !== 0 ||
    all[lines] !== entries ||
    all.some((start, line) => !(start >= (all[line - 1] ?? 0)))
  ) {
    throw damaged('its line starts do not rise from 0 to the number of entries');
  }
  let line = 0;
  return {
    length: entries,
    slice: (start, end) =>
      new Int32Array(end - start).map((_, at) => {
        while ((all[line + 1] as number) <= start + at) line++;
        return line;
      }),
  };
}

/** Takes entries in any order, and adds up repeated ones. */
export function collectSparse(arrays: SparseArrays, context: ReadContext): RawMatrix {
  const { rows, columns, values, compressed } = arrays;
  const { limits, tally, options, warnings } = context;
  if (![rows, columns].every((size) => Number.isInteger(size) && size >= 0))
    throw damaged('its shape is not two whole numbers');
  checkDimensions(rows, columns, limits);
  checkMatrixBytes(8 * values.length, limits);
  const ofRows =
    compressed === 'rows' ? expanded(arrays.rowIndices, rows, values.length) : arrays.rowIndices;
  const ofColumns =
    compressed === 'columns'
      ? expanded(arrays.columnIndices, columns, values.length)
      : arrays.columnIndices;
  if (ofRows.length !== values.length || ofColumns.length !== values.length)
    throw damaged('its indices and values differ in number');

  const turned = options.transpose ?? false;
  const collector = new EntryCollector(turned ? columns : rows, turned ? rows : columns, limits);
  for (let start = 0; start < values.length; start += STEP) {
    const end = Math.min(start + STEP, values.length);
    const [down, across, numbers] = [
      ofRows.slice(start, end),
      ofColumns.slice(start, end),
      values.slice(start, end),
    ];
    for (let at = 0; at < end - start; at++) {
      const row = down[at] as number;
      const column = across[at] as number;
      const value = numbers[at] as number;
      if (row >>> 0 !== row || column >>> 0 !== column || row >= rows || column >= columns) {
        throw damaged(`entry ${start + at + 1} lies outside its ${rows} × ${columns} cells`);
      }
      if (!fitsFloat32(value))
        throw outOfRange(`The value in row ${row + 1}, column ${column + 1}`);
      tally.add(value);
      if (turned) collector.add(column, row, value);
      else collector.add(row, column, value);
    }
  }
  const matrix = collector.finish();
  warnings.push(...collector.warnings());
  return { matrix, turned };
}
