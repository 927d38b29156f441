import { InputError } from './errors.js';
import type { Limits } from './types.js';

const GIB = 2 ** 30;

export const DEFAULT_LIMITS: Limits = {
  maxUnpackedBytes: 32 * GIB,
  maxDimension: 10_000_000,
  maxMatrixBytes: 16 * GIB,
};

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  return {
    maxUnpackedBytes: given.maxUnpackedBytes ?? DEFAULT_LIMITS.maxUnpackedBytes,
    maxDimension: given.maxDimension ?? DEFAULT_LIMITS.maxDimension,
    // Node 20 has no typed array of more than 2^32 elements.
    maxMatrixBytes: Math.min(given.maxMatrixBytes ?? DEFAULT_LIMITS.maxMatrixBytes, 16 * GIB),
  };
}

export function checkDimensions(rows: number, columns: number, limits: Limits): void {
  if (Math.max(rows, columns) <= limits.maxDimension) return;
  const size = rows >= columns ? `${rows} rows` : `${columns} columns`;
  throw new InputError(
    'limit-exceeded',
    `The input has at least ${size}; the limit is ${limits.maxDimension}. ` +
      'Send a part of it, or have the limit on rows and columns raised.',
  );
}

export function checkMatrixBytes(bytes: number, limits: Limits): void {
  if (bytes <= limits.maxMatrixBytes) return;
  throw new InputError(
    'limit-exceeded',
    `The matrix needs at least ${bytes} bytes of memory; the limit is ${limits.maxMatrixBytes}. ` +
      'Send a part of it, or, if it is mostly zeros, send it as Matrix Market and keep it sparse.',
  );
}
