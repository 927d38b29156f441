import fc from 'fast-check';
import { expect, it } from 'vitest';
import { hideEntries, project } from '../src/index.js';
import { dot, factorOf, PROPERTY_SEED, randomRows, range, total } from './support.js';

// The conditions of Karush, Kuhn and Tucker prove a minimum of either convex loss.
it.each(['squared', 'kl'])(
  'projection finds the least %s loss, with equal signatures and gaps too',
  (loss) => {
    const property = fc.property(
      fc.integer({ min: 1, max: 1e6 }),
      fc.integer({ min: 1, max: 6 }),
      fc.boolean(),
      (seed, k, twin) => {
        const signatures = randomRows(seed, k, 14).map((row) =>
          row.map((x) => Math.fround(x ** 3)),
        );
        if (twin) signatures.push(signatures[0]);
        const v = randomRows(seed + 1, 1, 14)[0].map((x, i) =>
          i === 3 ? Number.NaN : Math.floor(40 * x ** 4),
        );
        const matrix = { storage: 'dense', rows: 14, columns: 1, values: Float32Array.from(v) };
        const x = [...project(matrix, factorOf(signatures), loss).values];
        const residuals = range(14).map((i) => {
          const fitted = dot(
            x,
            signatures.map((row) => row[i]),
          );
          return i === 3 ? 0 : loss === 'kl' ? 1 - (v[i] && v[i] / fitted) : fitted - v[i];
        });
        for (const [a, signature] of signatures.entries()) {
          const slope = dot(signature, residuals) / total(signature);
          expect(x[a]).toBeGreaterThanOrEqual(0);
          expect(slope).toBeGreaterThan(-1e-3);
          expect(Math.abs(slope * x[a])).toBeLessThan(1e-2);
        }
      },
    );
    fc.assert(property, PROPERTY_SEED);
  },
);

it('hides the same entries of a sparse matrix as of a dense one, zeros too', () => {
  const values = Float32Array.from(randomRows(1, 30, 20).flat(), (x) => (x < 0.7 ? 0 : x));
  const entries = range(600).filter((at) => values[at] !== 0);
  const sparse = {
    ...{ storage: 'sparse', rows: 30, columns: 20, values: values.filter(Boolean) },
    rowStarts: BigInt64Array.from(range(31), (row) =>
      BigInt(entries.filter((at) => at < 20 * row).length),
    ),
    columnIndices: Int32Array.from(entries, (at) => at % 20),
  };
  const options = { fraction: 0.2, seed: 1, fold: 0 };
  const fromDense = hideEntries(
    { storage: 'dense', rows: 30, columns: 20, values: values.slice() },
    options,
  );
  const { matrix, hidden } = hideEntries(sparse, options);
  expect(hidden).toEqual(fromDense.hidden);
  expect([...hidden.values]).toEqual([...hidden.places].map((place) => values[place]));
  expect(Math.abs(hidden.places.length - 120)).toBeLessThan(30);
  const spread = new Float32Array(600);
  for (const [at, value] of matrix.values.entries()) {
    spread[20 * matrix.rowStarts.findLastIndex((start) => start <= at) + matrix.columnIndices[at]] =
      value;
  }
  expect(spread).toEqual(fromDense.matrix.values);
});
