import { isCounterSummary, summariesDropped } from '../check/names.js';
import { InputError } from '../errors.js';
import type { ReadContext } from '../read/reader.js';
import { counted, listed, quoted } from '../wording.js';
import { type ColumnKind, columnKinds, isText } from './column-kinds.js';
import type { TextRecord } from './cursor.js';
import type { TableTop } from './header.js';
import { isInteger } from './numbers.js';
import { commonest, filledWidth } from './sample.js';
import { namesAnAnnotation, namesAnId } from './vocabulary.js';

/** `padding` must stay empty; `dropped` may hold anything. */
export type ColumnRole = 'value' | 'label' | 'padding' | 'dropped';

export interface Layout {
  /** One for each cell that a row must have. */
  readonly roles: readonly ColumnRole[];
  /** The header, lined up with the rows. */
  readonly names: readonly string[] | undefined;
  /** Rows end in a separator, so an empty last cell may be a row that is one cell short. */
  readonly trailingSeparator: boolean;
}

const MIN_ROWS_FOR_ORDER = 5;

/** R leaves out the name above the row names. */
function isOneShort(header: TextRecord, rows: readonly TextRecord[]): boolean {
  const width = filledWidth(header);
  const longer = rows.filter((row) => filledWidth(row) === width + 1).length;
  const level = rows.filter(
    (row) => row.cells.length <= header.cells.length && filledWidth(row) <= width,
  );
  return header.cells[0] !== '' && longer > level.length;
}

function lineUpHeader(
  header: TextRecord,
  rows: readonly TextRecord[],
  context: ReadContext,
): string[] {
  const names = header.cells.slice(0, filledWidth(header));
  if (!isOneShort(header, rows)) return names;
  const place = { line: header.line, column: names.length + 1 };
  const corner = names[0] ?? '';
  if (
    context.options.labelColumns === 0 ||
    (namesAnId(corner) &&
      columnKinds(rows, 2)[1] === 'numbers' &&
      context.options.labelColumns === undefined)
  ) {
    throw new InputError(
      'ragged-row',
      `The header has ${counted(names.length, 'name')}, but the rows have ${names.length + 1} cells. ` +
        `Add the missing name, or set labelColumns=1 if ${quoted(corner)} names the second column.`,
      place,
    );
  }
  if (header.cells.length === commonest(rows.map(({ cells }) => cells.length))) {
    context.warnings.push({
      code: 'header-shifted',
      message:
        `The last column has no name, so the header was moved right, with ${quoted(corner)} ` +
        'above the second column. If that is wrong, add the missing name.',
    });
  }
  return ['', ...names];
}

function ascends(rows: readonly TextRecord[], column: number): boolean {
  const cells = rows.map(({ cells }) => cells[column] ?? '');
  return (
    cells.length >= MIN_ROWS_FOR_ORDER &&
    cells.every(
      (cell, row) => isInteger(cell) && (row === 0 || Number(cell) > Number(cells[row - 1])),
    )
  );
}

/** The number of leading columns that hold names and annotations. */
function countLabelColumns(
  kinds: readonly ColumnKind[],
  names: readonly string[] | undefined,
  rows: readonly TextRecord[],
  { warnings }: ReadContext,
): number {
  const isPadding = (column: number): boolean => kinds[column] === 'empty' && !names?.[column];
  const first = kinds.findIndex((_, column) => !isPadding(column));
  const corner = names?.[first];
  if (kinds[first] !== 'text') {
    const ids =
      corner !== undefined &&
      (corner === '' || namesAnId(corner) || /^chr(?:om(?:osome)?)?$/i.test(corner));
    if (ids || ascends(rows, first)) {
      warnings.push({
        code: ids ? 'numeric-ids' : 'first-column-values',
        message: ids
          ? 'The numbers of the first column were read as names. If they are values, set labelColumns=0.'
          : 'The rising numbers of the first column were read as values. If they are ids, set labelColumns=1.',
      });
    }
    if (!ids) return 0;
  }
  let count = first + 1;
  const isLabel = (column: number): boolean =>
    kinds[column] === 'text' || namesAnAnnotation(names?.[column] ?? '');
  while (count < kinds.length && (isLabel(count) || isPadding(count))) count++;
  return count;
}

/** Numbers on both sides of a text column may be two blocks of values, or annotations and values. */
function refuseTextAmongValues(roles: readonly ColumnRole[], { header, rows }: TableTop): void {
  const column = roles.indexOf('label', roles.indexOf('value'));
  if (column < 0 || column > roles.lastIndexOf('value')) return;
  const row = rows.find(({ cells }) => isText(cells[column] ?? '')) ?? header;
  throw new InputError(
    'not-a-number',
    `${quoted(row?.cells[column] ?? '')} is not a number, and its column lies between columns of ` +
      `numbers. Correct it, or, if the values start after it, set labelColumns=${column + 1}.`,
    { line: row?.line, column: column + 1 },
  );
}

function refuseLongHeader(header: TextRecord, width: number, rows: readonly TextRecord[]): void {
  const longest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (longest >= width) return;
  throw new InputError(
    'ragged-row',
    `The header has ${counted(width, 'name')}, but the rows below it have only ` +
      `${counted(longest, 'cell')}. Make them agree, quote names that hold the delimiter, ` +
      'or set skipLines if this line is a title.',
    { line: header.line, column: longest + 1 },
  );
}

/** Gives each column its role, from the header and the sampled rows. */
export function planLayout(top: TableTop, context: ReadContext): Layout {
  const { header, rows } = top;
  const { labelColumns } = context.options;
  const names = header && lineUpHeader(header, rows, context);
  const usualCells = commonest(rows.map(({ cells }) => cells.length));
  const width =
    names?.length ??
    rows.reduce((most, row) => Math.max(most, Math.min(usualCells, filledWidth(row))), 0);
  if (header) refuseLongHeader(header, width, rows);
  const kinds = columnKinds(rows, width);
  const leading = labelColumns ?? countLabelColumns(kinds, names, rows, context);
  const roles = kinds.map((kind, column): ColumnRole => {
    const name = names?.[column];
    if (kind === 'empty' && (names ? name === '' : column < leading)) return 'padding';
    if (column < leading) return 'label';
    if (isCounterSummary(name ?? '')) return 'dropped';
    return kind === 'text' && labelColumns === undefined && leading > 0 ? 'label' : 'value';
  });
  if (!roles.includes('value')) refuseNoValues(top, leading, labelColumns !== undefined);
  refuseTextAmongValues(roles, top);
  const dropped = names?.filter((_, column) => roles[column] === 'dropped') ?? [];
  if (dropped.length > 0) context.warnings.push(summariesDropped(dropped));
  return { roles, names, trailingSeparator: rows.length > 1 && usualCells > width };
}

function refuseNoValues({ rows }: TableTop, leading: number, given: boolean): never {
  if (given) {
    throw new InputError('invalid-option', `labelColumns=${leading} leaves no column of values.`);
  }
  const cells = rows[0]?.cells.slice(0, filledWidth(rows[0])) ?? [];
  throw new InputError(
    'not-a-number',
    `No column holds numbers: this row is ${listed(cells)}. Check that the file is the matrix, ` +
      'and set delimiter if its cells were split wrongly.',
    { line: rows[0]?.line, column: cells.length },
  );
}
