import { isCounterSummary, summariesDropped } from '../check/names.js';
import { InputError } from '../errors.js';
import type { ReadContext } from '../read/reader.js';
import { RowCollector } from '../storage/row-collector.js';
import type { NumericMatrix } from '../types.js';
import { counted, quoted } from '../wording.js';
import { type CellCursor, HASH, QUOTE, type TextRecord } from './cursor.js';
import type { Layout } from './layout.js';
import { CR, LF, SPACE } from './lines.js';
import { isMissing, isNumber } from './numbers.js';
import { filledWidth, readBoundedRecord } from './sample.js';
import { scanNumber, scanned } from './scan-number.js';
import type { ValueParser } from './values.js';

const LETTER_N = 0x4e;
const LETTER_A = 0x41;

/** Reads the rows of a table whose layout is known. */
export class RowReader {
  /** The cells of each label column. */
  readonly labels: string[][];
  private readonly collector: RowCollector;
  /** Columns of values are adjacent but for padding; this is the length of the run from each. */
  private readonly runs: Int32Array;
  private readonly summaries: string[] = [];
  private comments = 0;
  private emptyLines = 0;
  private emptyLinesInside = 0;

  constructor(
    private readonly cursor: CellCursor,
    private readonly layout: Layout,
    private readonly parser: ValueParser,
    private readonly context: ReadContext,
  ) {
    const { roles } = layout;
    this.labels = roles.filter((role) => role === 'label').map(() => []);
    this.collector = new RowCollector(roles.filter((role) => role === 'value').length, context);
    this.runs = new Int32Array(roles.length + 1);
    for (let column = roles.length - 1; column >= 0; column--) {
      if (roles[column] === 'value') this.runs[column] = (this.runs[column + 1] as number) + 1;
    }
  }

  readLine(): void {
    const { cursor } = this;
    if (cursor.skipEmptyLine()) {
      if (this.collector.rows > 0) this.emptyLines++;
      return;
    }
    if (cursor.window.bytes[cursor.window.at] === HASH && this.skipComment()) return;
    this.skipStraySeparator();
    const { tally } = this.context;
    const { sum, tiny } = tally;
    let kept = false;
    try {
      kept = this.readRow();
    } finally {
      if (!kept) Object.assign(tally, { sum, tiny });
    }
  }

  finish(): NumericMatrix {
    const { warnings } = this.context;
    if (this.summaries.length > 0) warnings.push(summariesDropped(this.summaries));
    for (const [count, noun] of [
      [this.comments, 'comment line'],
      [this.emptyLinesInside, 'empty line'],
    ] as const) {
      if (count === 0) continue;
      warnings.push({
        code: 'lines-skipped',
        message: `Skipped ${counted(count, noun)} among the rows.`,
      });
    }
    return this.collector.finish();
  }

  /** Where rows have no names, an empty first cell before a full row is not a missing value. */
  private skipStraySeparator(): void {
    const { window, delimiter } = this.cursor;
    const { at, line } = window;
    const { roles } = this.layout;
    if (window.bytes[at] !== delimiter || delimiter === SPACE || roles[0] !== 'value') return;
    const isStray = filledWidth(this.reread(at, line)) === roles.length + 1;
    Object.assign(window, { at: isStray ? at + 1 : at, line });
    if (!isStray || this.context.warnings.some(({ code }) => code === 'stray-separator')) return;
    this.context.warnings.push({
      code: 'stray-separator',
      message: `Skipped a separator at the start of line ${line}, and of any other full row.`,
    });
  }

  /** A line that starts with `#` is a row after all if it has a row's cells and a number. */
  private skipComment(): boolean {
    const { window } = this.cursor;
    const { at, line } = window;
    const { cells } = readBoundedRecord(this.cursor, this.context.limits);
    const { roles } = this.layout;
    const values = cells.filter((_, column) => roles[column] === 'value');
    const isRow =
      cells.length >= roles.length &&
      (roles[0] === 'label' || isMissing(cells[0] ?? '')) &&
      2 * values.filter((cell) => isNumber(cell) || isMissing(cell)).length > values.length &&
      values.some((cell) => cell !== '');
    if (isRow) Object.assign(window, { at, line });
    else this.comments++;
    return !isRow;
  }

