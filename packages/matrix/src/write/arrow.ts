/** Arrow's file format, which is also Feather 2. The library is loaded on first use. */
import type { RecordBatch, Vector } from 'apache-arrow';
import { matrixRow } from '../rows.js';
import type { Cell, NumericMatrix } from '../types.js';

type Source<Item> = Iterable<Item> | AsyncIterable<Item>;
type Arrow = typeof import('apache-arrow');

const BATCH_ROWS = 2 ** 15;
/** Each batch describes every column anew, so a wide matrix needs large ones. */
const BATCH_VALUES = 2 ** 22;

async function* fileOf(
  names: readonly string[],
  batches: (arrow: Arrow) => AsyncIterable<Vector[]>,
): AsyncGenerator<Uint8Array> {
  const arrow = await import('apache-arrow');
  const writer = new arrow.RecordBatchFileWriter();
  const chunks: Uint8Array[] = [];
  // The library's own sink can only be read with a wait for the end.
  writer.reset(
    Object.assign(new arrow.AsyncByteQueue(), { write: (chunk: Uint8Array) => chunks.push(chunk) }),
  );
  let schema: RecordBatch['schema'] | undefined;
  for await (const vectors of batches(arrow)) {
    schema ??= new arrow.Schema(
      vectors.map(({ type }, at) => new arrow.Field(names[at] ?? '', type, true)),
    );
    const children = vectors.map(({ data }) => data[0] as Vector['data'][number]);
    const data = arrow.makeData({
      type: new arrow.Struct(schema.fields),
      length: vectors[0]?.length ?? 0,
      children,
    });
    writer.write(new arrow.RecordBatch(schema, data));
    yield Buffer.concat(chunks.splice(0));
  }
  writer.finish();
  yield Buffer.concat(chunks);
}

/** Lists of `size` items; the last is shorter, and is there even if empty where it is the only one. */
async function* inBatches<Item>(
  stretches: Source<Iterable<Item>>,
  size: number,
): AsyncGenerator<Item[]> {
  let batch: Item[] = [];
  for await (const items of stretches) {
    for (const item of items) {
      if (batch.length === size) {
        yield batch;
        batch = [];
      }
      batch.push(item);
    }
  }
  yield batch;
}

/** A column's type is that of its first cell with a value. Numbers are float64. */
export function writeArrowTable(
  columns: readonly string[],
  stretches: Source<Iterable<readonly Cell[]>>,
): AsyncGenerator<Uint8Array> {
  return fileOf(columns, async function* (arrow) {
    let kinds: string[] | undefined;
    for await (const rows of inBatches(stretches, BATCH_ROWS)) {
      // Text can hold whatever a later batch brings.
      const unknown = rows.length === BATCH_ROWS ? '' : 0;
      kinds ??= columns.map(
        (_, at) => typeof (rows.find((row) => (row[at] ?? null) !== null)?.[at] ?? unknown),
      );
      yield kinds.map((kind, at) => {
        const cells = rows.map((row) => row[at] ?? null);
        if (kind === 'string')
          return arrow.vectorFromArray(
            cells.map((cell) => (cell === null ? null : String(cell))),
            new arrow.Utf8(),
          );
        return arrow.vectorFromArray(
          cells,
          kind === 'boolean' ? new arrow.Bool() : new arrow.Float64(),
        );
      });
    }
  });
}

/** The row names, and then a float32 column for each column. NaN is missing. */
export function writeArrowMatrix(
  {
    corner,
    rowNames,
    columnNames,
  }: { corner: string; rowNames: readonly string[]; columnNames: readonly string[] },
  blocks: Source<NumericMatrix>,
): AsyncGenerator<Uint8Array> {
  async function* stretches(): AsyncGenerator<Iterable<Float32Array>> {
    for await (const block of blocks) {
      for (let row = 0; row < block.rows; row++) yield [matrixRow(block, row)];
    }
  }
  return fileOf([corner, ...columnNames], async function* (arrow) {
    let first = 0;
    for await (const rows of inBatches(
      stretches(),
      Math.min(BATCH_ROWS, Math.ceil(BATCH_VALUES / columnNames.length)),
    )) {
      const names = arrow.vectorFromArray(
        rowNames.slice(first, first + rows.length),
        new arrow.Utf8(),
      );
      first += rows.length;
      yield [
        names,
        ...columnNames.map((_, at) =>
          arrow.makeVector(
            new Float32Array(rows.length).map((__, row) => rows[row]?.[at] as number),
          ),
        ),
      ];
    }
  });
}
