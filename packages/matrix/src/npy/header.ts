import { InputError } from '../errors.js';

export const NPY_MAGIC = Buffer.from('\x93NUMPY', 'latin1');

/** This many leading bytes hold any header that is accepted. */
export const NPY_MAX_HEADER_BYTES = 4096;

const ALIGNMENT = 64;
const PREAMBLE_BYTES = 10;

export interface NpyHeader {
  /** numpy's type string, such as `<f4`. */
  readonly descr: string;
  readonly fortranOrder: boolean;
  readonly shape: number[];
  /** The byte at which the values start. */
  readonly dataOffset: number;
}

function damaged(cause: string): InputError {
  return new InputError('damaged-file', `The .npy header ${cause}. Save it again with numpy.save.`);
}

/** Reads the header from the first `NPY_MAX_HEADER_BYTES` of a file, or from all of it. */
export function parseNpyHeader(start: Uint8Array): NpyHeader {
  const length = Math.min(start.length, NPY_MAX_HEADER_BYTES);
  const bytes = Buffer.from(start.buffer, start.byteOffset, length);
  if (!bytes.subarray(0, NPY_MAGIC.length).equals(NPY_MAGIC)) throw damaged('is missing');
  if (length < PREAMBLE_BYTES + 2) throw damaged('is cut short');
  const version = bytes.readUInt8(6);
  if (version < 1 || version > 3) throw damaged(`has the unknown version ${version}`);
  const lengthBytes = version === 1 ? 2 : 4;
  const dataOffset = 8 + lengthBytes + bytes.readUIntLE(8, lengthBytes);
  if (dataOffset > length) throw damaged('is cut short or too long');

  const text = bytes.toString('latin1', 8 + lengthBytes, dataOffset).replaceAll('"', "'");
  const descr = /'descr':\s*(?:'([^']*)'|(\[))/.exec(text);
  const order = /'fortran_order':\s*(True|False)/.exec(text)?.[1];
  const shape = /'shape':\s*\(((?:\d+L?, ?)*(?:\d+L?)?)\)/.exec(text)?.[1];
  if (!descr || order === undefined || shape === undefined) throw damaged('cannot be read');
  return {
    descr: descr[1] ?? 'record',
    fortranOrder: order === 'True',
    shape: (shape.match(/\d+/g) ?? []).map(Number),
    dataOffset,
  };
}

export function formatNpyHeader(descr: string, shape: readonly number[]): Uint8Array {
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const text = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${sizes}), }`;
  const length = Math.ceil((PREAMBLE_BYTES + text.length + 1) / ALIGNMENT) * ALIGNMENT;
  const bytes = Buffer.alloc(length, ' ');
  bytes.set([...NPY_MAGIC, 1, 0]);
  bytes.writeUInt16LE(length - PREAMBLE_BYTES, 8);
  bytes.write(text, PREAMBLE_BYTES, 'latin1');
  bytes.write('\n', length - 1, 'latin1');
  return bytes;
}
