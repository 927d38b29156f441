import { InputError } from '../errors.js';
import { formatNpyHeader, type NpyHeader, parseNpyHeader } from './header.js';

export interface NpyArrays {
  float32: Float32Array;
  float64: Float64Array;
  int32: Int32Array;
  int64: BigInt64Array;
}
export type NpyType = keyof NpyArrays;
export type NpyValues = NpyArrays[NpyType];

interface ArrayClass<Values> {
  new (length: number): Values;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Values;
  readonly BYTES_PER_ELEMENT: number;
}

const TYPES: { [T in NpyType]: { descr: string; array: ArrayClass<NpyArrays[T]> } } = {
  float32: { descr: '<f4', array: Float32Array },
  float64: { descr: '<f8', array: Float64Array },
  int32: { descr: '<i4', array: Int32Array },
  int64: { descr: '<i8', array: BigInt64Array },
};

/** Node reads, writes and hashes less than 2 GiB in one call. */
const MAX_VIEW_BYTES = 2 ** 30;

export function valueCount(shape: readonly number[]): number {
  return shape.reduce((product, size) => product * size, 1);
}

/** Views of an array's own memory, of at most 1 GiB each, to write from or to read into. */
export function byteViews(values: NpyValues): Uint8Array[] {
  const views: Uint8Array[] = [];
  for (let at = 0; at < values.byteLength; at += MAX_VIEW_BYTES) {
    const length = Math.min(MAX_VIEW_BYTES, values.byteLength - at);
    views.push(new Uint8Array(values.buffer, values.byteOffset + at, length));
  }
  return views;
}

/** The header of a row-major file; follow it with the `byteViews` of the values. */
export function encodeNpyHeader(type: NpyType, shape: readonly number[]): Uint8Array {
  return formatNpyHeader(TYPES[type].descr, shape);
}

/** The pieces of a row-major file, in order. They share the memory of `values`. */
export function encodeNpy(
  values: NpyValues,
  shape: readonly number[] = [values.length],
): Uint8Array[] {
  const type = Object.values(TYPES).find(({ array }) => values instanceof array);
  if (!type || valueCount(shape) !== values.length) {
    throw new RangeError(`Cannot save ${values.length} values with the shape (${shape}).`);
  }
  return [formatNpyHeader(type.descr, shape), ...byteViews(values)];
}

function checkType(header: NpyHeader, type: NpyType): void {
  if (header.descr === TYPES[type].descr && !header.fortranOrder) return;
  const found = `${header.fortranOrder ? 'column-major ' : ''}'${header.descr}'`;
  throw new InputError('damaged-file', `The .npy file holds ${found}, not row-major ${type}.`);
}

/** Decodes a whole file. The values share the memory of `bytes` where that is aligned. */
export function decodeNpy<T extends NpyType>(
  bytes: Uint8Array,
  type: T,
): { shape: number[]; values: NpyArrays[T] } {
  const header = parseNpyHeader(bytes);
  checkType(header, type);
  const { array } = TYPES[type];
  const count = valueCount(header.shape);
  const expected = header.dataOffset + count * array.BYTES_PER_ELEMENT;
  if (bytes.length !== expected) {
    throw new InputError(
      'damaged-file',
      `The .npy file has ${bytes.length} bytes, but its header describes ${expected}.`,
    );
  }
  let data = bytes.subarray(header.dataOffset);
  if (data.byteOffset % array.BYTES_PER_ELEMENT !== 0) data = new Uint8Array(data);
  return { shape: header.shape, values: new array(data.buffer, data.byteOffset, count) };
}
