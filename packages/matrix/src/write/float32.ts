/** 10^0 to 10^22: the powers of ten that a float64 holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const MAX_DIGITS = 9;

function roundToDigits(value: number, exponent: number, digits: number): number {
  const shift = digits - 1 - exponent;
  const scale = POWERS_OF_TEN[Math.abs(shift)];
  if (scale === undefined) return Number(value.toPrecision(digits));
  return shift >= 0 ? Math.round(value * scale) / scale : Math.round(value / scale) * scale;
}

/**
 * The number that prints as the shortest decimal which reads back as the same float32:
 * 0.1 for 0.10000000149011612. NaN stays NaN, which JSON writes as null.
 */
export function shortestFloat32(value: number): number {
  const single = Math.fround(value);
  const size = Math.abs(single);
  if (!Number.isFinite(size) || (Number.isInteger(size) && size <= 2 ** 24)) return single;
  const exponent = Math.floor(Math.log10(size));
  let shortest = size;
  for (let digits = MAX_DIGITS; digits >= 1; digits--) {
    const rounded = roundToDigits(size, exponent, digits);
    if (Math.fround(rounded) !== size) break;
    shortest = rounded;
  }
  return single < 0 ? -shortest : shortest;
}
