import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { instructionSets } from '../src/index.js';
import { ALGORITHMS, dense, fit, fitted, gap, toSparse } from './support.js';

const reference = JSON.parse(
  readFileSync(new URL('../../../test/reference/updates.json', import.meta.url), 'utf8'),
);
const { values } = reference.matrix;
const matrix = dense(values.length, values[0].length, (i, j) => values[i][j]);
const start = {
  w: Float32Array.from(reference.h.flatMap((_, a) => reference.w.map((row) => row[a]))),
  h: Float32Array.from(reference.h.flat()),
};
const cases = reference.cases.filter(({ algorithm }) => ALGORITHMS.includes(algorithm));

describe.each(instructionSets())('R NMF on %s', (instructionSet) => {
  test.each(cases)('$algorithm after $iterations iterations', async (expected) => {
    const { algorithm, iterations } = expected;
    for (const stored of [matrix, toSparse(matrix)]) {
      const [run] = await fit(
        stored,
        { algorithm, maxIterations: iterations, start },
        { instructionSet },
      );
      expect(run.iterations).toBe(iterations);
      expect(gap(fitted(run), expected.fitted.flat())).toBeLessThan(1e-4);
      expect(Math.abs(run.frobError - expected.frobError)).toBeLessThan(1e-6);
    }
  });
});
