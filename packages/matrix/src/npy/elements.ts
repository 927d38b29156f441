import { InputError } from '../errors.js';
import { quoted } from '../wording.js';

type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

export interface ElementType {
  readonly bytes: number;
  readonly littleEndian: boolean;
  readonly get: Getter;
}

function fromHalf(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction === 0 ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}

const lowWord: Getter = (view, at, little) => view.getUint32(little ? at : at + 4, little);

const GETTERS: Readonly<Record<string, Getter>> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u2: (view, at, little) => view.getUint16(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u8: (view, at, little) =>
    view.getUint32(little ? at + 4 : at, little) * 2 ** 32 + lowWord(view, at, little),
  i8: (view, at, little) =>
    view.getInt32(little ? at + 4 : at, little) * 2 ** 32 + lowWord(view, at, little),
  f2: (view, at, little) => fromHalf(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

/** How to read the values of numpy's type string, such as `<f4`. */
export function elementType(descr: string): ElementType {
  const get = /^[<>|=][a-z]\d$/.test(descr) ? GETTERS[descr.slice(1)] : undefined;
  if (!get) {
    throw new InputError(
      'unsupported-format',
      `The .npy file holds values of type ${quoted(descr)}, not real numbers. ` +
        'Save it with numpy.save(path, x.astype("float32")), or a sparse matrix with scipy.io.mmwrite.',
    );
  }
  return { bytes: Number(descr[2]), littleEndian: descr[0] !== '>', get };
}
