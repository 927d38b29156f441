import { describe, expect, test } from 'vitest';
import {
  dense,
  fit,
  fitted,
  frobError,
  gap,
  klLoss,
  planted,
  runsOf,
  seeded,
  sum,
  toSparse,
  UPDATES,
} from './support.js';

const noisy = planted(83, 47, 4, 0.3);
const CONVERGED = {
  maxIterations: 2000,
  stop: { rule: 'stationary', tolerance: 1e-6, interval: 10 },
};
const MODELS = [
  ['lee', {}],
  ['offset', {}],
  ['sparse', { wSparseness: 0.5, hSparseness: 0.001 }],
  ['affine', { wSparseness: 0.5, hSparseness: 0.001 }],
  ['nsNMF', { theta: 0.4 }],
  ['pe-nmf', { alpha: 0.1, beta: 0.2 }],
  ['ls-nmf', {}],
  ['snmf/r', { beta: 0.01, eta: 5 }],
  ['snmf/l', { beta: 0.01, eta: 5 }],
  ['semi', {}],
  ['convex', {}],
];

describe.each(MODELS)('%s', (algorithm, params) => {
  test('returns the stored form, with the error of that', async () => {
    for (const run of await fit(noisy, { algorithm, params, runs: runsOf([1, 4], 2) })) {
      const squares = sum(fitted(run, params.theta).map((f, i) => (noisy.values[i] - f) ** 2));
      const error = Math.sqrt(squares / sum(Array.from(noisy.values, (v) => v * v)));
      expect(Math.abs(run.frobError - error)).toBeLessThan(1e-6);
      for (const signature of run.w) expect(sum(signature.map(Math.abs))).toBeCloseTo(1, 5);
      expect(run.h.map(sum)).toEqual(run.h.map(sum).toSorted((a, b) => b - a));
    }
  });

  test('gives the same bits alone as in a stack, tracked or not', async () => {
    const settings = {
      algorithm,
      params,
      maxIterations: 60,
      stop: { rule: 'stationary', tolerance: 3e-3, interval: 3 },
    };
    const runs = runsOf([2, 5], 2);
    const together = await fit(noisy, { ...settings, runs, trackInterval: 2 });
    for (const [index, run] of runs.entries()) {
      const [alone] = await fit(noisy, { ...settings, runs: [run] }, { threads: 1 });
      expect({ ...together[index], track: undefined }).toEqual(alone);
    }
  });
});

test.each(MODELS.filter(([, params]) => !params.alpha && !params.wSparseness && !params.eta))(
  '%s fits very large and very small scales as ordinary ones',
  async (algorithm, params) => {
    const [ordinary] = await fit(noisy, { algorithm, params });
    for (const by of [2 ** -80, 2 ** 80]) {
      const [run] = await fit(
        { ...noisy, values: noisy.values.map((v) => v * by) },
        { algorithm, params },
      );
      expect(Math.abs(run.frobError - ordinary.frobError)).toBeLessThan(1e-5);
    }
  },
);

test.each(['sparse', 'affine'])('%s follows a plain loop', async (algorithm) => {
  const { matrix, start } = UPDATES;
  const { rows, columns, values } = matrix;
  const params = { wSparseness: 0.3, hSparseness: 0.02 };
  const split = (all, length) =>
    [0, 1, 2].map((a) => [...all.subarray(a * length, (a + 1) * length)]);
  const rowOf = (all, i) => [...all.subarray(i * columns, (i + 1) * columns)];
  const model = { w: split(start.w, rows), h: split(start.h, columns) };
  if (algorithm === 'affine')
    model.offset = model.w[0].map((_, i) => sum(rowOf(values, i)) / columns);
  for (let step = 0; step < 12; step++) {
    let f = fitted(model);
    const alongRow = (all, i, a) => sum(rowOf(all, i).map((x, j) => x * model.h[a][j]));
    model.w = model.w.map((row, a) =>
      row.map((x, i) => (x * alongRow(values, i, a)) / (alongRow(f, i, a) + params.wSparseness)),
    );
    model.w = model.w.map((row) => row.map((x) => x / sum(row)));
    f = fitted(model);
    const alongColumn = (all, j, a) => sum(model.w[a].map((x, i) => x * all[i * columns + j]));
    model.h = model.h.map((row, a) =>
      row.map(
        (x, j) => (x * alongColumn(values, j, a)) / (alongColumn(f, j, a) + params.hSparseness),
      ),
    );
    f = fitted(model);
    model.offset &&= model.offset.map((x, i) => (x * sum(rowOf(values, i))) / sum(rowOf(f, i)));
  }
  const [run] = await fit(matrix, { algorithm, params, start, maxIterations: 12 });
  expect(gap(fitted(run), fitted(model))).toBeLessThan(1e-4);
  const rss = sum(fitted(model).map((f, i) => (values[i] - f) ** 2));
  const objective = rss / 2 + 0.3 * sum(model.w.flat()) + 0.02 * sum(model.h.flat());
  expect(run.objective / objective).toBeCloseTo(1, 4);
});

