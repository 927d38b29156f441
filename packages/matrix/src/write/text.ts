import type { Cell, Table, TextOutputOptions } from '../types.js';

export const SEPARATORS = { tsv: '\t', csv: ',' } as const;

/** What R and pandas both read as missing. */
export const MISSING_TEXT = 'NA';

export const CHUNK_BYTES = 1 << 16;

const NEEDS_QUOTES = { tsv: /["\t\r\n]|^\s|\s$|^#/, csv: /[",\t\r\n]|^\s|\s$|^#/ } as const;
const STARTS_FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;
/** A spreadsheet evaluates neither a signed number nor a lone sign, such as a strand. */
const HARMLESS = /^[+-](?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)?$/;

function formatCell(cell: Cell, options: TextOutputOptions): string {
  if (cell === null || Number.isNaN(cell)) return MISSING_TEXT;
  if (typeof cell !== 'string') return String(cell);
  const evaluated = options.escape !== false && STARTS_FORMULA.test(cell) && !HARMLESS.test(cell);
  const text = evaluated ? `'${cell}` : cell;
  return NEEDS_QUOTES[options.format].test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function formatCells(cells: readonly Cell[], options: TextOutputOptions): string {
  return cells.map((cell) => formatCell(cell, options)).join(SEPARATORS[options.format]);
}

/** Ends each line and gathers lines into chunks that are worth a write. */
export function* chunkLines(lines: Iterable<string>): Generator<Uint8Array> {
  let text = '';
  for (const line of lines) {
    text += `${line}\n`;
    if (text.length >= CHUNK_BYTES) {
      yield Buffer.from(text);
      text = '';
    }
  }
  if (text !== '') yield Buffer.from(text);
}

function* tableLines(table: Table, options: TextOutputOptions): Generator<string> {
  yield formatCells(table.columns, options);
  for (const row of table.rows) yield formatCells(row, options);
}

/** A table as TSV or CSV, made a chunk at a time: pass it to `Readable.from`. */
export function writeTable(table: Table, options: TextOutputOptions): Generator<Uint8Array> {
  return chunkLines(tableLines(table, options));
}
