import { describe, expect, test } from 'vitest';
import { instructionSets } from '../src/index.js';
import { fit, fitted, gap, readReference, toSparse, UPDATES } from './support.js';

const { matrix, start, cases } = UPDATES;

describe.each(instructionSets())('R NMF on %s', (instructionSet) => {
  test.each(cases)('$algorithm after $iterations iterations', async (expected) => {
    const { algorithm, iterations, params = {} } = expected;
    for (const stored of [matrix, toSparse(matrix)]) {
      const [run] = await fit(
        stored,
        { algorithm, maxIterations: iterations, start, params },
        { instructionSet },
      );
      expect(run.iterations).toBe(iterations);
      expect(gap(fitted(run, params.theta), expected.fitted.flat())).toBeLessThan(1e-4);
      expect(Math.abs(run.frobError - expected.frobError)).toBeLessThan(1e-6);
    }
  });
});

const models = readReference('models');
const holed = {
  ...matrix,
  values: Float32Array.from(models.holed.flat(), (value) => value ?? Number.NaN),
};

test.each(models.cases)(
  "$algorithm ($iterations iterations, $params) has R NMF's FrobError",
  async (expected) => {
    const { algorithm, iterations, params = {} } = expected;
    const length = iterations
      ? { maxIterations: iterations }
      : { maxIterations: 2000, stop: { rule: 'gradient', tolerance: 1e-7 } };
    const load = { weights: expected.weighted && Float32Array.from(models.weights.flat()) };
    const given = expected.holed ? holed : matrix;
    for (const stored of [given, toSparse(given)]) {
      const [run] = await fit(stored, {
        algorithm,
        params,
        start: expected.start ?? start,
        load,
        ...length,
      });
      expect(Math.abs(run.frobError / expected.frobError - 1)).toBeLessThan(
        iterations ? 1e-4 : 0.01,
      );
    }
  },
);
