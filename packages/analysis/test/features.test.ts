import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  type FeatureSelection,
  type FeatureStatsRow,
  featureStats,
  featureStatsRow,
  featuresInCluster,
  normalize,
  signatureFeatures,
  signatureNames,
} from '../src/index.js';
import {
  average,
  expectClose,
  factorOf,
  PROPERTY_SEED,
  randomRows,
  range,
  readReference,
  total,
  transpose,
} from './support.js';

const statsOf = (x: number[]): FeatureStatsRow =>
  featureStatsRow(featureStats(factorOf(transpose([x]))), 0);
const squares = (values: number[]): number => total(values.map((v) => (v - average(values)) ** 2));

describe('featureStats', () => {
  it('finds the best of all splits, and its silhouette', () => {
    const seeds = fc.integer({ min: 1, max: 2 ** 30 });
    fc.assert(
      fc.property(seeds, fc.integer({ min: 2, max: 8 }), (seed, k) => {
        const x = (randomRows(seed, 1, k)[0] as number[]).map((value) => Math.fround(value ** 3));
        const [second, first] = x.toSorted((a, b) => a - b).slice(-2) as [number, number];
        const y = x.map((value) => Math.tanh(value / (first - 0.05 * (k - 1) * (first - second))));
        const splits = range(2 ** k - 2).map((i) =>
          [0, 1].map((side) => y.filter((_, j) => (((i + 1) >> j) & 1) === side)),
        );
        const costs = splits.map((groups) => total(groups.map(squares)));
        const groups = splits[costs.indexOf(Math.min(...costs))] as number[][];
        const widths = groups.flatMap((own, side) =>
          own.map((value) => {
            const a = total(own.map((other) => Math.abs(value - other))) / (own.length - 1);
            const b = average((groups[1 - side] as number[]).map((v) => Math.abs(value - v)));
            return own.length === 1 ? 0 : (b - a) / Math.max(a, b);
          }),
        );
        const actual = statsOf(x);
        expectClose(actual.explainedVar, 1 - Math.min(...costs) / squares(y), 1e-9);
        expectClose(actual.meanSil, average(widths), 1e-9);
      }),
      PROPERTY_SEED,
    );
  });

  it('leaves undefined what a row does not define', () => {
    const unsplit = { deltaCenters: null, deltaMean: null, explainedVar: null, oddsVar: null };
    expect(statsOf([0, 0, 0])).toEqual({
      cluster: '000',
      ...unsplit,
      coefVar: null,
      meanSil: null,
      entropy: null,
      absDelta: [0, 0, 0],
    });
    expect(statsOf([2, 2])).toMatchObject({ cluster: '11', ...unsplit, coefVar: 0, entropy: 0 });
    expect(statsOf([2])).toMatchObject({ cluster: '1', ...unsplit, coefVar: null, absDelta: [2] });
  });

  it('scales by the maximum where the quantile is 0', () => {
    const actual = statsOf(range(32).map((j) => (j === 1 ? 5 : 0)));
    expect(actual).toMatchObject({ cluster: '01'.padEnd(32, '0'), entropy: 5, oddsVar: 0 });
    expectClose(actual.deltaCenters, Math.tanh(1), 1e-12);
  });

  it('filters by cluster', () => {
    const stats = featureStats(
      factorOf([
        [9, 0, 5, 7],
        [1, 0, 5, 0],
      ]),
    );
    const found = ['10', '00', '11', '01'].map((digits) => [...featuresInCluster(stats, digits)]);
    expect(found).toEqual([[0, 3], [1], [2], []]);
    expect(() => featuresInCluster(stats, '100')).toThrow(/2 digits/);
  });
});

