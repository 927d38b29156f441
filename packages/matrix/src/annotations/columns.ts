import { InputError } from '../errors.js';
import { detectDecimal, isMissing, isNumber, parseNumber } from '../text/numbers.js';
import type { AnnotationColumn, DelimiterName, InputWarning, TextOptions } from '../types.js';
import { quoted } from '../wording.js';

export interface NumberStyle {
  readonly delimiter: DelimiterName;
  readonly decimal?: TextOptions['decimal'];
}

/** Narrower than for numbers, since "none" is an ordinary class. */
const NO_CATEGORY = /^(?:|NA|NaN|nan|#?N\/A|<NA>)$/;
/** Leading zeros and long runs of digits would be lost in a number. */
const CODE = /^(?:0\d+|\d{16,})$/;
const MOSTLY = 0.8;

/** The values, or the reason why the column stays text. */
function toNumbers(
  cells: readonly string[],
  style: NumberStyle,
  warnings: InputWarning[],
): (number | null)[] | string {
  let mark = style.decimal;
  try {
    mark ??= detectDecimal(
      cells.map((text) => ({ text })),
      style.delimiter,
      warnings,
    );
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  const values: (number | null)[] = [];
  for (const cell of cells) {
    const value = isMissing(cell) ? null : parseNumber(cell, mark ?? 'point')?.value;
    if (
      value === undefined ||
      value === Number.POSITIVE_INFINITY ||
      value === Number.NEGATIVE_INFINITY
    ) {
      return `${quoted(cell)} is not a finite number like the others.`;
    }
    values.push(value);
  }
  return values;
}

/** A column of text cells as numbers if all are numbers, and else as categories. */
export function typedColumn(
  name: string,
  cells: readonly string[],
  style: NumberStyle,
  warnings: InputWarning[],
): AnnotationColumn {
  const present = cells.filter((cell) => !isMissing(cell));
  const numbers = present.filter(isNumber);
  if (
    numbers.length > 0 &&
    numbers.length >= MOSTLY * present.length &&
    !numbers.some((cell) => CODE.test(cell))
  ) {
    const values = toNumbers(cells, style, warnings);
    if (typeof values !== 'string') return { name, type: 'number', values };
    const message = `The annotation ${quoted(name)} was read as categories. ${values}`;
    warnings.push({ code: 'annotation-as-text', message });
  }
  return {
    name,
    type: 'category',
    values: cells.map((cell) => (NO_CATEGORY.test(cell) ? null : cell)),
  };
}
