import { typedColumn } from '../annotations/columns.js';
import { InputError } from '../errors.js';
import type { TextRecord } from '../text/cursor.js';
import { isNumber } from '../text/numbers.js';
import { filledWidth } from '../text/sample.js';
import type { DelimiterName, InputWarning, TextOptions } from '../types.js';
import { listed, quoted } from '../wording.js';
import { visitRecords } from './records.js';

type Layout = 'gmt' | 'long' | 'wide';

export interface FeatureSet {
  name: string;
  description?: string;
  features: string[];
  scores?: (number | null)[];
}

/** Each list by falling preference. They cover the marker tables of Seurat and scanpy, and our own. */
const COLUMN_NAMES = {
  set: ['set', 'signature', 'cluster', 'group', 'celltype', 'type', 'gsname', 'term', 'pathway'],
  feature: ['feature', 'gene', 'marker', 'names', 'genesymbol', 'symbol', 'geneid', 'probe', 'id'],
  score: ['score', 'scores', 'weight', 'avglog2fc', 'logfoldchanges', 'value'],
};

function columnOf(header: readonly string[], role: keyof typeof COLUMN_NAMES): number | undefined {
  const plain = header.map((name) => name.toLowerCase().replace(/[\W_]/g, ''));
  return COLUMN_NAMES[role].map((name) => plain.indexOf(name)).find((place) => place >= 0);
}

function layoutOf(
  records: readonly TextRecord[],
  delimiter: DelimiterName,
  fileName: string,
): Layout {
  const [{ cells: header }] = records as [TextRecord];
  if (/\.gmt(\.gz)?$/i.test(fileName)) return 'gmt';
  if (columnOf(header, 'set') !== undefined && columnOf(header, 'feature') !== undefined)
    return 'long';
  const widths = records.map(filledWidth);
  const repeats = new Set(records.map(({ cells }) => cells[0])).size < records.length;
  const hasScores = records
    .slice(1)
    .every(({ cells }) => cells.length === 3 && isNumber(cells[2] ?? ''));
  if (repeats && (hasScores || widths.every((width) => width === 2))) return 'long';
  // Under a header of sets, no line is wider than the one above, and the second cell is an id like the others.
  const isDescribed = records.every(
    ({ cells: [name, text = ''] }) => text === name || /^(?:na|)$|[\s/]/i.test(text),
  );
  const isRagged = widths.some((width, at) => width > (widths[at - 1] ?? Infinity));
  if (
    delimiter === 'tab' &&
    !repeats &&
    widths.some((width) => width > 2) &&
    (isDescribed || isRagged)
  )
    return 'gmt';
  throw new InputError(
    'ambiguous-input',
    `The first line, ${listed(header)}, names no columns set and feature, and the file may or may not be GMT. Add that header, or set layout to gmt, long or wide.`,
  );
}

function fromLong(
  records: readonly TextRecord[],
  delimiter: DelimiterName,
  warnings: InputWarning[],
): FeatureSet[] {
  const [{ cells: top }, second] = records as [TextRecord, TextRecord?];
  // R leaves out the name above the row names.
  const header = second && second.cells.length === top.length + 1 ? ['', ...top] : top;
  const [named, featureColumn] = [columnOf(header, 'set'), columnOf(header, 'feature')];
  const hasHeader = named !== undefined && featureColumn !== undefined;
  const [setAt, featureAt, scoreAt] = hasHeader
    ? [named, featureColumn, columnOf(header, 'score')]
    : [0, 1, top.length > 2 ? 2 : undefined];
  const rows = records.slice(hasHeader ? 1 : 0);
  if (!hasHeader)
    warnings.push({
      code: 'columns-guessed',
      message:
        'No header names the columns, so every line was read as a set, a feature and perhaps a score.',
    });
  const texts = scoreAt === undefined ? [] : rows.map(({ cells }) => cells[scoreAt] ?? '');
  const scores = typedColumn('score', texts, { delimiter }, []);
  const fault =
    scores.type === 'category'
      ? Math.max(
          texts.findIndex((text, at) => scores.values[at] !== null && !isNumber(text)),
          scores.values.some(Boolean) ? 0 : -1,
        )
      : -1;
  if (fault >= 0)
    throw new InputError(
      'not-a-number',
      `The score ${quoted(texts[fault] ?? '')} is no finite number. Mend it, or drop the column.`,
      { line: rows[fault]?.line },
    );
  const sets = new Map<string, FeatureSet>();
  for (const [at, { cells, line }] of rows.entries()) {
    const [name, feature] = [cells[setAt], cells[featureAt]];
    if (!name || !feature)
      throw new InputError(
        'ragged-row',
        'The line lacks its set or its feature. Fill it in, or remove the line.',
        { line },
      );
    const set = sets.get(name) ?? {
      name,
      features: [],
      ...(scores.type === 'number' && { scores: [] }),
    };
    sets.set(name, set);
    set.features.push(feature);
    set.scores?.push(scores.values[at] as number | null);
  }
  return [...sets.values()];
}

function fromWide([top, ...rows]: readonly TextRecord[]): FeatureSet[] {
  const names = top?.cells ?? [];
  const stray = rows.find((row) => filledWidth(row) > names.length);
  if (stray)
    throw new InputError(
      'ragged-row',
      'The line has more cells than the first has sets. Name every column.',
      { line: stray.line },
    );
  // A column without a name holds row numbers.
  return names.flatMap((name, column) =>
    name
      ? {
          name,
          features: rows
            .map(({ cells }) => cells[column] ?? '')
            .filter((id) => id !== '' && id !== 'NA'),
        }
      : [],
  );
}

function fromGmt(records: readonly TextRecord[]): FeatureSet[] {
  return records.map(({ cells: [name, description, ...features], line }) => {
    if (!name || description === undefined)
      throw new InputError(
        'ragged-row',
        'A line of GMT has a name, a description and then the features, with tabs between them.',
        { line },
      );
    return { name, ...(description && { description }), features: features.filter(Boolean) };
  });
}

/** GMT, a table with a line a marker, or one with a column a set. */
export async function readFeatureSets(
  path: string,
  fileName: string,
  options: Pick<TextOptions, 'limits'> & { readonly layout?: Layout | undefined },
): Promise<{ sets: FeatureSet[]; warnings: InputWarning[] }> {
  const warnings: InputWarning[] = [];
  const records: TextRecord[] = [];
  const delimiterOf = (start: string): DelimiterName => {
    const [first = ''] = start.trim().split(/[\r\n]/, 1);
    return start.includes('\t')
      ? 'tab'
      : first.includes(';')
        ? 'semicolon'
        : first.includes(',')
          ? 'comma'
          : 'space';
  };
  const delimiter = await visitRecords(path, options, warnings, delimiterOf, (record) => {
    if (!record.commented) records.push(record);
  });
  if (records.length === 0) throw new InputError('empty-input', 'The file holds no marker.');
  const layout = options.layout ?? layoutOf(records, delimiter, fileName);
  const sets =
    layout === 'gmt'
      ? fromGmt(records)
      : layout === 'wide'
        ? fromWide(records)
        : fromLong(records, delimiter, warnings);
  return { sets, warnings };
}
