import { isCounterSummary, summariesDropped } from '../check/names.js';
import { fitsFloat32, outOfRange } from '../check/tally.js';
import { InputError } from '../errors.js';
import type { MatrixReader, RawMatrix, ReadContext } from '../read/reader.js';
import { RowCollector } from '../storage/row-collector.js';
import { counted, listed, quoted } from '../wording.js';
import { looksLikeJson, parseJson } from './parse.js';

const FIELDS = ['values', 'rowNames', 'columnNames'];

function wrongShape(cause: string): InputError {
  return new InputError(
    'unsupported-format',
    `${cause} A JSON matrix is { "values": [[…], …] }, with optional rowNames and columnNames.`,
  );
}

function checkNames(names: unknown, field: string, size: number): string[] | undefined {
  if (names === undefined || names === null) return undefined;
  if (!Array.isArray(names) || names.some((name) => !['string', 'number'].includes(typeof name))) {
    throw wrongShape(`${field} is not an array of names.`);
  }
  if (names.length !== size) {
    throw new InputError(
      'ragged-row',
      `${field} has ${counted(names.length, 'name')}, but the values need ${size}.`,
    );
  }
  return names.map(String);
}

function checkValue(value: unknown, row: number, column: number): number {
  if (value === null) return Number.NaN;
  if (typeof value === 'number' && fitsFloat32(value)) return value;
  const subject = `The value in row ${row + 1}, column ${column + 1}`;
  if (typeof value === 'number') throw outOfRange(subject);
  const found = typeof value === 'string' ? `the text ${quoted(value)}` : `of type ${typeof value}`;
  throw new InputError(
    'not-a-number',
    `${subject} is ${found}. Give a number, or null if missing.`,
  );
}

export function rawFromJson(json: unknown, context: ReadContext): RawMatrix {
  const fields = (Array.isArray(json) ? { values: json } : (json ?? {})) as Record<string, unknown>;
  const { values } = fields;
  if (!Array.isArray(values) || !values.every(Array.isArray)) {
    throw wrongShape('The JSON holds no array of rows.');
  }
  const columns = values[0]?.length ?? 0;
  if (columns === 0)
    throw new InputError('empty-input', 'The matrix has no values in its first row.');
  const ignored = Object.keys(fields).filter((field) => !FIELDS.includes(field));
  if (ignored.length > 0) {
    const message = `Ignored the JSON's other fields: ${listed(ignored)}.`;
    context.warnings.push({ code: 'fields-ignored', message });
  }
  const rowNames = checkNames(fields.rowNames, 'rowNames', values.length);
  const columnNames = checkNames(fields.columnNames, 'columnNames', columns);
  const collector = new RowCollector(columns, context);
  values.forEach((cells: unknown[], row) => {
    if (cells.length !== columns) {
      throw new InputError(
        'ragged-row',
        `Row ${row + 1} has ${counted(cells.length, 'value')}, but row 1 has ${columns}. ` +
          'Give every row the same length, with null for a missing value.',
      );
    }
    if (isCounterSummary(rowNames?.[row] ?? '')) return;
    for (let column = 0; column < columns; column++) {
      const value = checkValue(cells[column], row, column);
      context.tally.add(value);
      collector.block[collector.offset + column] = value;
    }
    collector.commit();
  });
  const dropped = rowNames?.filter(isCounterSummary) ?? [];
  if (dropped.length > 0) context.warnings.push(summariesDropped(dropped));
  return {
    matrix: collector.finish(),
    rows: { names: rowNames?.filter((name) => !isCounterSummary(name)) },
    columns: { names: columnNames },
  };
}

export const jsonReader: MatrixReader = {
  format: 'json',
  options: [],
  recognises: looksLikeJson,
  read: async (source, context) => rawFromJson(await parseJson(source, context.warnings), context),
};
