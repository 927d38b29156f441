import { open } from 'node:fs/promises';
import {
  CompressionType,
  compressionRegistry,
  DataType,
  RecordBatchReader,
  type Vector,
} from 'apache-arrow';
import { decompress as fromZstd } from 'fzstd';
import lz4 from 'lz4js';
import { InputError } from '../errors.js';
import { checkDimensions } from '../limits.js';
import type { RawMatrix, ReadContext } from '../read/reader.js';
import { DataFrameCollector } from './data-frame.js';

// pandas and R compress Feather files with LZ4 unless told otherwise.
compressionRegistry.set(CompressionType.LZ4_FRAME, { decode: (bytes) => lz4.decompress(bytes) });
// A copy: fzstd returns a view at any offset, and typed arrays need an aligned one.
compressionRegistry.set(CompressionType.ZSTD, {
  decode: (bytes) => new Uint8Array(fromZstd(bytes)),
});

function isNumeric(type: DataType): boolean {
  return (
    DataType.isInt(type) ||
    DataType.isFloat(type) ||
    DataType.isBool(type) ||
    DataType.isDecimal(type)
  );
}

function cellsOf(vector: Vector): ArrayLike<unknown> {
  const { type } = vector;
  if (DataType.isDecimal(type))
    return Array.from(vector, (cell) => cell?.valueOf(type.scale) ?? null);
  const isPlain =
    vector.nullCount === 0 &&
    (DataType.isInt(type) || (DataType.isFloat(type) && type.precision > 0));
  return isPlain ? vector.toArray() : Array.from(vector);
}

export async function readArrow(
  path: string,
  context: ReadContext,
  progress: () => void,
): Promise<RawMatrix> {
  const file = await open(path);
  try {
    const reader = await (await RecordBatchReader.from(file)).open();
    if (!reader.schema) throw new InputError('empty-input', 'The Arrow file holds no table.');
    const { fields, metadata } = reader.schema;
    const described = fields.map(({ name, type }) => ({ name, isNumeric: isNumeric(type) }));
    const collector = new DataFrameCollector(described, metadata.get('pandas'), context);
    for await (const batch of reader) {
      checkDimensions(batch.numRows, 0, context.limits);
      collector.add(
        fields.map((_, at) => cellsOf(batch.getChildAt(at) as Vector)),
        batch.numRows,
      );
      progress();
    }
    return collector.finish();
  } finally {
    await file.close();
  }
}
