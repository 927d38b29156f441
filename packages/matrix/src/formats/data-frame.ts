/** What Arrow and Parquet share: named, typed columns that arrive some rows at a time. */
import { isCounterSummary, summariesDropped } from '../check/names.js';
import { fitsFloat32, outOfRange } from '../check/tally.js';
import { InputError } from '../errors.js';
import type { RawMatrix, ReadContext } from '../read/reader.js';
import { RowCollector } from '../storage/row-collector.js';
import { labelRows } from '../text/labels.js';
import type { Layout } from '../text/layout.js';
import { namesAnAnnotation } from '../text/vocabulary.js';
import { quoted } from '../wording.js';

export interface Field {
  readonly name: string;
  readonly isNumeric: boolean;
}

/** The columns that pandas wrote from its index. */
function indexNames(pandas: string | undefined): unknown[] {
  return pandas === undefined ? [] : (JSON.parse(pandas).index_columns ?? []);
}

/** What is left of the row numbers after a filter, which pandas saves like any other index. */
function isRowNumbers(field: Field | undefined): boolean {
  return field?.name === '__index_level_0__' && field.isNumeric;
}

const utf8 = new TextDecoder();

function textOf(cell: unknown): string {
  if (cell instanceof Uint8Array) return utf8.decode(cell);
  return cell instanceof Date ? cell.toISOString() : String(cell ?? '');
}

export class DataFrameCollector {
  /** Places among the fields. */
  readonly #labels: number[];
  readonly #values: number[];
  /** Places among the labels. */
  readonly #indexLabels: number[];
  readonly #cells: string[][];
  readonly #dropped: string[] = [];
  readonly #collector: RowCollector;

  constructor(
    private readonly fields: readonly Field[],
    pandas: string | undefined,
    private readonly context: ReadContext,
  ) {
    const places = [...fields.keys()];
    const index = indexNames(pandas).flatMap((name) =>
      places.filter((at) => fields[at]?.name === name),
    );
    const firstValue = fields.findIndex(
      ({ name, isNumeric }) => isNumeric && !namesAnAnnotation(name),
    );
    const leading = context.options.labelColumns ?? firstValue;
    const isLabel = (at: number): boolean => at < leading || !fields[at]?.isNumeric;
    const others = places.filter((at) => isLabel(at) && !index.includes(at));
    const namesFollow = index.length === 1 && isRowNumbers(fields[index[0] as number]);
    this.#labels = namesFollow ? [...others, ...index] : [...index, ...others];
    this.#indexLabels = index.map((at) => this.#labels.indexOf(at));
    this.#values = places.filter((at) => !isLabel(at) && !index.includes(at));
    if (this.#values.length === 0)
      throw new InputError(
        'not-a-number',
        'No column of the table holds numbers. Check that the file is the matrix.',
      );
    const first = fields[this.#labels[0] ?? -1];
    if (first?.isNumeric && index.length === 0 && context.options.labelColumns === undefined) {
      const message = `The numbers of ${quoted(first.name)} were read as names. If they are values, set labelColumns=0.`;
      context.warnings.push({ code: 'numeric-ids', message });
    }
    this.#cells = this.#labels.map(() => []);
    this.#collector = new RowCollector(this.#values.length, context);
  }

  /** A column a field; null is missing. */
  add(columns: readonly ArrayLike<unknown>[], rows: number): void {
    const collector = this.#collector;
    if (columns.length !== this.fields.length || columns.some(({ length }) => length !== rows)) {
      throw new InputError(
        'damaged-file',
        'The columns of the table differ in length. Save it again.',
      );
    }
    const numbers = this.#values.map((at) => columns[at] as ArrayLike<unknown>);
    for (let row = 0; row < rows; row++) {
      const labels = this.#labels.map((at) => textOf(columns[at]?.[row]));
      if (isCounterSummary(labels[0] ?? '')) {
        this.#dropped.push(labels[0] as string);
        continue;
      }
      for (const [at, label] of labels.entries()) this.#cells[at]?.push(label);
      for (let at = 0; at < numbers.length; at++) {
        const value = Number((numbers[at] as ArrayLike<unknown>)[row] ?? Number.NaN);
        if (!fitsFloat32(value))
          throw outOfRange(
            `The value in row ${collector.rows + 1}, column ${(this.#values[at] as number) + 1}`,
          );
        this.context.tally.add(value);
        collector.block[collector.offset + at] = value;
      }
      collector.commit();
    }
  }

  finish(): RawMatrix {
    const namesOf = (places: readonly number[]): string[] =>
      places.map((at) => this.fields[at]?.name ?? '');
    const layout: Layout = {
      roles: [...this.#labels.map(() => 'label' as const), 'value'],
      names: namesOf(this.#labels),
      trailingSeparator: false,
    };
    if (this.#dropped.length > 0) this.context.warnings.push(summariesDropped(this.#dropped));
    const context = {
      ...this.context,
      options: { ...this.context.options, decimal: 'point' as const },
    };
    return {
      matrix: this.#collector.finish(),
      rows: labelRows(this.#cells, layout, 'tab', context, this.#indexLabels),
      columns: { names: namesOf(this.#values) },
    };
  }
}
