import { isZip, withZipMembers } from '../archive/members.js';
import { ValueTally } from '../check/tally.js';
import { InputError } from '../errors.js';
import { isWorkbook, withSheet } from '../formats/xlsx.js';
import { checkDimensions, resolveLimits } from '../limits.js';
import { checkOptions } from '../read/options.js';
import { withScratch } from '../read/scratch.js';
import { type ByteSource, withSource } from '../read/source.js';
import { refuseForeignFormat } from '../read/unsupported.js';
import { CellCursor, forEachRecord, type TextRecord } from '../text/cursor.js';
import { detectTableDelimiter } from '../text/delimiter.js';
import { startAsText } from '../text/encoding.js';
import { commonest, filledWidth, openText, readBoundedRecord } from '../text/sample.js';
import { uncomment } from '../text/vocabulary.js';
import type { AnnotationColumn, Cell, InputWarning, TextOptions } from '../types.js';
import { counted, quoted } from '../wording.js';
import { bedHeader, isBed, isBedPreamble } from './bed.js';
import { typedColumn } from './columns.js';
import { isTenxFeatures, tenxHeader } from './tenx.js';

type Row = readonly string[];

/** An annotation table as it was read, before it is joined. */
export interface AnnotationSource {
  /** Names it in messages. */
  readonly label: string;
  /** All of one width. */
  readonly rows: readonly Row[];
  /** Whether the first row names the columns. If undefined, the matrix's names settle it. */
  readonly header: boolean | undefined;
  readonly bed: boolean;
  readonly warnings: readonly InputWarning[];
  toColumn(name: string, cells: readonly string[], warnings: InputWarning[]): AnnotationColumn;
}

export async function readAnnotations(
  path: string,
  label: string,
  options: TextOptions = {},
): Promise<AnnotationSource> {
  checkOptions(options);
  const limits = resolveLimits(options.limits);
  const warnings: InputWarning[] = [];
  return withSource(path, limits, (source) => {
    const start = startAsText(source.head);
    if (!isZip(start)) {
      refuseForeignFormat(start);
      return readTable(source, label, options, warnings);
    }
    return withScratch(async (scratch) =>
      withZipMembers(await source.asFile(scratch), limits, scratch, async (members) => {
        if (!isWorkbook(members))
          throw new InputError(
            'unsupported-format',
            'The file is a zip archive. Unpack it, and send the table.',
          );
        const context = { options, limits, warnings, tally: new ValueTally() };
        return withSheet(members, scratch, context, (sheet, asText) =>
          readTable(sheet, label, asText, warnings),
        );
      }),
    );
  });
}

async function readTable(
  source: ByteSource,
  label: string,
  options: TextOptions,
  warnings: InputWarning[],
): Promise<AnnotationSource> {
  const limits = resolveLimits(options.limits);
  const window = await openText(source, options);
  const delimiter = options.delimiter ?? detectTableDelimiter(window, limits);
  const cursor = new CellCursor(window, delimiter, warnings);
  const records: TextRecord[] = [];
  await forEachRecord(window, () => {
    if (cursor.skipEmptyLine()) return;
    records.push(readBoundedRecord(cursor, limits));
    checkDimensions(records.length - 1, 0, limits);
  });
  const style = { delimiter, decimal: options.decimal };
  return {
    label,
    ...arrange(records, options, delimiter === 'space', warnings),
    warnings,
    toColumn: (name, cells, into) => typedColumn(name, cells, style, into),
  };
}

/** Drops titles and comments, and gives the rows one width. */
function arrange(
  records: readonly TextRecord[],
  options: TextOptions,
  spaceDelimited: boolean,
  warnings: InputWarning[],
): Pick<AnnotationSource, 'rows' | 'header' | 'bed'> {
  const plain = records.filter((record) => !record.commented && !isBedPreamble(record.cells));
  const usualWidth = commonest(plain.map(filledWidth));
  const hasTitle = options.skipLines === undefined && usualWidth > 2;
  const first = plain.find((record) => !hasTitle || filledWidth(record) > 1);
  if (!first) throw new InputError('empty-input', 'The file holds no table.');

  const above = records[records.indexOf(first) - 1];
  const comment = above?.commented && { ...above, cells: uncomment(above.cells, spaceDelimited) };
  const commentIsHeader =
    comment && options.header !== false && usualWidth > 1 && filledWidth(comment) === usualWidth;
  // Below the top, `#` may start an id.
  const body = records
    .slice(records.indexOf(first))
    .filter(
      (record) => !record.commented || (usualWidth > 1 && filledWidth(record) === usualWidth),
    );
  const lines = commentIsHeader ? [comment, ...body] : body;
  if (lines.length < records.length) {
    const skipped = counted(records.length - lines.length, 'title or comment line');
    warnings.push({ code: 'lines-skipped', message: `Skipped ${skipped}.` });
  }

  const header = commentIsHeader ? true : options.header;
  const [top, ...rest] = lines as [TextRecord, ...TextRecord[]];
  // R leaves out the name above the row names.
  const oneShort =
    header !== false &&
    top.cells.length === filledWidth(top) &&
    commonest(rest.map(filledWidth)) === top.cells.length + 1;
  const rows = evenRows(oneShort ? [{ ...top, cells: ['', ...top.cells] }, ...rest] : lines);
  if (header !== true && !oneShort && isBed(rows)) {
    return { rows: [bedHeader(rows), ...rows], header: true, bed: true };
  }
  if (header !== true && !oneShort && isTenxFeatures(rows)) {
    return { rows: [tenxHeader(rows), ...rows], header: true, bed: false };
  }
  return { rows, header: oneShort || header, bed: header === true && isBed(rows.slice(1)) };
}

/** Editors drop trailing separators, so a short row is filled up. A long one is a fault. */
function evenRows(lines: readonly TextRecord[]): Row[] {
  const topWidth = (lines[0] as TextRecord).cells.length;
  const width = lines.reduce((most, line) => Math.max(most, filledWidth(line)), 0);
  const usualCells = commonest(lines.map(({ cells }) => cells.length));
  const allowed = Math.max(topWidth, usualCells);
  return lines.map((record) => {
    const { cells, line } = record;
    if (filledWidth(record) > allowed) {
      throw new InputError(
        'ragged-row',
        `The row ${quoted(cells[0] ?? '')} has ${counted(filledWidth(record), 'cell')}, but the ` +
          `table has ${allowed} columns. Remove the extra cells, or quote text that holds the delimiter.`,
        { line, column: allowed + 1 },
      );
    }
    return Array.from({ length: width }, (_, column) => cells[column] ?? '');
  });
}

/** Each row's first field is its id. */
export function annotationsFromJson(
  items: readonly Readonly<Record<string, Cell>>[],
  label: string,
): AnnotationSource {
  const names = [...new Set(items.flatMap((item) => Object.keys(item)))];
  if (names.length === 0) throw new InputError('empty-input', 'The rows have no fields.');
  const cellOf = (item: Readonly<Record<string, Cell>>, name: string): Cell =>
    Object.hasOwn(item, name) ? (item[name] ?? null) : null;
  return {
    label,
    rows: [names, ...items.map((item) => names.map((name) => String(cellOf(item, name) ?? '')))],
    header: true,
    bed: false,
    warnings: [],
    toColumn(name, cells) {
      const given = items.map((item) => cellOf(item, name)).filter((cell) => cell !== null);
      return given.length > 0 && given.every((cell) => typeof cell === 'number')
        ? { name, type: 'number', values: cells.map((cell) => (cell === '' ? null : Number(cell))) }
        : { name, type: 'category', values: cells.map((cell) => cell || null) };
    },
  };
}
