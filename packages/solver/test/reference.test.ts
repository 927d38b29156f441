import { describe, expect, test } from 'vitest';
import { instructionSets } from '../src/index.js';
import { fit, fitted, gap, toSparse, UPDATES } from './support.js';

const { matrix, start, cases } = UPDATES;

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
