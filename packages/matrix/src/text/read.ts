import { InputError } from '../errors.js';
import {
  type MatrixReader,
  type RawMatrix,
  type ReadContext,
  TEXT_OPTIONS,
} from '../read/reader.js';
import type { ByteSource } from '../read/source.js';
import { CellCursor, forEachRecord, type TextRecord } from './cursor.js';
import { detectMatrixDelimiter } from './delimiter.js';
import { findTableTop } from './header.js';
import { labelRows } from './labels.js';
import { type Layout, planLayout } from './layout.js';
import type { PlacedCell } from './numbers.js';
import { RowReader } from './rows.js';
import { openText, readBoundedRecord, sampleRecords } from './sample.js';
import { ValueParser } from './values.js';

export const SAMPLED_CELLS = 20_000;

export function* valueCells(rows: readonly TextRecord[], { roles }: Layout): Generator<PlacedCell> {
  for (const { cells, line } of rows) {
    for (const [index, text] of cells.entries()) {
      if (roles[index] === 'value') yield { text, line, column: index + 1 };
    }
  }
}

async function readText(source: ByteSource, context: ReadContext): Promise<RawMatrix> {
  const { options, limits, warnings } = context;
  const window = await openText(source, options);
  const delimiter = options.delimiter ?? detectMatrixDelimiter(window, limits);
  const { records, fault } = sampleRecords(window, delimiter, SAMPLED_CELLS, limits);
  if (fault) throw fault;
  const top = findTableTop(records, delimiter, context);
  if (top.rows.length === 0) {
    throw new InputError(
      'empty-input',
      'The file has a header, but no rows of numbers below it. If this line holds values, set header=false.',
      { line: top.header?.line },
    );
  }
  const layout = planLayout(top, context);
  const parser = new ValueParser(valueCells(top.rows, layout), delimiter, context);
  const cursor = new CellCursor(window, delimiter, warnings);
  while (window.line < top.firstLine) {
    if (!cursor.skipEmptyLine()) readBoundedRecord(cursor, limits);
  }
  const reader = new RowReader(cursor, layout, parser, context);
  await forEachRecord(window, () => reader.readLine());
  return {
    matrix: reader.finish(),
    rows: labelRows(reader.labels, layout, delimiter, context),
    columns: { names: layout.names?.filter((_, column) => layout.roles[column] === 'value') },
  };
}

export const textReader: MatrixReader = {
  format: 'text',
  options: TEXT_OPTIONS,
  recognises: () => true,
  read: readText,
};