  private readRow(): boolean {
    const { cursor, collector, runs } = this;
    const { window } = cursor;
    const { roles } = this.layout;
    const { at, line } = window;
    const labels: string[] = [];
    let offset = collector.offset;
    let column = 0;
    let more = true;
    while (column < roles.length && more) {
      const run = runs[column] as number;
      const done = run > 0 ? this.scanValues(offset, run) : 0;
      if (done > 0) {
        offset += done;
        column += done;
      } else {
        const role = roles[column++];
        const text = cursor.readCell(column);
        if (role === 'value') collector.block[offset++] = this.parseValue(text, column, at, line);
        else if (role === 'label') labels.push(this.checkLabel(text, column, line));
        else if (role === 'padding' && text !== '') throw this.unnamedColumn(text, column);
      }
      more = cursor.nextCell();
    }
    const endsEmpty =
      !more && window.bytes[window.at - 1] === cursor.delimiter && cursor.delimiter !== SPACE;
    if (column < roles.length || (endsEmpty && this.layout.trailingSeparator))
      throw this.ragged(at, line);
    for (; more; more = cursor.nextCell()) {
      if (cursor.readCell(++column) !== '') throw this.ragged(at, line);
    }
    window.nextLine();
    return this.keepRow(labels);
  }

  private keepRow(labels: readonly string[]): boolean {
    const [name] = labels;
    if (name !== undefined && isCounterSummary(name)) {
      this.summaries.push(name);
      return false;
    }
    for (let index = 0; index < labels.length; index++)
      this.labels[index]?.push(labels[index] as string);
    this.collector.commit();
    this.emptyLinesInside = this.emptyLines;
    return true;
  }

  /** The hot loop: reads up to `count` plain cells, and stops at the end of the last it read. */
  private scanValues(offset: number, count: number): number {
    const { window, delimiter } = this.cursor;
    const { bytes } = window;
    const { block } = this.collector;
    const mark = this.parser.markByte;
    let { at } = window;
    let cellEnd = at;
    let sum = 0;
    let done = 0;
    while (done < count) {
      while (bytes[at] === SPACE) at++;
      const inQuotes = bytes[at] === QUOTE;
      let end = scanNumber(bytes, inQuotes ? at + 1 : at, mark);
      const missing = end < 0;
      if (missing) {
        if (inQuotes) break;
        if (bytes[at] === LETTER_N && bytes[at + 1] === LETTER_A) end = at + 2;
        else if (delimiter === SPACE) break;
        else end = at;
      } else if (inQuotes && bytes[end++] !== QUOTE) break;
      const byte = bytes[end];
      if (byte !== delimiter && byte !== LF && byte !== CR) break;
      if (missing) block[offset + done] = Number.NaN;
      else {
        const value = scanned[0] as number;
        block[offset + done] = value;
        sum += value;
      }
      done++;
      cellEnd = end;
      if (byte !== delimiter) break;
      at = end + 1;
    }
    window.at = cellEnd;
    this.context.tally.sum += sum;
    return done;
  }

  private parseValue(text: string, column: number, rowStart: number, rowLine: number): number {
    try {
      const value = this.parser.parse({ text, line: this.cursor.window.line, column });
      this.context.tally.add(value);
      return value;
    } catch (error) {
      // Where cells have shifted, that is the cause, and the text in this one only a symptom.
      const record = this.reread(rowStart, rowLine);
      const width = this.layout.roles.length;
      throw record.cells.length < width || filledWidth(record) > width
        ? this.ragged(rowStart, rowLine)
        : error;
    }
  }

  /** Two stray quotes would else turn the rows between them into one name. */
  private checkLabel(text: string, column: number, line: number): string {
    if (this.cursor.window.line === line) return text;
    const parts = text.split(String.fromCharCode(this.cursor.delimiter));
    if (
      parts.length < this.layout.roles.length ||
      !parts.some((part) => isNumber(part.split('\n')[0] ?? ''))
    )
      return text;
    throw new InputError(
      'ambiguous-input',
      `The quote that opens here closes in line ${this.cursor.window.line}, and takes in whole rows. ` +
        'Close or remove it.',
      { line, column },
    );
  }

  private reread(at: number, line: number): TextRecord {
    Object.assign(this.cursor.window, { at, line });
    return readBoundedRecord(this.cursor, this.context.limits);
  }

  private ragged(at: number, line: number): InputError {
    const record = this.reread(at, line);
    const found = filledWidth(record);
    const width = this.layout.roles.length;
    return new InputError(
      'ragged-row',
      `The row ${quoted(record.cells[0] ?? '')} has ${counted(found, 'cell')}, but the table has ${width} columns. ` +
        (found < width
          ? 'Complete or remove it; write NA for a missing value.'
          : 'Remove the extra cells, or quote text that holds the delimiter.'),
      { line, column: Math.min(found, width) + 1 },
    );
  }

  private unnamedColumn(text: string, column: number): InputError {
    return new InputError(
      'ragged-row',
      `${quoted(text)} stands in a column that has no name and is empty above. Name the column, or clear it.`,
      { line: this.cursor.window.line, column },
    );
  }
}
