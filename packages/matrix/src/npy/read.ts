import { fitsFloat32, outOfRange } from '../check/tally.js';
import { InputError } from '../errors.js';
import { checkDimensions, checkMatrixBytes } from '../limits.js';
import type { MatrixReader, RawMatrix, ReadContext } from '../read/reader.js';
import type { ByteSource } from '../read/source.js';
import { RowCollector } from '../storage/row-collector.js';
import { counted } from '../wording.js';
import { elementType } from './elements.js';
import { NPY_MAGIC, parseNpyHeader } from './header.js';

function matrixShape(shape: readonly number[]): [number, number] {
  const [rows, columns] = shape;
  if (rows === undefined || columns === undefined || shape.length > 2) {
    throw new InputError(
      'unsupported-format',
      `The .npy array has ${counted(shape.length, 'dimension')}. Reshape it to rows and columns.`,
    );
  }
  if (rows === 0 || columns === 0) {
    throw new InputError('empty-input', `The .npy array is empty: ${rows} × ${columns}.`);
  }
  return [rows, columns];
}

async function readNpy(source: ByteSource, context: ReadContext): Promise<RawMatrix> {
  const { descr, shape, fortranOrder, dataOffset } = parseNpyHeader(source.head);
  const { bytes, littleEndian, get } = elementType(descr);
  const [rows, columns] = matrixShape(shape);
  checkDimensions(rows, columns, context.limits);
  checkMatrixBytes(4 * rows * columns, context.limits);
  const width = fortranOrder ? rows : columns;
  const collector = new RowCollector(width, context);
  let position = 0;

  const take = (view: DataView, count: number): void => {
    const { tally } = context;
    for (let index = 0; index < count; index++) {
      const value = get(view, index * bytes, littleEndian);
      if (!fitsFloat32(value)) {
        const place = [collector.rows + 1, position + 1];
        const [row, column] = fortranOrder ? place.reverse() : place;
        throw outOfRange(`The value in row ${row}, column ${column}`);
      }
      tally.add(value);
      collector.block[collector.offset + position] = value;
      if (++position === width) {
        position = 0;
        collector.commit();
      }
    }
  };

  const expected = dataOffset + rows * columns * bytes;
  const wrongSize = (found: string): InputError =>
    new InputError(
      'damaged-file',
      `The .npy header describes ${rows} × ${columns} values in ${expected} bytes, ` +
        `but the file has ${found}. Save one array again with numpy.save.`,
    );
  let seen = 0;
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of source.chunks) {
    const fresh = chunk.subarray(Math.max(0, dataOffset - seen));
    seen += chunk.length;
    if (seen > expected) throw wrongSize('more');
    const data = rest.length > 0 ? Buffer.concat([rest, fresh]) : fresh;
    const count = Math.floor(data.length / bytes);
    take(new DataView(data.buffer, data.byteOffset, data.length), count);
    rest = data.subarray(count * bytes);
  }
  if (seen < expected) throw wrongSize(String(seen));
  return { matrix: collector.finish(), turned: fortranOrder };
}

export const npyReader: MatrixReader = {
  format: 'npy',
  options: [],
  recognises: (start) => start.startsWith(NPY_MAGIC.toString('latin1')),
  read: readNpy,
};
