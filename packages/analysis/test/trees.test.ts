import { describe, expect, it } from 'vitest';
import { agglomerate, cutTree, distancesBetween, reorderTree, toTree } from '../src/index.js';
import { expectClose, range, readReference } from './support.js';

const { rows, distances, linkages } = readReference('clustering');
const between = (vectors, metric, power) =>
  distancesBetween(
    vectors.map((vector) => Float64Array.from(vector)),
    metric,
    power,
  );

describe("R's", () => {
  it.each(Object.keys(distances))('%s distances', (metric) => {
    const { size, values } = between(rows, metric);
    const lower = range(size).flatMap((b) =>
      range(size)
        .slice(b + 1)
        .map((a) => values[a * size + b]),
    );
    expect(lower).toHaveLength(distances[metric].length);
    for (const [at, value] of lower.entries()) expectClose(value, distances[metric][at], 1e-8);
  });

  it.each(Object.keys(linkages))('%s tree', (linkage) => {
    const { merge, height, order, cut3 } = linkages[linkage];
    const tree = toTree(agglomerate(between(rows, 'euclidean'), linkage));
    expect(tree.merge).toEqual(merge);
    expect(tree.order.map((leaf) => leaf + 1)).toEqual(order);
    expect([...cutTree(tree, 3)].map((cluster) => cluster + 1)).toEqual(cut3);
    for (const [at, value] of height.entries()) expectClose(tree.height[at], value, 1e-8);
  });

  // R: dist(rbind(c(1, 0, 3, NA, 0), c(2, 5, 0, 1, 0)), method, p = 3)
  it.each([
    ['euclidean', 6.614378278],
    ['manhattan', 11.25],
    ['minkowski', 5.761476763],
    ['canberra', 3.888888889],
    ['binary', 0.6666666667],
    ['jaccard', 0.6666666667],
    ['maximum', 5],
  ])('%s distance with a missing value', (metric, expected) => {
    expectClose(
      between(
        [
          [1, 0, 3, Number.NaN, 0],
          [2, 5, 0, 1, 0],
        ],
        metric,
        3,
      ).values[1],
      expected,
      1e-8,
    );
  });
});

it('turns forks by the mean weight of their sides', () => {
  const tree = toTree(agglomerate(between([[0], [1], [10], [12], [30]], 'euclidean'), 'complete'));
  expect(reorderTree(tree, [2, 1, 9, 8, 20]).order).toEqual([1, 0, 3, 2, 4]);
});

it('takes a tree of one leaf', () => {
  const tree = toTree(agglomerate(between([[1]], 'euclidean'), 'centroid'));
  expect([tree.order, [...cutTree(tree, 1)]]).toEqual([[0], [0]]);
});

it('fills both halves of a large matrix of distances', () => {
  const { values } = distancesBetween(
    Array.from({ length: 150 }, (_, at) => Float64Array.of(at)),
    'manhattan',
  );
  expect(values).toEqual(values.map((_, at) => Math.abs(Math.floor(at / 150) - (at % 150))));
});