describe('signatureFeatures', () => {
  const rowsOf = (signatures: number[][], selection: FeatureSelection): number[][] =>
    signatureFeatures(factorOf(signatures), selection).map(({ rows }) => [...rows]);

  // From NMF 0.25's extractFeatures(w, method) on the first rank-4 run, counted from 0.
  const fromR: [FeatureSelection, number[][]][] = [
    [{ method: 'kim' }, [[123], [22, 62, 7, 98], [46], [51, 112, 83, 64, 28]]],
    [
      { method: 'max' },
      [[70, 142, 123, 92, 87, 40, 147], [22, 11, 129, 98], [46, 119, 48, 102], []],
    ],
    [
      { method: 'top', count: 5 },
      [
        [70, 142, 123, 92, 87],
        [22, 11, 129, 98, 135],
        [46, 119, 48, 102, 83],
        [142, 51, 83, 92, 135],
      ],
    ],
    [
      { method: 'share', share: 0.7 },
      [
        [123, 70, 72],
        [22, 62, 98, 7, 53, 101, 11, 129, 93],
        [46],
        [51, 112, 28, 111, 143, 83, 64, 74, 19, 27, 49, 145],
      ],
    ],
  ];
  const { runs } = readReference<{ runs: { w: number[][] }[] }>('statistics');
  const w = transpose(runs.find((run) => run.w[0]?.length === 4)?.w ?? []);

  it.each(fromR)('agrees with R for %j', (selection, expected) => {
    expect(rowsOf(w, selection)).toEqual(expected);
  });

  it('takes features with a single 1, heaviest first', () => {
    const signatures = [
      [3, 9, 5, 0, 0],
      [0, 1, 5, 0, 2],
      [0, 0, 0, 0, 0],
    ];
    expect(rowsOf(signatures, { method: 'specific' })).toEqual([[1, 0], [4], []]);
  });

  it.each<FeatureSelection>([
    { method: 'specific' },
    { method: 'kim' },
    { method: 'max' },
    { method: 'top', count: 99 },
    { method: 'share', share: 0.5 },
  ])('never selects an all-zero feature with %j', (selection) => {
    const signatures = [
      [0, 5, 1, 1, 1],
      [0, 0, 1, 1, 1],
    ];
    const [first, second] = rowsOf(signatures, selection);
    expect(first?.[0]).toBe(1);
    expect([first, second].flat()).not.toContain(0);
  });
});

describe('signatureNames', () => {
  const h = factorOf([
    [9, 8, 0, 1, 0],
    [0, 1, 7, 8, 9],
    [0, 0, 0, 0, 0],
  ]);

  it('names a signature after its high samples', () => {
    const disease = ['ALL', 'ALL', 'AML', 'ALL', 'ALL'];
    const cell = ['T-cell', 'T-cell', null, 'B-cell', 'B-cell'];
    expect(signatureNames(h, [disease, cell]).map(({ name }) => name)).toEqual([
      'ALL T-cell',
      'ALL B-cell 0.67, AML - 0.33',
      'Signature 3',
    ]);
  });

  it('numbers them where there is no annotation', () => {
    expect(signatureNames(h, [])[1]).toEqual({
      name: 'Signature 2',
      samples: [2, 3, 4],
      labels: [],
    });
  });

  it('shortens a name of many labels', () => {
    const [only] = signatureNames(factorOf([range(25).fill(1)]), [range(25).map(String)]);
    expect(only?.name).toMatch(/^0 0.04, .*, 15 more$/);
    expect(only?.labels).toHaveLength(25);
  });
});

it.each([
  ['w', [0.25, 0.75, 0, 0], [8, 24, 1, 0]],
  ['h', [8, 24, 0, 0], [0.25, 0.75, 1, 0]],
  ['h-max', [6, 18, 0, 0], [1 / 3, 1, 1, 0]],
] as const)('normalize %s moves the scale and spares a zero signature', (mode, w, h) => {
  const given = { k: 2, w: Float32Array.of(1, 3, 0, 0), h: Float32Array.of(2, 6, 1, 0) };
  expect(normalize(given, mode)).toEqual({
    k: 2,
    w: Float32Array.from(w),
    h: Float32Array.from(h),
  });
  expect([...given.w, ...given.h]).toEqual([1, 3, 0, 0, 2, 6, 1, 0]);
});
