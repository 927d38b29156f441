import { InputError } from '../errors.js';
import { checkDimensions } from '../limits.js';
import type { MatrixReader, RawMatrix, ReadContext } from '../read/reader.js';
import type { ByteSource } from '../read/source.js';
import type { TextRecord } from '../text/cursor.js';
import { FramedTable } from '../text/framed.js';
import { isInteger } from '../text/numbers.js';
import type { AnnotationColumn } from '../types.js';
import { counted } from '../wording.js';

function wrongSize(stated: string, found: string, line: number): InputError {
  return new InputError(
    'damaged-file',
    `The GCT file states ${stated}, but has ${found}. Correct this line, or copy the file again if it is cut short.`,
    { line },
  );
}

async function readGct(source: ByteSource, context: ReadContext): Promise<RawMatrix> {
  const table = await FramedTable.open(source, context);
  const next = async (): Promise<TextRecord> => {
    const record = await table.nextRecord();
    if (record) return record;
    throw new InputError('damaged-file', 'The GCT file ends before its table. Copy it again.');
  };
  const hasMetadata = (await next()).cells[0]?.includes('1.3');
  const { cells, line } = await next();
  const sizes = cells.join(' ').split(/\s+/);
  if (sizes.length !== (hasMetadata ? 4 : 2) || !sizes.every(isInteger)) {
    const wanted = hasMetadata
      ? 'rows, columns, row annotations and column annotations'
      : 'rows and columns';
    throw new InputError(
      'damaged-file',
      `This line of a GCT file must give the numbers of ${wanted}.`,
      { line },
    );
  }
  const [rows = 0, columns = 0, rowFields = 1, columnFields = 0] = sizes.map(Number);
  checkDimensions(rows, columns, context.limits);
  const labels = 1 + rowFields;
  const header = (await next()).cells;
  if (header.length !== labels + columns || columns === 0) {
    throw wrongSize(
      counted(columns, 'sample'),
      `${Math.max(0, header.length - labels)} in its header`,
      line,
    );
  }
  const annotations: AnnotationColumn[] = [];
  while (annotations.length < columnFields) {
    const field = (await next()).cells;
    annotations.push(table.sampleColumn(field[0] ?? '', field.slice(labels), columns));
  }
  const body = await table.readRows(header, labels);
  const hasDropped = context.warnings.some(({ code }) => code === 'summary-rows-dropped');
  if (body.matrix.rows > rows || (body.matrix.rows < rows && !hasDropped)) {
    throw wrongSize(counted(rows, 'row'), String(body.matrix.rows), line);
  }
  return { ...body, columns: { names: header.slice(labels), annotations } };
}

export const gctReader: MatrixReader = {
  format: 'gct',
  options: ['encoding', 'delimiter', 'decimal'],
  recognises: (start) => /^\s*"?#1\.[23]"?[ \t,;"]*[\r\n]/.test(start),
  read: readGct,
};
