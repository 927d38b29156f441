import {
  adjustPValues,
  bestAssignment,
  conditionNumber,
  enrichmentOf,
  fisherGreater,
  levelAssociations,
  numberAssociation,
  recoveryCurves,
  SortedRegions,
  scoreCalls,
} from '@ranksweep/analysis';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readReference } from '../../../test/support.js';

const R = readReference('biology');
const expectRatio = (found, wanted) => expect(found / wanted).toBeCloseTo(1, 8);
const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) =>
        permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]),
      );
const sum = (values) => values.reduce((a, b) => a + b, 0);

describe('as in R:', () => {
  it.each(R.tables)(
    "Fisher's test of $overlap in $drawn, with $marked of $total",
    ({ overlap, drawn, marked, total, p }) => {
      expectRatio(fisherGreater(overlap, drawn, marked, total), p);
    },
  );

  it('the correction, down to tiny p-values', () => {
    expect(Math.min(...R.p)).toBeLessThan(1e-200);
    for (const [at, value] of adjustPValues(R.p).entries()) expectRatio(value, R.adjusted[at]);
  });

  it('overlaps, which regions that only touch do not have', () => {
    expect(R.touching).toBeGreaterThan(0);
    expect([...new SortedRegions(R.features).overlapping(new SortedRegions(R.set))]).toEqual(
      R.hits,
    );
  });

  it("the rank-sum test and Spearman's correlation, with ties and a missing class", () => {
    const exposures = Float32Array.from(R.exposures);
    const found = [
      ...levelAssociations(exposures, R.levels),
      numberAssociation(exposures, R.numbers),
    ];
    for (const [at, { effect, pValue }] of [...R.rankSums, R.spearman].entries()) {
      expectRatio(found[at].effect, effect);
      expectRatio(found[at].pValue, pValue);
    }
  });

  it('the condition number', async () => expectRatio(await conditionNumber(R.tall), R.condition));
});

it('overlaps agree with a loop over all pairs', () => {
  const regions = fc.array(
    fc
      .record({ chrom: fc.constantFrom('1', '2'), start: fc.nat(30), length: fc.nat(12) })
      .map(({ length, ...rest }) => ({ ...rest, end: rest.start + length })),
  );
  fc.assert(
    fc.property(regions, regions, (own, others) => {
      const plain = own.map((a) =>
        Number(
          others.some(
            (b) => a.chrom === b.chrom && Math.max(a.start, b.start) < Math.min(a.end, b.end),
          ),
        ),
      );
      expect([...new SortedRegions(own).overlapping(new SortedRegions(others))]).toEqual(plain);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('the recovery z-score is that against every shuffle', () => {
  const isMarked = Uint8Array.from([1, 0, 1, 0, 0, 0]);
  const areaOf = (order) =>
    sum([1, 2, 3, 4].map((top) => sum(order.slice(0, top).map((row) => isMarked[row]))));
  const areas = permutations([0, 1, 2, 3, 4, 5]).map(areaOf);
  const mean = sum(areas) / areas.length;
  const deviation = Math.sqrt(sum(areas.map((area) => (area - mean) ** 2)) / areas.length);
  const found = enrichmentOf(Int32Array.from([2, 1, 0, 5]), isMarked, 2, 6);
  expect(found).toMatchObject({ features: 4, overlap: 2, foldChange: 1.5 });
  expectRatio(found.recoveryZ, (areaOf([2, 1, 0, 5]) - mean) / deviation);
});

it('the assignment is the best of all', () => {
  const row = fc.array(fc.nat(20), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 4 }), (scores) => {
      const totalOf = (columns) => sum(scores.map((each, at) => each[columns[at]]));
      const found = bestAssignment(scores);
      expect(new Set(found).size).toBe(scores.length);
      expect(totalOf(found)).toBe(Math.max(...permutations([0, 1, 2, 3]).map(totalOf)));
    }),
    { seed: 1 },
  );
  expect(bestAssignment([[1], [3], [2]])).toEqual([-1, 0, -1]);
});

it('a recovery curve shares tied samples out', () => {
  expect(
    recoveryCurves(Float32Array.from([9, 5, 5, 1]), ['a', 'a', 'b', 'b'], ['a', 'b'], 4),
  ).toEqual([
    [0, 0.5, 0.75, 1, 1],
    [0, 0, 0.25, 0.5, 1],
  ]);
});

it('calls are scored, with no call as a miss and no class left out', () => {
  expect(scoreCalls(['a', 'a', 'a', 'b', null], ['a', 'b', null, 'b', 'a'], ['a', 'b'])).toEqual({
    confusion: [
      [1, 1, 1],
      [0, 1, 0],
    ],
    f1: [0.5, 2 / 3],
    macroF1: (0.5 + 2 / 3) / 2,
    accuracy: 0.5,
  });
});
