import { fitsFloat32, outOfRange } from '../check/tally.js';
import { InputError } from '../errors.js';
import type { ReadContext } from '../read/reader.js';
import type { DelimiterName, TextOptions } from '../types.js';
import { quoted } from '../wording.js';
import { DELIMITERS } from './cursor.js';
import { detectDecimal, isMissing, isNumber, type PlacedCell, parseNumber } from './numbers.js';
import { POINT } from './scan-number.js';

const NO_MARK = -1;

/** Reads the value cells that are not plain numbers, and keeps track of the decimal mark. */
export class ValueParser {
  /** The decimal mark for `scanNumber`. */
  markByte = NO_MARK;
  private mark: TextOptions['decimal'];
  private warnedOfGroups = false;

  constructor(
    sample: Iterable<PlacedCell>,
    private readonly delimiter: DelimiterName,
    private readonly context: ReadContext,
  ) {
    this.setMark(context.options.decimal ?? detectDecimal(sample, delimiter, context.warnings));
  }

  /** NaN for a missing value. */
  parse(cell: PlacedCell): number {
    const { text } = cell;
    const { warnings, options } = this.context;
    if (isMissing(text)) return Number.NaN;
    // The sample had whole numbers only, which is what the added cell stands for.
    if (!this.mark) this.setMark(detectDecimal([{ text: '1' }, cell], this.delimiter, warnings));
    const parsed = parseNumber(text, this.mark ?? 'point');
    if (!parsed) throw this.notANumber(cell);
    if (!fitsFloat32(parsed.value)) throw outOfRange(quoted(text), cell);
    if (parsed.grouped && !this.warnedOfGroups && options.decimal === undefined) {
      this.warnedOfGroups = true;
      warnings.push({
        code: 'thousands-grouped',
        message: `${quoted(text)} in line ${cell.line} was read as ${parsed.value}. Set decimal if that is wrong.`,
      });
    }
    return parsed.value;
  }

  private setMark(mark: TextOptions['decimal']): void {
    this.mark = mark;
    if (mark === 'point') this.markByte = POINT;
    if (mark === 'comma' && this.delimiter !== 'comma') this.markByte = DELIMITERS.comma;
  }

  private notANumber(cell: PlacedCell): InputError {
    if (isNumber(cell.text)) {
      const message = `${quoted(cell.text)} does not fit the decimal ${this.mark} of this table.`;
      return new InputError(
        'not-a-number',
        `${message} Use one mark throughout, or set decimal.`,
        cell,
      );
    }
    return new InputError(
      'not-a-number',
      `${quoted(cell.text)} is not a number. Correct it, or write NA for a missing value. ` +
        `If the column holds labels, set labelColumns=${cell.column}; ` +
        'if the line is a header, set skipLines to the number of lines above it.',
      cell,
    );
  }
}
