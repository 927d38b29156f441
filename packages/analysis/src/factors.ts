import type { Factor, Factorization, FittedModel, Normalization } from './types.js';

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

export function totalMagnitude(values: Float32Array): number {
  return values.reduce((total, value) => total + Math.abs(value), 0);
}

export function largestMagnitude(values: Float32Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) {
    const size = Math.abs(values[at] as number);
    if (size > largest) largest = size;
  }
  return largest;
}

/** W·S, with the smoothing S = (1 − θ)I + θ/k of nsNMF. */
export function smooth(w: Factor, theta: number): Factor {
  const length = signatureLength(w);
  const shared = new Float64Array(length);
  for (const [at, value] of w.values.entries())
    (shared[at % length] as number) += (theta * value) / w.k;
  const values = w.values.map((value, at) => (1 - theta) * value + (shared[at % length] as number));
  return { k: w.k, values };
}

/** Some rows of the fitted matrix, row by row. */
export function fittedRows(
  { k, w, h, offset }: FittedModel,
  first: number,
  count: number,
): Float32Array {
  const [rows, columns] = [w.length / k, h.length / k];
  const values = new Float32Array(count * columns);
  const sums = new Float64Array(columns);
  for (let row = first; row < first + count; row++) {
    sums.fill(offset?.[row] ?? 0);
    for (let a = 0; a < k; a++) {
      const weight = w[a * rows + row] as number;
      if (weight === 0) continue;
      for (let j = 0; j < columns; j++)
        (sums[j] as number) += weight * (h[a * columns + j] as number);
    }
    values.set(sums, (row - first) * columns);
  }
  return values;
}

/** The dot products of all signatures with each other, in float64. */
export function signatureProducts(factor: Factor): Float64Array {
  const signatures = signaturesOf(factor);
  const products = new Float64Array(factor.k ** 2);
  for (const [a, first] of signatures.entries()) {
    for (let b = 0; b <= a; b++) {
      const product = dotProduct(first, signatures[b] as Float32Array);
      products[a * factor.k + b] = product;
      products[b * factor.k + a] = product;
    }
  }
  return products;
}

export function dotProduct<Values extends Float32Array | Float64Array>(
  x: Values,
  y: Values,
): number {
  let even = 0;
  let odd = 0;
  for (let i = 1; i < x.length; i += 2) {
    even += (x[i - 1] as number) * (y[i - 1] as number);
    odd += (x[i] as number) * (y[i] as number);
  }
  return even + odd + (x.length % 2 === 1 ? (x.at(-1) as number) * (y.at(-1) as number) : 0);
}

/** NaN where either is all zero. */
export function cosine(x: Float32Array, y: Float32Array): number {
  return dotProduct(x, y) / Math.sqrt(dotProduct(x, x)) / Math.sqrt(dotProduct(y, y));
}

export function joinSignatures(signatures: readonly Float32Array[]): Factor {
  const length = signatures[0]?.length ?? 0;
  const values = new Float32Array(signatures.length * length);
  for (const [a, signature] of signatures.entries()) values.set(signature, a * length);
  return { k: signatures.length, values };
}
