import { readFileSync } from 'node:fs';
import { openSolver } from '../src/index.js';

export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export function dense(rows, columns, entry) {
  const values = Float32Array.from({ length: rows * columns }, (_, i) =>
    entry(Math.floor(i / columns), i % columns),
  );
  return { storage: 'dense', rows, columns, values };
}

/** A product of rank `k` with a third of each factor zero, under multiplicative noise. */
export function planted(rows, columns, k, noise, seed = 12345) {
  const random = seeded(seed);
  const factor = (length) =>
    Array.from({ length }, () => Array.from({ length: k }, () => Math.max(0, 3 * random() - 1)));
  const [w, h] = [factor(rows), factor(columns)];
  return dense(
    rows,
    columns,
    (i, j) => w[i].reduce((sum, x, a) => sum + x * h[j][a], 0) * (1 + noise * (2 * random() - 1)),
  );
}

export function toSparse({ rows, columns, values }) {
  const rowStarts = new BigInt64Array(rows + 1);
  const indices = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (values[row * columns + column] !== 0) indices.push(column);
    }
    rowStarts[row + 1] = BigInt(indices.length);
  }
  return {
    storage: 'sparse',
    rows,
    columns,
    rowStarts,
    columnIndices: Int32Array.from(indices),
    values: values.filter((value) => value !== 0),
  };
}

export function runsOf(ranks, count) {
  return ranks.flatMap((k) => Array.from({ length: count }, (_, run) => ({ k, run: run + 1 })));
}

export const ALGORITHMS = ['hals', 'poisson', 'mu', 'brunet'];

export function readReference(name) {
  return JSON.parse(
    readFileSync(new URL(`../../../test/reference/${name}.json`, import.meta.url), 'utf8'),
  );
}

const reference = readReference('updates');
const rows = reference.matrix.values;

/** R's fits from one start. */
export const UPDATES = {
  matrix: dense(rows.length, rows[0].length, (i, j) => rows[i][j]),
  start: {
    w: Float32Array.from(reference.h.flatMap((_, a) => reference.w.map((row) => row[a]))),
    h: Float32Array.from(reference.h.flat()),
  },
  cases: reference.cases,
};

export function request(overrides) {
  return {
    algorithm: 'hals',
    params: {},
    stop: { rule: 'iterations' },
    maxIterations: 20,
    seed: 1,
    runs: runsOf([3], 1),
    ...overrides,
  };
}

const solvers = new Map();

export function solver(options = {}) {
  const key = JSON.stringify(options);
  if (!solvers.has(key)) solvers.set(key, openSolver({ device: 'cpu', threads: 2, ...options }));
  return solvers.get(key);
}

/** Each run's report, with its own rows of `w` and `h`. */
export async function fit(matrix, { load, ...overrides } = {}, options = {}) {
  const keepEmptyColumns = ['offset', 'affine'].includes(overrides.algorithm);
  const loaded = await solver(options).load(matrix, { keepEmptyColumns, ...load });
  try {
    const { runs, w, h, offset } = await loaded.fit(request(overrides));
    let row = 0;
    const rowsOf = (values, length, k) =>
      Array.from({ length: k }, (_, a) => values.slice((row + a) * length, (row + a + 1) * length));
    return runs.map(({ seconds: _seconds, ...run }, index) => {
      const own = { w: rowsOf(w, matrix.rows, run.k), h: rowsOf(h, matrix.columns, run.k) };
      row += run.k;
      return {
        ...run,
        ...own,
        offset: offset?.slice(index * matrix.rows, (index + 1) * matrix.rows),
      };
    });
  } finally {
    loaded.release();
  }
}

/** W·S·H + offset, row by row, in float64. */
export function fitted({ w, h: plain, offset }, theta = 0) {
  const columns = plain[0].length;
  const h = plain.map((row) =>
    Float64Array.from(
      row,
      (x, j) =>
        (1 - theta) * x + (theta && (theta * sum(plain.map((each) => each[j]))) / plain.length),
    ),
  );
  return Float64Array.from({ length: w[0].length * columns }, (_, i) =>
    w.reduce(
      (sum, signature, a) => sum + signature[Math.floor(i / columns)] * h[a][i % columns],
      offset?.[Math.floor(i / columns)] ?? 0,
    ),
  );
}

export const sum = (values) => Array.from(values).reduce((a, b) => a + b, 0);

export function frobError({ values }, run) {
  const squares = sum(
    fitted(run).map((f, i) => (Number.isNaN(values[i]) ? 0 : (values[i] - f) ** 2)),
  );
  return Math.sqrt(squares / sum(Array.from(values, (v) => v * v || 0)));
}

export function klLoss({ values }, run) {
  return sum(
    fitted(run).map((f, i) =>
      Number.isNaN(values[i])
        ? 0
        : (values[i] && values[i] * Math.log(values[i] / f)) - values[i] + f,
    ),
  );
}

/** The largest difference over the largest expected value; NaN if either holds one. */
export function gap(actual, expected) {
  const largest = (values) => values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  return largest(Array.from(expected, (x, i) => actual[i] - x)) / largest(expected);
}
