import { InputError } from '../errors.js';
import type { MatrixReader, RawMatrix, ReadContext } from '../read/reader.js';
import type { ByteSource } from '../read/source.js';
import { FramedTable } from '../text/framed.js';

const SAMPLE_LINE = /^!sample_/i;
const TABLE_END = /^"?!series_matrix_table_end/i;
const CHARACTERISTIC = /^([^:]+):\s*(.*)$/s;

/**
 * The `!Sample_` lines by name. A characteristic such as "age: 61" goes to the column of its own
 * name, since GEO puts one in whichever line a sample has free. Other repeated lines are joined.
 */
function fieldsOf(lines: readonly (readonly string[])[]): Map<string, string[]> {
  const fields = new Map<string, string[]>();
  for (const [key = '', ...cells] of lines) {
    const line = key.replace(SAMPLE_LINE, '');
    for (const [sample, cell] of cells.entries()) {
      const [, name = line, value = cell] =
        (line.startsWith('characteristics') && CHARACTERISTIC.exec(cell)) || [];
      if (value === '') continue;
      const values = fields.get(name) ?? [];
      values[sample] = values[sample] === undefined ? value : `${values[sample]}; ${value}`;
      fields.set(name, values);
    }
  }
  return fields;
}

async function readGeo(source: ByteSource, context: ReadContext): Promise<RawMatrix> {
  const table = await FramedTable.open(source, context);
  const lines: string[][] = [];
  let record = await table.nextRecord();
  for (; record?.cells[0]?.startsWith('!'); record = await table.nextRecord()) {
    if (SAMPLE_LINE.test(record.cells[0])) lines.push(record.cells);
  }
  const header = record?.cells ?? [];
  const cut = new InputError(
    'damaged-file',
    'The GEO file has no table that ends in !series_matrix_table_end, so it is cut short. Download it again.',
  );
  if (header.length < 2) throw cut;
  const { ended, ...body } = await table.readRows(header, 1, TABLE_END);
  if (!ended) throw cut;
  if (body.matrix.rows === 0) {
    throw new InputError(
      'empty-input',
      "The GEO series has no values, as is usual for sequencing. Send the counts from the series' supplementary files.",
    );
  }
  const names = header.slice(1);
  const fields = fieldsOf(lines);
  // The lines and the table may list the samples in different orders.
  const accessions = fields.get('geo_accession') ?? names;
  const places = new Map(accessions.map((accession, place) => [accession, place]));
  fields.delete('geo_accession');
  const annotations = [...fields].map(([name, cells]) =>
    table.sampleColumn(
      name,
      names.map((sample) => cells[places.get(sample) ?? -1] ?? ''),
      names.length,
    ),
  );
  return { ...body, columns: { names, annotations } };
}

export const geoReader: MatrixReader = {
  format: 'geo',
  options: ['encoding', 'delimiter', 'decimal'],
  recognises: (start) => /^\s*"?!(?:series|sample)_/i.test(start),
  read: readGeo,
};
