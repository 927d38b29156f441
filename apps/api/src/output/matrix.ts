import type { Limits, MatrixQuery, Warning } from '@ranksweep/contract';
import {
  encodeNpyHeader,
  type MatrixOutputOptions,
  matrixRow,
  type NumericMatrix,
  shortestFloat32,
  writeArrowMatrix,
  writeMatrix,
} from '@ranksweep/matrix';
import type { FastifyReply } from 'fastify';
import {
  type Chunks,
  checkJsonSize,
  chooseFormat,
  flagWarnings,
  gather,
  type Source,
  sendFormat,
  skipBytes,
  TABLE_FORMATS,
} from './stream.js';

export interface MatrixSource {
  /** The header above the row names. */
  readonly corner: string;
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  /** The rows in order, a few at a time. */
  readonly blocks: Source<NumericMatrix>;
  /** Further fields of the JSON. */
  readonly extra?: object;
  readonly warnings?: readonly Warning[];
}

export function sendMatrix(
  reply: FastifyReply,
  limits: Limits,
  query: MatrixQuery,
  source: MatrixSource,
): Promise<void> {
  const format = chooseFormat(reply, query.format, [...TABLE_FORMATS, 'npy']);
  flagWarnings(reply, source.warnings);
  if (format === 'arrow') return sendFormat(reply, format, writeArrowMatrix(source, source.blocks));
  if (format !== 'json') {
    const options = { format, escape: query.escape, corner: source.corner };
    return sendFormat(reply, format, matrixFile(source, options));
  }
  const values = source.rowNames.length * source.columnNames.length;
  checkJsonSize(values, limits, '?format=tsv, csv or npy, which have no limit');
  return sendFormat(reply, format, matrixJson(source));
}

export async function* matrixJson({ rowNames, columnNames, blocks, extra }: MatrixSource): Chunks {
  // Held back until a block has been read, so that a damaged file still gets a problem.
  let opening = `${JSON.stringify({ ...extra, rowNames, columnNames }).slice(0, -1)},"values":[`;
  for await (const block of blocks) {
    yield opening;
    yield* gather(jsonRows(block));
    opening = ',';
  }
  yield ']}';
}

function* jsonRows(block: NumericMatrix): Generator<string> {
  for (let row = 0; row < block.rows; row++) {
    const values: number[] = [];
    for (const value of matrixRow(block, row)) values.push(shortestFloat32(value));
    yield (row > 0 ? ',' : '') + JSON.stringify(values);
  }
}

/** Each block is written as a file of its own, and all headers give way to one. */
async function* matrixFile(source: MatrixSource, options: MatrixOutputOptions): Chunks {
  const { rowNames, columnNames } = source;
  const columns = columnNames.length;
  const empty = { storage: 'dense', rows: 0, columns, values: new Float32Array() } as const;
  const header = (rows: number): Uint8Array =>
    options.format === 'npy'
      ? encodeNpyHeader('float32', [rows, columns])
      : Buffer.concat([...writeMatrix({ matrix: empty, rowNames: [], columnNames }, options)]);
  let first = 0;
  for await (const matrix of source.blocks) {
    if (first === 0) yield header(rowNames.length);
    const named = { matrix, rowNames: rowNames.slice(first, first + matrix.rows), columnNames };
    yield* skipBytes(writeMatrix(named, options), header(matrix.rows).length);
    first += matrix.rows;
  }
}
