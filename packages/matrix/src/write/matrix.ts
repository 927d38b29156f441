import { byteViews, encodeNpy, encodeNpyHeader } from '../npy/codec.js';
import { matrixRow } from '../rows.js';
import type {
  MatrixOutputOptions,
  NamedMatrix,
  NumericMatrix,
  TextOutputOptions,
} from '../types.js';
import { shortestFloat32 } from './float32.js';
import { CHUNK_BYTES, chunkLines, formatCells, MISSING_TEXT, SEPARATORS } from './text.js';

function* textLines(
  { matrix, rowNames, columnNames }: NamedMatrix,
  corner: string,
  options: TextOutputOptions,
): Generator<string> {
  const separator = SEPARATORS[options.format];
  yield formatCells([corner, ...columnNames], options);
  for (let row = 0; row < matrix.rows; row++) {
    let line = formatCells([rowNames[row] ?? null], options);
    for (const value of matrixRow(matrix, row)) {
      line += separator + (Number.isNaN(value) ? MISSING_TEXT : shortestFloat32(value));
    }
    yield line;
  }
}

function* npyChunks(matrix: NumericMatrix): Generator<Uint8Array> {
  const { rows, columns } = matrix;
  if (matrix.storage === 'dense') {
    yield* encodeNpy(matrix.values, [rows, columns]);
    return;
  }
  yield encodeNpyHeader('float32', [rows, columns]);
  const rowsPerChunk = Math.ceil(CHUNK_BYTES / (4 * columns));
  for (let first = 0; first < rows; first += rowsPerChunk) {
    const count = Math.min(rowsPerChunk, rows - first);
    const values = new Float32Array(count * columns);
    for (let row = 0; row < count; row++) values.set(matrixRow(matrix, first + row), row * columns);
    yield* byteViews(values);
  }
}

/** A matrix as TSV, CSV or .npy, made a chunk at a time: pass it to `Readable.from`. */
export function writeMatrix(
  named: NamedMatrix,
  { format, corner = 'id', ...options }: MatrixOutputOptions,
): Generator<Uint8Array> {
  if (format === 'npy') return npyChunks(named.matrix);
  return chunkLines(textLines(named, corner, { ...options, format }));
}
