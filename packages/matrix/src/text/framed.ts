/** What GCT and GEO files share: lines of metadata, and then a table of known form. */
import { typedColumn } from '../annotations/columns.js';
import type { RawMatrix, ReadContext } from '../read/reader.js';
import type { ByteSource } from '../read/source.js';
import type { AnnotationColumn, DelimiterName } from '../types.js';
import { CellCursor, forEachRecord, type TextRecord, WindowEnded } from './cursor.js';
import { detectMatrixDelimiter } from './delimiter.js';
import { labelRows } from './labels.js';
import type { Layout } from './layout.js';
import { SAMPLED_CELLS, valueCells } from './read.js';
import { RowReader } from './rows.js';
import { filledWidth, openText, readBoundedRecord, sampleRecords } from './sample.js';
import { ValueParser } from './values.js';

export class FramedTable {
  private constructor(
    private readonly cursor: CellCursor,
    private readonly delimiter: DelimiterName,
    private readonly context: ReadContext,
  ) {}

  static async open(source: ByteSource, context: ReadContext): Promise<FramedTable> {
    const { options, limits, warnings } = context;
    const window = await openText(source, { encoding: options.encoding });
    const delimiter =
      options.delimiter ??
      (window.bytes.includes('\t') ? 'tab' : detectMatrixDelimiter(window, limits));
    return new FramedTable(new CellCursor(window, delimiter, warnings), delimiter, context);
  }

  /** The next line that is not empty, without its trailing separators. */
  async nextRecord(): Promise<TextRecord | undefined> {
    const { window } = this.cursor;
    while (await window.hasLine()) {
      const { at, line } = window;
      try {
        if (this.cursor.skipEmptyLine()) continue;
        const record = readBoundedRecord(this.cursor, this.context.limits);
        return { ...record, cells: record.cells.slice(0, filledWidth(record)) };
      } catch (error) {
        if (!(error instanceof WindowEnded)) throw error;
        Object.assign(window, { at, line });
        await window.extend();
      }
    }
    return undefined;
  }

  /** One cell a sample, of which the last may be left out. */
  sampleColumn(name: string, cells: readonly string[], samples: number): AnnotationColumn {
    const style = { delimiter: this.delimiter, decimal: this.context.options.decimal };
    return typedColumn(
      name,
      Array.from({ length: samples }, (_, at) => cells[at] ?? ''),
      style,
      this.context.warnings,
    );
  }

  /** The rest of the file, or up to a line that holds `endMark`. */
  async readRows(
    names: readonly string[],
    labelColumns: number,
    endMark?: RegExp,
  ): Promise<RawMatrix & { ended: boolean }> {
    const { cursor, delimiter } = this;
    const { window } = cursor;
    const context = { ...this.context, options: { ...this.context.options, labelColumns } };
    const layout: Layout = {
      roles: names.map((_, column) => (column < labelColumns ? 'label' : 'value')),
      names,
      trailingSeparator: false,
    };
    await window.hasLine();
    const { records } = sampleRecords(window, delimiter, SAMPLED_CELLS, context.limits);
    const reader = new RowReader(
      cursor,
      layout,
      new ValueParser(valueCells(records, layout), delimiter, context),
      context,
    );
    let ended = false;
    await forEachRecord(window, () => {
      ended ||= endMark?.test(window.bytes.toString('latin1', window.at, window.at + 32)) ?? false;
      if (ended) window.nextLine();
      else reader.readLine();
    });
    return {
      matrix: reader.finish(),
      rows: labelRows(reader.labels, layout, delimiter, context),
      ended,
    };
  }
}
