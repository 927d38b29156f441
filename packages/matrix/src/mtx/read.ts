import { InputError } from '../errors.js';
import type { MatrixReader, RawMatrix, ReadContext } from '../read/reader.js';
import type { ByteSource } from '../read/source.js';
import { EntryCollector } from '../storage/entry-collector.js';
import { RowCollector } from '../storage/row-collector.js';
import { utf8Chunks } from '../text/encoding.js';
import { LineWindow } from '../text/lines.js';
import { type EntrySink, readEntries } from './entries.js';
import { type MtxHeader, readMtxHeader } from './header.js';

/** A general array lists every value, column by column. */
async function readArray(
  window: LineWindow,
  header: MtxHeader,
  context: ReadContext,
): Promise<RawMatrix> {
  const collector = new RowCollector(header.rows, context);
  let position = 0;
  await readEntries(window, header, context, (_row, _column, value) => {
    collector.block[collector.offset + position] = value;
    if (++position < header.rows) return;
    position = 0;
    collector.commit();
  });
  return { matrix: collector.finish(), turned: true };
}

/** Adds the mirror image of each entry. Either triangle may be given, but not both. */
function mirrored(add: EntrySink, { mirror }: MtxHeader, { tally }: ReadContext): EntrySink {
  let side = 0;
  return (row, column, value) => {
    add(row, column, value);
    if (row === column && (mirror === 1 || value === 0)) return;
    side ||= Math.sign(row - column);
    if (row === column || side !== Math.sign(row - column)) {
      throw new InputError(
        'ambiguous-input',
        `The file is marked ${mirror === 1 ? '' : 'skew-'}symmetric, but the entry at row ${row + 1}, ` +
          `column ${column + 1} lies outside the triangle of the others. List one triangle, or ` +
          'write "general" in the first line.',
      );
    }
    tally.add(mirror * value);
    add(column, row, mirror * value);
  };
}

/** A symmetric array lists the lower triangle column by column; a skew one omits the diagonal. */
function alongTriangle(add: EntrySink, { rows, mirror }: MtxHeader): EntrySink {
  const below = mirror === 1 ? 0 : 1;
  let column = 0;
  let row = below;
  return (_row, _column, value) => {
    add(row, column, value);
    if (++row === rows) row = ++column + below;
  };
}

async function readMtx(source: ByteSource, context: ReadContext): Promise<RawMatrix> {
  const { options, limits, warnings } = context;
  const window = new LineWindow(utf8Chunks(source, options.encoding));
  const header = await readMtxHeader(window, limits);
  if (!header.coordinate && header.mirror === 0) return readArray(window, header, context);

  // Swapping the indices here saves a second copy of the matrix.
  const turned = options.transpose ?? false;
  const { rows, columns } = header;
  const collector = new EntryCollector(turned ? columns : rows, turned ? rows : columns, limits);
  let sink: EntrySink = turned
    ? (row, column, value) => collector.add(column, row, value)
    : (row, column, value) => collector.add(row, column, value);
  if (header.mirror !== 0) sink = mirrored(sink, header, context);
  if (!header.coordinate) sink = alongTriangle(sink, header);
  await readEntries(window, header, context, sink);
  const matrix = collector.finish();
  warnings.push(...collector.warnings());
  return { matrix, turned };
}

export const mtxReader: MatrixReader = {
  format: 'mtx',
  options: ['encoding'],
  recognises: (start) => /^\s*.{0,16}%MatrixMarket/i.test(start),
  read: readMtx,
};
