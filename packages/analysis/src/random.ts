import { createHash } from 'node:crypto';

/** Uniform on [0, 1). */
export type Random = () => number;

/** Doty-Humphrey's sfc32, started from a hash of the key. */
export function seededRandom(...key: readonly (string | number)[]): Random {
  const digest = createHash('sha256').update(key.join('/')).digest();
  let a = digest.readInt32LE(0);
  let b = digest.readInt32LE(4);
  let c = digest.readInt32LE(8);
  let counter = digest.readInt32LE(12);
  return () => {
    const output = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return (output >>> 0) / 2 ** 32;
  };
}

/** `count` of the numbers below `size`, ascending; all of them where there are no more. */
export function drawIndices(size: number, count: number, random: Random): Int32Array {
  const drawn = new Int32Array(Math.min(size, count));
  for (let index = 0, taken = 0; taken < drawn.length; index++) {
    if (random() * (size - index) < drawn.length - taken) drawn[taken++] = index;
  }
  return drawn;
}
