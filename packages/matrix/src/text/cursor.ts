import { InputError } from '../errors.js';
import type { DelimiterName, InputWarning } from '../types.js';
import { decodeText } from './encoding.js';
import { CR, LF, type LineWindow, SPACE, TAB } from './lines.js';

/** In the order in which they are preferred where two fit a file equally well. */
export const DELIMITERS: Readonly<Record<DelimiterName, number>> = {
  tab: TAB,
  semicolon: 0x3b,
  comma: 0x2c,
  pipe: 0x7c,
  space: SPACE,
};

export const QUOTE = 0x22;
export const HASH = 0x23;
const BACKSLASH = 0x5c;
const END_OF_FILE_MARK = 0x1a;
const MAX_QUOTED_BYTES = 1 << 20;

/** A quoted cell runs past the window: go back to the record's start, extend, and read again. */
export class WindowEnded extends Error {}

/** The cells of one line, or of several where a quoted cell has line breaks. */
export interface TextRecord {
  readonly cells: string[];
  readonly line: number;
  /** It starts with an unquoted `#`. */
  readonly commented: boolean;
}

/** Splits the lines of a window into cells. */
export class CellCursor {
  readonly delimiter: number;

  constructor(
    readonly window: LineWindow,
    delimiter: DelimiterName,
    private readonly warnings: InputWarning[],
  ) {
    this.delimiter = DELIMITERS[delimiter];
  }

  /** Passes a line that has only separators, blanks and empty quotes. */
  skipEmptyLine(): boolean {
    const { bytes } = this.window;
    for (let at = this.window.at; ; at++) {
      const byte = bytes[at];
      if (byte === LF || byte === CR) break;
      if (byte === QUOTE && bytes[at + 1] === QUOTE) at++;
      else if (
        byte !== this.delimiter &&
        byte !== SPACE &&
        byte !== TAB &&
        byte !== END_OF_FILE_MARK
      ) {
        return false;
      }
    }
    this.window.nextLine();
    return true;
  }

  /** Reads a cell, and stops on the separator or line end after it. `column` is for messages. */
  readCell(column: number): string {
    const { window } = this;
    const { bytes } = window;
    const start = this.skipPadding(window.at);
    const inQuotes = bytes[start] === QUOTE ? this.readQuoted(start, column) : undefined;
    if (inQuotes !== undefined) return inQuotes;
    let end = start;
    while (!this.endsCell(bytes[end])) end++;
    window.at = end;
    return this.decode(start, end, column);
  }

  /** Passes the separator after a cell. False at the line's end. */
  nextCell(): boolean {
    const { window } = this;
    if (this.delimiter === SPACE) window.at = this.skipPadding(window.at);
    const byte = window.bytes[window.at];
    if (byte === LF || byte === CR) return false;
    if (this.delimiter !== SPACE) window.at++;
    return true;
  }

  readRecord(maxCells: number): TextRecord {
    const { window } = this;
    const { line } = window;
    const commented = window.bytes[this.skipPadding(window.at)] === HASH;
    const cells: string[] = [];
    do cells.push(commented ? this.readCommentCell(cells.length) : this.readCell(cells.length + 1));
    while (cells.length <= maxCells && this.nextCell());
    window.nextLine();
    return { cells, line, commented };
  }

  /** A comment may hold any quotes, so none of them opens a cell that spans lines. */
  private readCommentCell(index: number): string {
    const { window } = this;
    const start = this.skipPadding(window.at);
    const close = window.bytes[start] === QUOTE ? this.closingQuote(start, false) : -1;
    if (close >= 0 && close < window.lineEnd()) return this.readCell(index + 1);
    window.at = start;
    while (!this.endsCell(window.bytes[window.at])) window.at++;
    return this.decode(start, window.at, index + 1);
  }

  private endsCell(byte: number | undefined): boolean {
    if (byte === this.delimiter || byte === LF || byte === CR) return true;
    return byte === TAB && this.delimiter === SPACE;
  }

  private skipPadding(from: number): number {
    const { bytes } = this.window;
    let at = from;
    while (bytes[at] === SPACE || (bytes[at] === TAB && this.delimiter !== TAB)) at++;
    return at;
  }

  private decode(start: number, end: number, column: number): string {
    const text = decodeText(this.window.bytes, start, end, this.warnings).trim();
    if (!text.includes('\0')) return text;
    throw new InputError(
      'damaged-file',
      'The text holds a zero byte. Save or copy the file again.',
      {
        line: this.window.line,
        column,
      },
    );
  }

  /** The quote that ends the cell; -1 if text follows it, -2 if there is none in the window. */
  private closingQuote(open: number, backslashes: boolean): number {
    const { bytes } = this.window;
    for (let at = bytes.indexOf(QUOTE, open + 1); at >= 0; at = bytes.indexOf(QUOTE, at + 1)) {
      if (backslashes && bytes[at - 1] === BACKSLASH) continue;
      if (!backslashes && bytes[at + 1] === QUOTE) at++;
      else
        return this.endsCell(bytes[at + 1]) || this.endsCell(bytes[this.skipPadding(at + 1)])
          ? at
          : -1;
    }
    return -2;
  }

  /** Undefined where the quotes are part of the text, as in `"big" cells`. */
  private readQuoted(open: number, column: number): string | undefined {
    const { window } = this;
    const { bytes } = window;
    let close = this.closingQuote(open, false);
    if (close === -2 && !window.complete && bytes.length - open < MAX_QUOTED_BYTES) {
      throw new WindowEnded();
    }
    // R's write.table escapes a quote with a backslash.
    const backslashes = close < 0;
    if (backslashes) close = this.closingQuote(open, true);
    if (close < 0) {
      if (bytes.subarray(open + 1, window.lineEnd()).includes(QUOTE)) return undefined;
      throw new InputError(
        'damaged-file',
        'A quote opens here and is not closed. Close or remove it.',
        {
          line: window.line,
          column,
        },
      );
    }
    const text = this.decode(open + 1, close, column);
    for (let at = open; at < close; at++) {
      if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) window.line++;
    }
    window.at = this.delimiter === SPACE ? close + 1 : this.skipPadding(close + 1);
    return text.replaceAll(backslashes ? '\\"' : '""', '"').replace(/\r\n?/g, '\n');
  }
}

/** Calls `read` at the start of each record that is left. It must leave no trace if it throws. */
export async function forEachRecord(window: LineWindow, read: () => void): Promise<void> {
  do {
    while (!window.exhausted) {
      const { at, line } = window;
      try {
        read();
      } catch (error) {
        if (!(error instanceof WindowEnded)) throw error;
        window.at = at;
        window.line = line;
        break;
      }
    }
  } while (await window.extend());
}
