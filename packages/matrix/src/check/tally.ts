import { type FilePlace, InputError } from '../errors.js';

/** The smallest float32 with full precision. */
export const FLOAT32_MIN = 2 ** -126;
export const FLOAT32_MAX = (2 - 2 ** -23) * 2 ** 127;

export function fitsFloat32(value: number): boolean {
  return Math.abs(Math.fround(value)) !== Number.POSITIVE_INFINITY;
}

/** `subject` names the value, and its place where that is not a line. */
export function outOfRange(subject: string, place?: FilePlace): InputError {
  return new InputError(
    'value-out-of-range',
    `${subject} is infinite or beyond ±3.4e38, the range of float32. ` +
      'Replace it, or scale the matrix down.',
    place,
  );
}

/** What can only be known before the values are rounded to float32. */
export class ValueTally {
  sum = 0;
  /** Values that are not zero, but too small for float32 to hold in full. */
  tiny = 0;

  /** Counts a value that fits float32, or NaN for a missing one. */
  add(value: number): void {
    if (Number.isNaN(value)) return;
    this.sum += value;
    if (value !== 0 && Math.abs(value) < FLOAT32_MIN) this.tiny++;
  }
}
