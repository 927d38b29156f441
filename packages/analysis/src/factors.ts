import type { Factor, Factorization, Normalization } from './types.js';

/** The number of features of a W, or of samples of an H. */
export function signatureLength({ k, values }: Factor): number {
  if (!Number.isInteger(k) || k < 1 || values.length % k !== 0) {
    throw new RangeError(`${values.length} values do not make ${k} signatures of equal length`);
  }
  return values.length / k;
}

/** A view of each signature. */
export function signaturesOf(factor: Factor): Float32Array[] {
  const length = signatureLength(factor);
  return Array.from({ length: factor.k }, (_, signature) =>
    factor.values.subarray(signature * length, (signature + 1) * length),
  );
}

/** Copies one feature's entry in every signature into `target`. */
export function readRow(w: Factor, row: number, target: Float64Array): void {
  const rows = w.values.length / w.k;
  for (let j = 0; j < w.k; j++) target[j] = w.values[j * rows + row] as number;
}

/** The sum of each of `count` contiguous signatures. */
export function signatureSums(signatures: Float32Array, count: number): Float64Array {
  return count === 0
    ? new Float64Array(0)
    : Float64Array.from(signaturesOf({ k: count, values: signatures }), sumSignature);
}

/** Every entry of a sweep's W passes through here: one array type, and four independent sums. */
function sumSignature(values: Float32Array): number {
  const whole = values.length - (values.length % 4);
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let i = 0; i < whole; i += 4) {
    a += values[i] as number;
    b += values[i + 1] as number;
    c += values[i + 2] as number;
    d += values[i + 3] as number;
  }
  for (let i = whole; i < values.length; i++) a += values[i] as number;
  return a + b + c + d;
}

/**
 * Moves scale between the factors, leaving their product as it is: `w` makes each signature of W
 * sum to 1, `h` each of H, and `h-max` makes each of H peak at 1. An all-zero one is left alone.
 */
export function normalize({ k, w, h }: Factorization, normalization: Normalization): Factorization {
  const result = { k, w: w.slice(), h: h.slice() };
  const [unit, carrier] = normalization === 'w' ? [result.w, result.h] : [result.h, result.w];
  const carriers = signaturesOf({ k, values: carrier });
  signaturesOf({ k, values: unit }).forEach((signature, j) => {
    const size =
      normalization === 'h-max' ? largestMagnitude(signature) : totalMagnitude(signature);
    if (size === 0) return;
    const other = carriers[j] as Float32Array;
    for (let i = 0; i < signature.length; i++) signature[i] = (signature[i] as number) / size;
    for (let i = 0; i < other.length; i++) other[i] = (other[i] as number) * size;
  });
  return result;
}

function totalMagnitude(values: Float32Array): number {
  return values.reduce((total, value) => total + Math.abs(value), 0);
}

function largestMagnitude(values: Float32Array): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}
