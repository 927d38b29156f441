import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type PlannedRun, type PlanRequest, planBatches } from '../src/index.js';

type Worker = PlanRequest['workers'][number];

const GIGABYTE = 2 ** 30;
const cpu = (threads: number, hostMemoryBytes = 16 * GIGABYTE): Worker => ({
  device: 'cpu',
  serves: ['auto', 'cpu'],
  threads,
  hostMemoryBytes,
});
const gpu: Worker = { ...cpu(1), device: 'cuda', serves: ['auto', 'cuda'] };
const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);
const width = (batch: readonly PlannedRun[]): number => batch.reduce((sum, { k }) => sum + k, 0);

function request(rows: number, columns: number, rest: Partial<PlanRequest>): PlanRequest {
  return {
    matrix: { rows, columns, storage: 'dense', entries: rows * columns },
    algorithm: 'hals',
    maxIterations: 1000,
    stopRule: 'gradient',
    ranks: range(2, 12),
    runs: 40,
    device: 'auto',
    workers: [cpu(1)],
    ...rest,
  };
}

describe('planBatches', () => {
  test('makes one batch of a small sweep, however many workers there are', () => {
    const workers = [cpu(2), cpu(2), cpu(2)];
    const plan = planBatches(request(5000, 38, { ranks: range(2, 8), runs: 30, workers }));
    expect(plan.batches.map((batch) => batch.length)).toEqual([210]);
  });

  test.each([2, 3, 8])('gives %i workers equal shares of a large sweep', (count) => {
    const { batches } = planBatches(request(20_000, 500, { workers: Array(count).fill(cpu(1)) }));
    expect(batches.length % count).toBe(0);
    for (const batch of batches) {
      expect(new Set(batch.map(({ k }) => k)).size).toBe(11);
      expect(Math.abs(width(batch) - 3080 / batches.length)).toBeLessThanOrEqual(12);
    }
  });

  test('counts only the workers that serve the device', () => {
    const alone = planBatches(request(20_000, 500, { device: 'cpu' }));
    const workers = [cpu(1), gpu, gpu];
    expect(planBatches(request(20_000, 500, { device: 'cpu', workers }))).toEqual(alone);
  });

  test('splits long work even while no worker is alive', () => {
    const plan = planBatches(request(20_000, 500, { algorithm: 'brunet', workers: [] }));
    expect(plan.batches.length).toBeGreaterThan(10);
  });

  test('keeps the peak within the smallest worker that can hold V', () => {
    const memory = 0.6 * GIGABYTE;
    const workers = [cpu(64, memory), cpu(64)];
    expect(planBatches(request(20_000, 500, { workers })).peakBytes).toBeLessThanOrEqual(memory);
  });

  test('estimates a sparse matrix by its entries', () => {
    const matrix = { rows: 30_000, columns: 100_000, storage: 'sparse', entries: 50e6 } as const;
    const { peakBytes } = planBatches(request(0, 0, { matrix, ranks: [8, 9, 10], runs: 3 }));
    expect(peakBytes).toBeGreaterThan(2 * 8 * 50e6);
    expect(peakBytes).toBeLessThan(3e9);
  });

  test('plans every run once, in sorted batches of bounded size', () => {
    const requests = fc.record({
      rows: fc.integer({ min: 30, max: 3_000_000 }),
      ranks: fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { minLength: 1 }),
      runs: fc.integer({ min: 1, max: 60 }),
      workers: fc.array(fc.constantFrom(cpu(1), cpu(16), gpu), { maxLength: 9 }),
    });
    const property = fc.property(requests, ({ rows, ...rest }) => {
      const { batches } = planBatches(request(rows, 40, rest));
      const keys = batches.flat().map(({ k, run }) => `${k}/${run}`);
      const expected = rest.ranks.flatMap((k) => range(1, rest.runs).map((run) => `${k}/${run}`));
      expect(keys.sort()).toEqual(expected.sort());
      for (const batch of batches) {
        expect(batch.length).toBeGreaterThan(0);
        expect(batch).toEqual(batch.toSorted((a, b) => a.k - b.k || a.run - b.run));
        if (batch.length > 1) expect(4 * width(batch) * (rows + 40)).toBeLessThanOrEqual(2 ** 28);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
