import { InputError } from '../errors.js';
import { MIN_DISTINCT } from '../text/labels.js';
import { isMissing, isNumber } from '../text/numbers.js';
import { namesAnAnnotation } from '../text/vocabulary.js';
import type { Axis, AxisKind, InputWarning } from '../types.js';
import { counted, listed, quoted } from '../wording.js';
import { BED_NAME_COLUMN, regionNames } from './bed.js';
import { type Match, matchIds, NO_ROW } from './match.js';
import type { AnnotationSource } from './source.js';

type Row = readonly string[];

/** Which row of a table belongs to each name of an axis. */
export interface Alignment {
  readonly header: Row | undefined;
  /** In the axis's order. */
  readonly rows: readonly (Row | undefined)[];
  /** It holds the ids, and so is no annotation. */
  readonly idColumn?: number | undefined;
  /** For an axis that had none. */
  readonly names?: string[] | undefined;
}

interface Key extends Match {
  readonly column: number | undefined;
  readonly ids: readonly string[];
}

const columnOf = (rows: readonly Row[], column: number): string[] =>
  rows.map((cells) => cells[column] ?? '');

/** What the first row's cells say of it; undefined if nothing. */
function looksLikeHeader([first = [], ...rest]: readonly Row[]): boolean | undefined {
  const below = first.map((_, column) => columnOf(rest, column).filter((cell) => !isMissing(cell)));
  const overNumbers = first.filter((_, at) => below[at]?.length && below[at].every(isNumber));
  if (first.some((cell, column) => below[column]?.includes(cell))) return false;
  if (overNumbers.some((cell) => !isNumber(cell) && !isMissing(cell))) return true;
  if (first[0] === '' || first.some(namesAnAnnotation)) return true;
  return overNumbers.length > 0 ? false : undefined;
}

/** The column that holds most of the axis's names; of equal ones, the first. */
function findKey({ rows, header, bed }: AnnotationSource, axis: Axis): Key {
  const skipHeader = (ids: string[]): string[] => (header ? ids.with(0, '') : ids);
  let best: Key | undefined;
  const consider = (column: number | undefined, ids: string[]): void => {
    const match = matchIds(axis, ids);
    if (!best || match.count > best.count) best = { ...match, column, ids };
  };
  const columns = [...(rows[0] ?? []).keys()].slice(bed ? BED_NAME_COLUMN : 0);
  for (const column of columns) {
    if (best?.count === axis.names.length) break;
    const ids = skipHeader(columnOf(rows, column));
    // Ages or grades match samples named 1, 2, 3 by chance.
    const values = ids.slice(1);
    const byChance = column > 0 && values.every(isNumber) && new Set(values).size < values.length;
    if (!byChance) consider(column, ids);
  }
  if (bed) for (const ids of regionNames(rows)) consider(undefined, skipHeader(ids));
  return best as Key;
}

function refuseConflicts(key: Key, rows: readonly Row[], kind: AxisKind): InputWarning[] {
  const usedRowOf = new Map(key.rowOf.map((row) => [key.ids[row], row]));
  const used = new Set(key.rowOf);
  const conflicting = key.ids.filter((id, row) => {
    const other = rows[usedRowOf.get(id) ?? NO_ROW];
    return other && !used.has(row) && other.some((cell, column) => cell !== rows[row]?.[column]);
  });
  if (conflicting.length === 0) return [];
  const fault = `These ids have several rows that differ: ${listed([...new Set(conflicting)])}.`;
  if (kind === 'features') {
    return [{ code: 'annotation-repeats', message: `${fault} The first of each is used.` }];
  }
  throw new InputError('annotation-mismatch', `${fault} Keep one row a sample.`);
}

function alignById(
  { rows, header, bed }: AnnotationSource,
  key: Key,
  { names }: Axis,
  kind: AxisKind,
  warnings: InputWarning[],
): Alignment {
  const used = new Set(key.rowOf.map((row) => key.ids[row]));
  const hasHeader = header ?? (!key.rowOf.includes(0) && looksLikeHeader(rows) !== false);
  const absent = names.filter((_, index) => key.rowOf[index] === NO_ROW);
  const extra = key.ids.slice(hasHeader ? 1 : 0).filter((id) => !used.has(id));
  const notes = {
    'annotation-absent': absent.length > 0 && `No row for these ${kind}: ${listed(absent)}.`,
    'annotation-extra': extra.length > 0 && `Skipped ids that the matrix lacks: ${listed(extra)}.`,
    'annotation-respelled': key.respelled && 'The ids were matched as R respells them.',
    'annotation-key':
      key.column &&
      !(bed && key.column === BED_NAME_COLUMN) &&
      `The ids are in column ${key.column + 1}.`,
  };
  for (const [code, message] of Object.entries(notes))
    if (message) warnings.push({ code, message });
  warnings.push(...refuseConflicts(key, rows, kind));
  return {
    header: hasHeader ? rows[0] : undefined,
    rows: key.rowOf.map((row) => rows[row]),
    idColumn: key.column,
  };
}

function alignByPosition(
  { rows, header, bed }: AnnotationSource,
  { names }: Axis,
  kind: AxisKind,
  warnings: InputWarning[],
): Alignment {
  const hasHeader = header ?? looksLikeHeader(rows) ?? rows.length === names.length + 1;
  const body = rows.slice(hasHeader ? 1 : 0);
  if (body.length !== names.length) {
    throw new InputError(
      'annotation-mismatch',
      `The matrix has no ids for its ${names.length} ${kind}, so rows go by position, but there ` +
        `${hasHeader ? 'is a header and' : 'is no header and'} ${counted(body.length, 'row')}. ` +
        'Make the counts agree, or give the matrix ids.',
    );
  }
  const isKey = (ids: string[]): boolean =>
    !ids.includes('') && new Set(ids).size >= (kind === 'samples' ? 1 : MIN_DISTINCT) * ids.length;
  const column = bed ? BED_NAME_COLUMN : 0;
  const idColumn = isKey(columnOf(body, column)) ? column : undefined;
  const ids = idColumn === undefined ? bed && regionNames(body)[0] : columnOf(body, idColumn);
  warnings.push({
    code: 'annotation-by-position',
    message:
      `The matrix has no ids for its ${kind}, so the rows were matched by position` +
      (ids ? `, and name them, from ${quoted(ids[0] ?? '')}.` : '.'),
  });
  return { header: hasHeader ? rows[0] : undefined, rows: body, idColumn, names: ids || undefined };
}

/** By id; by position only where the axis has no ids. */
export function align(
  source: AnnotationSource,
  axis: Axis,
  kind: AxisKind,
  warnings: InputWarning[],
): Alignment {
  const key = findKey(source, axis);
  if (!axis.named) {
    const numbersEach = key.column === 0 && key.count === axis.names.length && !key.respelled;
    if (!numbersEach) return alignByPosition(source, axis, kind, warnings);
  }
  if (key.count > 0) return alignById(source, key, axis, kind, warnings);
  throw new InputError(
    'annotation-mismatch',
    `No column holds the ids of the matrix's ${kind}, which are ${listed(axis.names)}. ` +
      `The table's first column is ${listed(columnOf(source.rows, 0))}. Add a column with the ids; ` +
      'if the matrix has samples in rows, set transpose.',
  );
}
