import { expect, test } from 'vitest';
import { dense, fit, frobError, planted, request, runsOf, solver } from './support.js';

const matrix = planted(60, 20, 3, 0.3);

test('a cancelled fit rejects, and the matrix serves the next one', async () => {
  const loaded = await solver().load(matrix);
  const endless = request({ maxIterations: 2e9 });
  await expect(loaded.fit(endless, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  expect((await loaded.fit(request())).runs[0].iterations).toBe(20);
  loaded.release();
});

test.each([
  [{ runs: runsOf([21], 1) }, /Rank 21 is above 20/],
  [{ runs: runsOf([0], 1) }, /k must be a whole number/],
  [{ algorithm: 'other' }, /other/],
  [{ seed: -1 }, /seed must be/],
  [{ params: { l1W: Number.NaN } }, /l1 must be/],
  [{ algorithm: 'mu', stop: { rule: 'gradient', tolerance: 0.1 } }, /gradient/],
  [{ stop: { rule: 'stationary' } }, /tolerance must be/],
  [{ start: { w: new Float32Array(1), h: new Float32Array(60) } }, /start.w must have 180/],
])('refuses %j', async (overrides, message) => {
  await expect(fit(matrix, overrides)).rejects.toThrow(message);
});

test('refuses matrices that it cannot fit', async () => {
  const withEntry = (value) => dense(4, 4, (i, j) => (i === 1 && j === 2 ? value : 1));
  await expect(fit(withEntry(-1), {})).rejects.toThrow(/negative/);
  await expect(fit(withEntry(Number.POSITIVE_INFINITY), {})).rejects.toThrow(/infinite/);
  await expect(fit({ ...matrix, rows: 61 }, {})).rejects.toThrow(/values must have 1220/);
  const outside = {
    storage: 'sparse',
    rows: 1,
    columns: 2,
    rowStarts: BigInt64Array.of(0n, 1n),
    columnIndices: Int32Array.of(2),
    values: Float32Array.of(1),
  };
  await expect(fit(outside, {})).rejects.toThrow(/ind(ex|ices)/i);
});

test('measures factors made elsewhere, on all-zero lines too', async () => {
  const holed = dense(60, 20, (i, j) => (i === 5 || j === 7 ? 0 : matrix.values[i * 20 + j]));
  const [run] = await fit(matrix, {});
  const flat = (rows) => Float32Array.from(rows.flatMap((row) => [...row]));
  const loaded = await solver().load(holed, { keepEmptyRows: true, keepEmptyColumns: true });
  const [error] = await loaded.frobErrors([3], { w: flat(run.w), h: flat(run.h) });
  loaded.release();
  expect(Math.abs(error - frobError(holed, run))).toBeLessThan(1e-6);
});

test('gives the dot products of vectors', async () => {
  const products = await solver().gram(Float32Array.of(1, 2, 3, 4, 5, 6), 2);
  expect([...products]).toEqual([14, 32, 32, 77]);
});
