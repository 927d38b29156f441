/** A collection takes milliseconds, so this much may lie dead. */
const SPARE_BYTES = 64 * 2 ** 20;

/**
 * Call before allocating large arrays. V8 frees dead ones only when it next collects, which a
 * process that makes few objects may not do for a long time.
 */
export function freeDeadArrays(): void {
  if (process.memoryUsage().arrayBuffers > SPARE_BYTES) globalThis.gc?.();
}
