import { fitsFloat32, outOfRange } from '../check/tally.js';
import { type FilePlace, InputError } from '../errors.js';
import type { ReadContext } from '../read/reader.js';
import { CR, LF, type LineWindow, SPACE, TAB } from '../text/lines.js';
import { isMissing, parseNumber } from '../text/numbers.js';
import { POINT, scanNumber, scanned } from '../text/scan-number.js';
import { counted, quoted } from '../wording.js';
import { type MtxHeader, readWords } from './header.js';

/** Takes an entry, with row and column counted from 0; both are 0 in the array layout. */
export type EntrySink = (row: number, column: number, value: number) => void;

function skipBlanks(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === SPACE || bytes[at] === TAB) at++;
  return at;
}

function parseValue(word: string, place: FilePlace): number {
  if (isMissing(word)) return Number.NaN;
  // Fortran writes D for the exponent of a double.
  const parsed = parseNumber(word.replace(/d/i, 'e'), 'point');
  if (!parsed || parsed.grouped) {
    const message = `${quoted(word)} is not a number. Write it as 1234.5, or NaN if it is missing.`;
    throw new InputError('not-a-number', message, place);
  }
  if (!fitsFloat32(parsed.value)) throw outOfRange(quoted(word), place);
  return parsed.value;
}

function parseIndex(word: string, size: number, noun: string, place: FilePlace): number {
  const index = /^\+?\d[\d.e+]*$/i.test(word) ? Number(word) : Number.NaN;
  if (Number.isInteger(index) && index >= 1 && index <= size) return index - 1;
  throw new InputError(
    'damaged-file',
    `The ${noun} ${quoted(word)} is not a whole number from 1 to ${size}. ` +
      'Matrix Market counts from 1; correct the entry or the size line.',
    place,
  );
}

/** Reads the lines below the size line. */
class EntryReader {
  count = 0;

  constructor(
    private readonly window: LineWindow,
    private readonly header: MtxHeader,
    private readonly context: ReadContext,
    private readonly sink: EntrySink,
  ) {}

  /** The hot loop: reads on until the window ends or a line is not a plain, valid entry. */
  scanPlainLines(): void {
    const { window, sink } = this;
    const { bytes } = window;
    const { coordinate, pattern, rows, columns, entries } = this.header;
    let lineStart = window.at;
    let count = this.count;
    let sum = 0;
    while (lineStart < bytes.length && count < entries) {
      let at = skipBlanks(bytes, lineStart);
      let row = 1;
      let column = 1;
      if (coordinate) {
        let digit = (bytes[at] as number) - 0x30;
        for (row = 0; digit >= 0 && digit <= 9; digit = (bytes[++at] as number) - 0x30)
          row = row * 10 + digit;
        at = skipBlanks(bytes, at);
        digit = (bytes[at] as number) - 0x30;
        for (column = 0; digit >= 0 && digit <= 9; digit = (bytes[++at] as number) - 0x30) {
          column = column * 10 + digit;
        }
        if (row < 1 || row > rows || column < 1 || column > columns) break;
        if (!pattern && bytes[at] !== SPACE && bytes[at] !== TAB) break;
      }
      if (!pattern) at = scanNumber(bytes, skipBlanks(bytes, at), POINT);
      if (at < 0) break;
      at = skipBlanks(bytes, at);
      if (bytes[at] === CR && bytes[at + 1] === LF) at++;
      else if (bytes[at] !== LF && bytes[at] !== CR) break;
      const value = pattern ? 1 : (scanned[0] as number);
      sink(row - 1, column - 1, value);
      sum += value;
      count++;
      lineStart = at + 1;
    }
    window.at = lineStart;
    window.line += count - this.count;
    this.count = count;
    this.context.tally.sum += sum;
  }

  /** Reads a line of any kind, and says what is wrong with it. */
  readLine(): void {
    const { coordinate, pattern, rows, columns, entries } = this.header;
    const { line } = this.window;
    const words = readWords(this.window);
    if (words.length === 0) return;
    if (this.count === entries) {
      throw new InputError(
        'damaged-file',
        `The file goes on after the ${counted(entries, 'entry', 'entries')} that its size line announces. Correct that line.`,
        { line },
      );
    }
    const fields = [...(coordinate ? ['row', 'column'] : []), ...(pattern ? [] : ['value'])];
    if (words.length !== fields.length) {
      throw new InputError(
        'ragged-row',
        `An entry must be "${fields.join(' ')}", but this one is ${quoted(words.join(' '))}. ` +
          'Correct it, or copy the file again if it was cut short.',
        { line, column: Math.min(words.length, fields.length) + 1 },
      );
    }
    const [first = '', second = ''] = words;
    const row = coordinate ? parseIndex(first, rows, 'row', { line, column: 1 }) : 0;
    const column = coordinate ? parseIndex(second, columns, 'column', { line, column: 2 }) : 0;
    const value = pattern ? 1 : parseValue(words.at(-1) ?? '', { line, column: words.length });
    this.context.tally.add(value);
    this.sink(row, column, value);
    this.count++;
  }
}

/** Passes each entry to `sink`, and checks that there are as many as the header announces. */
export async function readEntries(
  window: LineWindow,
  header: MtxHeader,
  context: ReadContext,
  sink: EntrySink,
): Promise<void> {
  const reader = new EntryReader(window, header, context, sink);
  do {
    while (!window.exhausted) {
      reader.scanPlainLines();
      if (!window.exhausted) reader.readLine();
    }
  } while (await window.extend());
  if (reader.count < header.entries) {
    throw new InputError(
      'damaged-file',
      `The file ends after ${reader.count} of the ${header.entries} entries that its size line ` +
        'announces. Copy it again, or correct that line.',
      { line: window.line - 1 },
    );
  }
}
