import type { DenseMatrix } from '@ranksweep/matrix';
import { describe, expect, it } from 'vitest';
import { forEachNonZero } from '../src/data/entries.js';
import { bulkMatrix, sparseCounts } from '../src/data/synthetic.js';
import { speedVerdict } from '../src/measure-workload.js';
import { evaluateFit } from '../src/peers/evaluate.js';
import { type Contender, compareQuality, type Loss, qualityVerdict } from '../src/quality.js';

describe('the quality rule', () => {
  const contender = (...errors: number[]): Contender => ({
    name: 'any',
    fits: errors.map((error) => ({ k: 2, frobError: error, objective: error })),
  });
  const judge = (loss: Loss, ours: Contender, ...peers: Contender[]): boolean | null =>
    qualityVerdict(loss, compareQuality(loss, ours, peers)).met;

  it('holds both the best and the median to the most accurate peer', () => {
    const peers = [contender(1.1, 1.1, 1.1), contender(1, 2, 3)];
    expect(judge('frobenius', contender(1.0009, 2.019, 9), ...peers)).toBe(true);
    expect(judge('frobenius', contender(1.0011, 2, 2), ...peers)).toBe(false);
    expect(judge('frobenius', contender(1, 2.021, 3), ...peers)).toBe(false);
  });

  it('holds only the best KL objective', () => {
    expect(judge('kl', contender(1.019, 5, 5), contender(1, 1, 1))).toBe(true);
    expect(judge('kl', contender(1.021), contender(1))).toBe(false);
  });

  it('passes neither failed runs nor a sweep with no peer', () => {
    expect(judge('frobenius', contender(Number.NaN), contender(1))).toBe(false);
    expect(judge('frobenius', contender(1))).toBeNull();
  });
});

it('judges speed against the named or the fastest peer, and not in quick mode', () => {
  const peers = [
    { name: 'scikit-learn', seconds: 9 },
    { name: 'RcppML', seconds: 7 },
  ];
  const judge = (peer: 'sklearn' | 'rnmf' | 'fastest', quick = false): boolean | null =>
    speedVerdict({ target: { peer, ratio: 8 } }, { quick }, 1, peers).met;
  expect([judge('sklearn'), judge('fastest')]).toEqual([true, false]);
  expect([judge('rnmf'), judge('sklearn', true)]).toEqual([null, null]);
});

it("evaluates a peer's fit as a plain loop does, on sparse and dense storage", () => {
  const [rows, columns, k] = [7, 45, 3];
  const sparse = sparseCounts(rows, columns, 3, 1);
  const values = new Float32Array(rows * columns);
  forEachNonZero(sparse, (row, column, value) =>
    values.fill(value, row * columns + column, row * columns + column + 1),
  );
  expect(values.filter(Boolean)).toEqual(sparse.values);
  const dense: DenseMatrix = { storage: 'dense', rows, columns, values };
  const factors = Float64Array.from({ length: k * (rows + columns) }, (_, i) => 1.1 + Math.sin(i));

  let [residual, squares, divergence] = [0, 0, 0];
  values.forEach((v, entry) => {
    const w = factors.subarray(k * Math.floor(entry / columns)).slice(0, k);
    const h = factors.subarray(k * (rows + (entry % columns)));
    const f = w.reduce((sum, value, j) => sum + value * Number(h[j]), 0);
    residual += (v - f) ** 2;
    squares += v * v;
    divergence += (v === 0 ? 0 : v * Math.log(v / f)) - v + f;
  });
  for (const matrix of [sparse, dense]) {
    const { frobError, objective } = evaluateFit(matrix, k, factors);
    expect(frobError).toBeCloseTo(Math.sqrt(residual / squares), 10);
    expect(objective).toBeCloseTo(divergence, 8);
  }
});

it('draws bulk counts with the mean that their distributions give', () => {
  const { values } = bulkMatrix(20_000, 10, 1);
  const mean = values.reduce((sum, value) => sum + Math.expm1(value), 0) / values.length;
  // 20 × the means of gamma(0.5) and of log-normal(0, 1).
  expect(mean / (20 * 0.5 * Math.exp(0.5))).toBeCloseTo(1, 1);
  expect(bulkMatrix(5, 5, 1)).toEqual(bulkMatrix(5, 5, 1));
  expect(bulkMatrix(5, 5, 1)).not.toEqual(bulkMatrix(5, 5, 2));
});
