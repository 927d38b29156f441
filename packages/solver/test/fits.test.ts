import { describe, expect, test } from 'vitest';
import {
  ALGORITHMS,
  dense,
  fit,
  fitted,
  frobError,
  gap,
  klLoss,
  planted,
  runsOf,
  sum,
  toSparse,
} from './support.js';

const noisy = planted(203, 71, 4, 0.3);
const STORAGES = [(matrix) => matrix, toSparse];

describe.each(ALGORITHMS)('%s', (algorithm) => {
  const isKl = algorithm === 'poisson' || algorithm === 'brunet';

  test('reports the errors of the factors that it returns', async () => {
    const squares = sum(Array.from(noisy.values, (v) => v * v));
    for (const store of STORAGES) {
      for (const run of await fit(store(noisy), { algorithm, runs: runsOf([1, 4, 7], 1) })) {
        const error = frobError(noisy, run);
        const objective = isKl ? klLoss(noisy, run) : (error ** 2 * squares) / 2;
        expect(Math.abs(run.frobError - error)).toBeLessThan(1e-6);
        expect(Math.abs(run.objective / objective - 1)).toBeLessThan(1e-4);
      }
    }
  });

  test('lowers its loss', async () => {
    let last = Number.POSITIVE_INFINITY;
    for (const maxIterations of [1, 3, 9, 27]) {
      const [{ objective }] = await fit(noisy, { algorithm, maxIterations });
      expect(objective).toBeLessThan(last);
      last = objective;
    }
  });

  test('returns the stored form', async () => {
    const [{ w, h }] = await fit(noisy, { algorithm, runs: runsOf([5], 1) });
    for (const signature of w) expect(sum(signature)).toBeCloseTo(1, 5);
    expect(h.map(sum)).toEqual(h.map(sum).toSorted((a, b) => b - a));
    expect([...w, ...h].every((row) => row.every((value) => value >= 0))).toBe(true);
  });

  test('gives the same bits whatever the threads and the batch', async () => {
    const matrix = planted(2203, 310, 5, 0.3);
    const stop = { rule: 'stationary', tolerance: 1e-3, interval: 3 };
    const runs = runsOf([2, 6], 2);
    for (const stored of STORAGES.map((store) => store(matrix))) {
      const together = await fit(stored, { algorithm, stop, runs }, { threads: 3 });
      for (const [index, run] of runs.entries()) {
        const [alone] = await fit(stored, { algorithm, stop, runs: [run] }, { threads: 1 });
        expect(alone).toEqual(together[index]);
      }
    }
  });

  test('starts each seed and run elsewhere', async () => {
    const [first, second] = await fit(noisy, { algorithm, runs: runsOf([3], 2) });
    const [reseeded] = await fit(noisy, { algorithm, seed: 2 });
    expect(second.w).not.toEqual(first.w);
    expect(reseeded.w).not.toEqual(first.w);
  });

  test('fits sparse and dense storage alike', async () => {
    const matrix = dense(203, 71, (i, j) =>
      (i * j + i + 2 * j) % 7 ? 0 : noisy.values[i * 71 + j],
    );
    const [fromDense] = await fit(matrix, { algorithm });
    const [fromSparse] = await fit(toSparse(matrix), { algorithm });
    expect(gap(fitted(fromSparse), fitted(fromDense))).toBeLessThan(1e-4);
  });

  test('gives all-zero rows and columns zero loadings, in place', async () => {
    const core = dense(30, 20, (i, j) => 1 + noisy.values[i * 71 + j]);
    const padded = dense(31, 21, (i, j) =>
      i === 0 || j === 20 ? 0 : core.values[(i - 1) * 20 + j],
    );
    const [expected] = await fit(core, { algorithm });
    const [run] = await fit(padded, { algorithm });
    expect(run.w).toEqual(expected.w.map((row) => Float32Array.of(0, ...row)));
    expect(run.h).toEqual(expected.h.map((row) => Float32Array.of(...row, 0)));
  });

  test.each([1e-30, 1e30])('fits a matrix scaled by %d as well as an ordinary one', async (by) => {
    const [ordinary] = await fit(noisy, { algorithm });
    const [run] = await fit({ ...noisy, values: noisy.values.map((v) => v * by) }, { algorithm });
    expect(Math.abs(run.frobError - ordinary.frobError)).toBeLessThan(1e-5);
  });

  test('fits a single entry', async () => {
    const [run] = await fit(
      dense(1, 1, () => 7),
      { algorithm, runs: runsOf([1], 1) },
    );
    expect(fitted(run)[0]).toBeCloseTo(7, 4);
  });
});

test('FrobError is right to 1e-6 where the fit is close', async () => {
  const exact = planted(150, 90, 3, 1e-5);
  for (const store of STORAGES) {
    const [run] = await fit(store(exact), { maxIterations: 300 });
    expect(run.frobError).toBeLessThan(1e-4);
    expect(Math.abs(run.frobError - frobError(exact, run))).toBeLessThan(1e-6);
  }
});

test('the sketch changes the path and not the best error', async () => {
  const matrix = planted(1500, 400, 6, 0.8);
  const settings = {
    stop: { rule: 'gradient', tolerance: 1e-5 },
    maxIterations: 1000,
    runs: runsOf([6], 3),
  };
  const sketched = await fit(matrix, settings);
  const plain = await fit(matrix, { ...settings, params: { sketch: false } });
  const best = (runs) => Math.min(...runs.map((run) => run.frobError));
  expect(sketched[0].w).not.toEqual(plain[0].w);
  expect(sketched.map((run) => run.stopReason)).toEqual(Array(3).fill('converged'));
  expect(Math.abs(best(sketched) / best(plain) - 1)).toBeLessThan(1e-3);
  expect(Math.abs(sketched[0].frobError - frobError(matrix, sketched[0]))).toBeLessThan(1e-6);
});

test('an L1 penalty on H leaves more of it zero', async () => {
  const zeros = ([{ h }]) => sum(h.map((row) => row.filter((value) => value === 0).length));
  const plain = await fit(noisy, { maxIterations: 50 });
  const penalised = await fit(noisy, { maxIterations: 50, params: { l1H: 40, l2W: 5 } });
  expect(zeros(penalised)).toBeGreaterThan(zeros(plain));
});

test('a run that is cut short says so', async () => {
  const [run] = await fit(noisy, { stop: { rule: 'gradient', tolerance: 1e-9 }, maxIterations: 3 });
  expect(run).toMatchObject({ iterations: 3, stopReason: 'maxIterations' });
});
