import { typedColumn } from '../annotations/columns.js';
import { InputError } from '../errors.js';
import type { RawAxis, ReadContext } from '../read/reader.js';
import type { DelimiterName } from '../types.js';
import { listed, quoted } from '../wording.js';
import { isText } from './column-kinds.js';
import type { Layout } from './layout.js';
import { isNumber } from './numbers.js';
import { namesAnAnnotation } from './vocabulary.js';

interface LabelColumn {
  readonly name: string;
  readonly cells: string[];
  /** In the file, from 0. */
  readonly index: number;
}

/** Below this share of distinct cells, a column sorts rows into groups and does not name them. */
export const MIN_DISTINCT = 0.75;
const MAX_JOINED = 3;

const distinct = (cells: readonly string[]): number => new Set(cells).size;

/** The first column; where that repeats a lot, a unique one, or the first few joined by colons. */
function chooseNames(columns: readonly LabelColumn[]): { from: LabelColumn[]; names: string[] } {
  const first = columns[0] as LabelColumn;
  const count = first.cells.length;
  const plain = { from: [first], names: first.cells };
  if (columns.length === 1 || distinct(first.cells) >= MIN_DISTINCT * count) return plain;
  const unique = columns.find(({ cells }) => !cells.every(isNumber) && distinct(cells) === count);
  if (unique) return { from: [unique], names: unique.cells };
  for (let size = 2; size <= Math.min(MAX_JOINED, columns.length); size++) {
    const from = columns.slice(0, size);
    const names = first.cells.map((_, row) => from.map(({ cells }) => cells[row]).join(':'));
    if (distinct(names) === count) return { from, names };
  }
  return plain;
}

/** The first rows made it look like text, but it is a column of values with faults. */
function refuseMostlyNumbers({ name, cells, index }: LabelColumn): void {
  if (namesAnAnnotation(name) || 2 * cells.filter(isNumber).length <= cells.length) return;
  throw new InputError(
    'ambiguous-input',
    `Column ${index + 1}, ${quoted(name)}, holds mostly numbers, but starts with text such as ` +
      `${quoted(cells.find(isText) ?? '')}. Correct it, or set labelColumns=${index + 1} if it holds labels.`,
  );
}

/** The names and annotations of the rows, from the cells of the label columns. */
export function labelRows(
  labels: readonly string[][],
  layout: Layout,
  delimiter: DelimiterName,
  { options, warnings }: ReadContext,
  declaredLabels: readonly number[] = [],
): RawAxis {
  const columns = layout.roles
    .flatMap((role, index) => (role === 'label' ? [index] : []))
    .map((index, order) => ({
      name: layout.names?.[index] || `column${index + 1}`,
      cells: labels[order] as string[],
      index,
    }));
  if (columns.length === 0) return {};
  const firstValue = layout.roles.indexOf('value');
  const { from, names } = chooseNames(columns.filter(({ index }) => index < firstValue));
  const kept = columns.filter((column) => from.length > 1 || column !== from[0]);
  if (from.length > 1 || from[0] !== columns[0]) {
    warnings.push({
      code: 'names-chosen',
      message:
        `The first column repeats, so rows are named from ${listed(from.map(({ name }) => name))}, ` +
        `as in ${quoted(names[0] ?? '')}.`,
    });
  }
  if (kept.length > 0 && options.labelColumns === undefined) {
    columns
      .slice(1)
      .filter(({ index }) => !declaredLabels.includes(index))
      .forEach(refuseMostlyNumbers);
    warnings.push({
      code: 'annotation-columns',
      message:
        `Read as annotations, not as values: ${listed(kept.map(({ name }) => name))}. ` +
        'Set labelColumns to say where the values start.',
    });
  }
  const style = { delimiter, decimal: options.decimal };
  return {
    names,
    annotations: kept.map(({ name, cells }) => typedColumn(name, cells, style, warnings)),
  };
}
