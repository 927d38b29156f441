import { FLOAT32_MAX, FLOAT32_MIN } from '../check/tally.js';

const ZERO = 0x30;
const PLUS = 0x2b;
const MINUS = 0x2d;
const LOWER_CASE = 0x20;
const LETTER_E = 0x65;
export const POINT = 0x2e;

const POWERS = Float64Array.from({ length: 80 }, (_, power) => Number(`1e${power}`));

/** Where `scanNumber` leaves its value: a returned float would be allocated on the heap. */
export const scanned = new Float64Array(1);

/**
 * Reads a plain decimal number without making a string, and returns the position after it.
 * Returns -1 for all else, and for values outside the normal range of float32.
 */
export function scanNumber(bytes: Uint8Array, from: number, mark: number): number {
  let at = from;
  const negative = bytes[at] === MINUS;
  if (negative) at++;
  const first = at;
  let value = 0;
  let digit = (bytes[at] as number) - ZERO;
  for (; digit >= 0 && digit <= 9; digit = (bytes[++at] as number) - ZERO)
    value = value * 10 + digit;
  if (at === first) return -1;
  let exponent = 0;
  if (digit + ZERO === mark) {
    const fraction = ++at;
    digit = (bytes[at] as number) - ZERO;
    for (; digit >= 0 && digit <= 9; digit = (bytes[++at] as number) - ZERO) {
      value = value * 10 + digit;
    }
    exponent = fraction - at;
  }
  if (((digit + ZERO) | LOWER_CASE) === LETTER_E) {
    const sign = bytes[++at];
    if (sign === MINUS || sign === PLUS) at++;
    const digits = at;
    let power = 0;
    digit = (bytes[at] as number) - ZERO;
    for (; digit >= 0 && digit <= 9; digit = (bytes[++at] as number) - ZERO)
      power = power * 10 + digit;
    if (at === digits) return -1;
    exponent += sign === MINUS ? -power : power;
  }
  if (exponent !== 0) {
    if (Math.abs(exponent) >= POWERS.length) return -1;
    value =
      exponent < 0 ? value / (POWERS[-exponent] as number) : value * (POWERS[exponent] as number);
    if (value < FLOAT32_MIN && value !== 0) return -1;
  }
  if (value > FLOAT32_MAX) return -1;
  scanned[0] = negative ? 0 - value : value;
  return at;
}
