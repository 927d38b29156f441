import type { TextRecord } from './cursor.js';
import { isMissing, isNumber } from './numbers.js';

/** `empty` has no cell with content; `numbers` may hold nothing but missing values. */
export type ColumnKind = 'empty' | 'numbers' | 'text';

/** Values with a unit or a bound. They must be refused in place, not taken for labels. */
const NEARLY_A_NUMBER = /^(?:[<>~≤≥$€£(]\s*-?[\d.,]+\)?|-?[\d.,]+\s*[%€$*])$/;
const PLACEHOLDER = /^(?:[-–—.?]+|n\.?d\.?|n\.a\.?|#[A-Z/0]+[!?])$/i;

export function isText(cell: string): boolean {
  return !isNumber(cell) && !isMissing(cell);
}

/** A first column is text when half of it is. Others must be nearly all text. */
function columnKind(rows: readonly TextRecord[], column: number, first: boolean): ColumnKind {
  let filled = 0;
  let numbers = 0;
  let texts = 0;
  for (const { cells } of rows) {
    const cell = cells[column] ?? '';
    if (cell === '') continue;
    filled++;
    if (isNumber(cell) || NEARLY_A_NUMBER.test(cell)) numbers++;
    else if (!isMissing(cell) && !PLACEHOLDER.test(cell)) texts++;
  }
  if (filled === 0) return 'empty';
  return texts > numbers * (first ? 1 : 4) ? 'text' : 'numbers';
}

export function columnKinds(rows: readonly TextRecord[], width: number): ColumnKind[] {
  let first = true;
  return Array.from({ length: width }, (_, column) => {
    const kind = columnKind(rows, column, first);
    first &&= kind === 'empty';
    return kind;
  });
}