describe.each(['semi', 'convex'])('%s on data with negative values', (algorithm) => {
  const random = seeded(7);
  const centres = Array.from({ length: 4 * 60 }, () => 4 * random() - 2);
  const matrix = dense(60, 80, (i, j) => centres[(j % 4) * 60 + i] + 2 * random() - 1);
  const settings = {
    algorithm,
    runs: runsOf([4], 6),
    maxIterations: 2000,
    stop: { rule: 'connectivity', checks: 40, interval: 10 },
  };

  test('never raises its loss', async () => {
    for (const { track } of await fit(matrix, { ...settings, trackInterval: 1 })) {
      const rises = track.objectives.slice(1).map((value, at) => value / track.objectives[at] - 1);
      // The loss is measured in float32.
      expect(Math.max(...rises)).toBeLessThan(1e-6);
    }
  });

  test('recovers the planted clusters', async () => {
    const { h } = (await fit(matrix, settings)).reduce((a, b) =>
      b.frobError < a.frobError ? b : a,
    );
    const labels = Array.from(h[0], (_, j) =>
      h.reduce((best, row, a) => (row[j] > h[best][j] ? a : best), 0),
    );
    expect(new Set(labels).size).toBe(4);
    expect(labels).toEqual(labels.map((_, j) => labels[j % 4]));
  });
});

describe.each(['hals', 'poisson', 'ls-nmf'])('%s with missing values', (algorithm) => {
  const whole = planted(83, 47, 3, 0);
  const random = seeded(3);
  const holed = { ...whole, values: whole.values.map((v) => (random() < 0.25 ? Number.NaN : v)) };

  test('recovers them, and reports its errors over the others', async () => {
    for (const matrix of [holed, toSparse(holed)]) {
      const runs = await fit(matrix, { algorithm, ...CONVERGED, runs: runsOf([3], 3) });
      const best = runs.reduce((a, b) => (b.frobError < a.frobError ? b : a));
      expect(frobError(whole, best)).toBeLessThan(0.01);
      expect(Math.abs(best.frobError - frobError(holed, best))).toBeLessThan(1e-6);
    }
    const [run] = await fit(holed, { algorithm, runs: runsOf([2], 1) });
    const squares = frobError(holed, run) ** 2 * sum(Array.from(holed.values, (v) => v * v || 0));
    expect(
      run.objective / (algorithm === 'poisson' ? klLoss(holed, run) : squares / 2),
    ).toBeCloseTo(1, 4);
  });
});

test('the other algorithms refuse missing values', async () => {
  const holed = { ...noisy, values: noisy.values.with(100, Number.NaN) };
  await expect(fit(holed, { algorithm: 'mu' })).rejects.toThrow('mu cannot fit missing values');
});

test.each(['hals', 'poisson', 'mu', 'brunet', 'lee', 'offset', 'ls-nmf', 'semi'])(
  '%s leaves fixed terms as given, and fits around them',
  async (algorithm) => {
    const random = seeded(5);
    const known = Float32Array.from({ length: 50 }, (_, i) => (i % 5 === 0 ? 0 : 1e-3 * random()));
    const batch = Float32Array.from({ length: 30 }, (_, j) => j % 2);
    const [exposure, effect] = [
      Array.from(batch, () => 4e3 * random()),
      Array.from(known, () => 3 * random()),
    ];
    const rest = planted(50, 30, 1, 0);
    const matrix = dense(
      50,
      30,
      (i, j) => known[i] * exposure[j] + effect[i] * batch[j] + rest.values[i * 30 + j],
    );
    const load = { keepEmptyRows: true, keepEmptyColumns: true };
    const runs = await fit(matrix, {
      algorithm,
      ...CONVERGED,
      runs: runsOf([3], 3),
      fixed: { w: known, h: batch },
      load,
    });
    const best = runs.reduce((a, b) => (b.frobError < a.frobError ? b : a));
    expect([best.w[0], best.h[2]]).toEqual([known, batch]);
    expect(best.frobError).toBeLessThan(0.02);
    expect(Math.abs(best.frobError - frobError(matrix, best))).toBeLessThan(1e-6);
  },
);

test('NNDSVD gives every run the same start, and nndsvdar each its own', async () => {
  const twice = (start) => fit(noisy, { algorithm: 'mu', start, runs: runsOf([4], 2) });
  const [first, second] = await twice('nndsvda');
  expect(second.w).toEqual(first.w);
  const [third, fourth] = await twice('nndsvdar');
  expect(fourth.w).not.toEqual(third.w);
});

test('a track holds the objective at the start, at each interval and at the end', async () => {
  const [{ track, objective }] = await fit(noisy, {
    algorithm: 'brunet',
    maxIterations: 25,
    trackInterval: 10,
  });
  const [shorter] = await fit(noisy, { algorithm: 'brunet', maxIterations: 10 });
  expect(track.iterations).toEqual([0, 10, 20, 25]);
  expect([track.objectives[1], track.objectives[3]]).toEqual([shorter.objective, objective]);
});
