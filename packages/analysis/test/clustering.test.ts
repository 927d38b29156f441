import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { meanAmariDistance } from '../src/amari.js';
import type { Distances } from '../src/distances.js';
import { agglomerate, copheneticCorrelation } from '../src/linkage.js';
import { pam } from '../src/pam.js';
import { silhouettes } from '../src/silhouette.js';
import {
  average,
  euclidean,
  expectClose,
  PROPERTY_SEED,
  pearson,
  pool,
  randomRows,
  range,
  total,
  transpose,
} from './support.js';

const seeds = fc.integer({ min: 1, max: 2 ** 30 });
const between = ({ size, values }: Distances, a: number, b: number): number =>
  values[a * size + b] as number;

function least<Item>(items: Item[], cost: (item: Item) => number): Item {
  const costs = items.map(cost);
  return items[costs.indexOf(Math.min(...costs))] as Item;
}

/** BUILD and SWAP as defined, pricing every choice in full. Null if a tie leaves the path open. */
function plainPam(d: Distances, k: number): number[] | null {
  const points = range(d.size);
  const cost = (medoids: number[]): number =>
    total(points.map((p) => Math.min(...medoids.map((m) => between(d, p, m)))));
  let tied = false;
  const choose = (choices: number[][]): number[] => {
    const [best, next] = choices.map(cost).sort((a, b) => a - b) as [number, number];
    tied ||= next - best < 1e-9;
    return least(choices, cost);
  };
  let medoids: number[] = [];
  const others = (): number[] => points.filter((p) => !medoids.includes(p));
  while (medoids.length < k) medoids = choose(others().map((p) => [...medoids, p]));
  for (;;) {
    const swaps = others().flatMap((p) => range(k).map((i) => medoids.with(i, p)));
    if (cost(least(swaps, cost)) > cost(medoids) - 1e-9) break;
    medoids = choose(swaps);
  }
  return tied ? null : points.map((p) => least(range(k), (i) => between(d, p, medoids[i] ?? 0)));
}

function plainCophenetic(d: Distances): number {
  let groups = range(d.size).map((point) => [point]);
  const direct: number[] = [];
  const inTree: number[] = [];
  const across = ([a, b]: [number[], number[]]): number[] =>
    a.flatMap((i) => b.map((j) => between(d, i, j)));
  while (groups.length > 1) {
    const pairs = groups.flatMap((a, i) =>
      groups.slice(0, i).map((b): [number[], number[]] => [a, b]),
    );
    const closest = least(pairs, (pair) => Math.max(...across(pair)));
    const distances = across(closest);
    direct.push(...distances);
    inTree.push(...distances.map(() => Math.max(...distances)));
    groups = [...groups.filter((group) => !closest.includes(group)), closest.flat()];
  }
  return pearson(direct, inTree);
}

describe('against plain loops', () => {
  it('PAM ends where BUILD and SWAP do', () => {
    fc.assert(
      fc.property(seeds, fc.integer({ min: 2, max: 6 }), fc.nat(15), (seed, k, extra) => {
        const d = euclidean(randomRows(seed, 4 * k + extra, 3));
        const expected = plainPam(d, k);
        fc.pre(expected !== null);
        expect([...pam(d, k)]).toEqual(expected);
      }),
      PROPERTY_SEED,
    );
  });

  it('PAM leaves no cluster empty among identical points', () => {
    const clusters = pam(euclidean([[0], [0], [0], [0], [1], [1]]), 3);
    expect(new Set(clusters).size).toBe(3);
    expect(clusters[4]).not.toBe(clusters[0]);
  });

  it('silhouettes follow their definition', () => {
    fc.assert(
      fc.property(seeds, fc.integer({ min: 2, max: 6 }), fc.nat(12), (seed, k, extra) => {
        const points = range(k + extra);
        const d = euclidean(randomRows(seed, points.length, 2));
        const actual = silhouettes(
          d,
          Int32Array.from(points, (p) => p % k),
          k,
        );
        for (const p of points) {
          const means = range(k).map((c) =>
            average(points.filter((q) => q % k === c && q !== p).map((q) => between(d, p, q))),
          );
          const a = means[p % k] as number;
          const b = Math.min(...means.toSpliced(p % k, 1));
          expectClose(actual[p], Number.isNaN(a) ? 0 : (b - a) / Math.max(a, b), 1e-12);
        }
      }),
      PROPERTY_SEED,
    );
  });

  it('the cophenetic correlation is that of the greedy tree', () => {
    fc.assert(
      fc.property(seeds, fc.integer({ min: 3, max: 25 }), (seed, size) => {
        const d = euclidean(randomRows(seed, size, 3));
        expectClose(
          copheneticCorrelation(d, agglomerate(d, 'complete')),
          plainCophenetic(d),
          1e-10,
        );
      }),
      PROPERTY_SEED,
    );
  });

  it('the Amari distance is the mean over pairs of runs', () => {
    const small = fc.integer({ min: 1, max: 5 });
    fc.assert(
      fc.property(seeds, small, small, (seed, k, extra) => {
        const signatures = randomRows(seed, k * (1 + extra), 9);
        const runs = range(1 + extra).map((run) => signatures.slice(run * k, (run + 1) * k));
        const distances = runs.flatMap((first, i) =>
          runs.slice(0, i).map((second) => {
            const c = first.map((a) => second.map((b) => pearson(a, b)));
            return 1 - average([...c, ...transpose(c)].map((line) => Math.max(...line)));
          }),
        );
        expectClose(meanAmariDistance(pool(signatures), k), average(distances), 1e-10);
      }),
      PROPERTY_SEED,
    );
  });
});
