import {
  asyncBufferFromFile,
  type ColumnData,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
  type SchemaElement,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { InputError } from '../errors.js';
import { checkDimensions } from '../limits.js';
import type { RawMatrix, ReadContext } from '../read/reader.js';
import { checkUnpackedBytes } from '../read/source.js';
import { quoted } from '../wording.js';
import { DataFrameCollector } from './data-frame.js';

function isNumeric({
  type = 'BYTE_ARRAY',
  converted_type: converted,
  logical_type: logical,
}: SchemaElement): boolean {
  const meaning = logical?.type ?? converted;
  return meaning
    ? /^(?:U?INT|DECIMAL|FLOAT16)/.test(meaning)
    : ['BOOLEAN', 'INT32', 'INT64', 'FLOAT', 'DOUBLE'].includes(type);
}

function joined(chunks: readonly ColumnData[]): ArrayLike<unknown> {
  const parts = chunks
    .toSorted((a, b) => a.rowStart - b.rowStart)
    .map(({ columnData }) => columnData as ArrayLike<unknown>);
  return parts.length === 1
    ? (parts[0] as ArrayLike<unknown>)
    : parts.flatMap((part) => Array.from(part));
}

export async function readParquet(
  path: string,
  context: ReadContext,
  progress: () => void,
): Promise<RawMatrix> {
  const file = await asyncBufferFromFile(path);
  const metadata = await parquetMetadataAsync(file);
  const { children } = parquetSchema(metadata);
  const groups = metadata.row_groups;
  checkDimensions(
    groups.reduce((sum, group) => sum + Number(group.num_rows), 0),
    children.length,
    context.limits,
  );
  checkUnpackedBytes(
    groups.reduce((sum, group) => sum + Number(group.total_byte_size), 0),
    context.limits,
  );
  const nested = children.find((child) => child.children.length > 0);
  if (nested) {
    throw new InputError(
      'unsupported-format',
      `The column ${quoted(nested.element.name)} holds lists or records. Save a table with one number a cell.`,
    );
  }
  const fields = children.map(({ element }) => ({
    name: element.name,
    isNumeric: isNumeric(element),
  }));
  const pandas = metadata.key_value_metadata?.find(({ key }) => key === 'pandas')?.value;
  const collector = new DataFrameCollector(fields, pandas, context);
  let rowStart = 0;
  for (const group of groups) {
    const rows = Number(group.num_rows);
    const chunks = new Map(fields.map(({ name }): [string, ColumnData[]] => [name, []]));
    const onChunk = (chunk: ColumnData): void => {
      chunks.get(chunk.columnName)?.push(chunk);
      progress();
    };
    await parquetRead({ file, metadata, compressors, rowStart, rowEnd: rowStart + rows, onChunk });
    if (rows > 0) collector.add([...chunks.values()].map(joined), rows);
    rowStart += rows;
  }
  return collector.finish();
}
