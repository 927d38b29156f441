import { describe, expect, it } from 'vitest';
import {
  MAX_POOLED_SIGNATURES,
  minusLog10P,
  proposeRank,
  type RankProposal,
  rankStatistics,
  subsampleRuns,
} from '../src/index.js';
import { expectClose, pool, randomRows, range } from './support.js';

const NO_STABILITY = {
  sumSilWidth: null,
  meanSilWidth: null,
  copheneticCoeff: null,
  meanAmariDist: null,
};

describe('undefined statistics are null', () => {
  it('with no run', () => {
    const nothing = { min: null, mean: null, sd: null, cv: null };
    expect(rankStatistics(2, [], pool([]))).toEqual({ k: 2, ...nothing, ...NO_STABILITY });
  });

  it('with one run', () => {
    const errors = { min: 0.5, mean: 0.5, sd: null, cv: null };
    expect(rankStatistics(3, [0.5], pool(randomRows(1, 3, 8)))).toEqual({
      k: 3,
      ...errors,
      ...NO_STABILITY,
    });
  });

  it('with identical runs of rank 1', () => {
    const [signature = []] = randomRows(2, 1, 8);
    const actual = rankStatistics(1, [0.1, 0.1, 0.1], pool([signature, signature, signature]));
    expect(actual).toMatchObject({ sd: 0, cv: 0, meanSilWidth: null, copheneticCoeff: null });
    expectClose(actual.meanAmariDist, 0, 1e-12);
  });

  it('with exact fits, which still have their stability', () => {
    const run = randomRows(3, 3, 8);
    const actual = rankStatistics(3, [0, 0], pool([...run, ...run.toReversed()]));
    expect(actual).toMatchObject({ sd: 0, cv: null, sumSilWidth: 6, meanSilWidth: 1 });
  });

  it('with an all-zero signature', () => {
    const signatures = randomRows(4, 6, 3).with(2, [0, 0, 0]);
    expect(rankStatistics(2, [1, 2, 3], pool(signatures))).toMatchObject({
      sd: 1,
      ...NO_STABILITY,
    });
  });

  it('with a constant signature, for the Amari distance alone', () => {
    const actual = rankStatistics(2, [1, 2], pool(randomRows(5, 4, 3).with(0, [0.1, 0.1, 0.1])));
    expect(actual).toMatchObject({ meanAmariDist: null, meanSilWidth: expect.any(Number) });
  });

  it('for a t-test without variance', () => {
    expect(minusLog10P([0.1, 0.1, 0.1], [0.3, 0.3, 0.3])).toBeNull();
    expect(minusLog10P([0.1], [0.3, 0.4])).toBeNull();
  });
});

it('refuses signatures that are not whole runs', () => {
  expect(() => rankStatistics(2, [1], pool(randomRows(6, 3, 4)))).toThrow(/whole runs of rank 2/);
});

it('keeps the t-test exact far into the tail, and finite beyond it', () => {
  // R: -log10(t.test(1:10, 1001:1010)$p.value)
  expectClose(
    minusLog10P(
      range(10),
      range(10).map((i) => i + 1000),
    ),
    41.0652220427,
    1e-8,
  );
  const close = range(100).map((i) => i * 1e-12);
  expect(
    minusLog10P(
      close,
      close.map((value) => value + 1),
    ),
  ).toBe(300);
});

describe('subsampleRuns', () => {
  it('keeps all runs up to the limit', () => {
    expect(subsampleRuns(range(500), 10, 1)).toEqual(range(500));
  });

  it('draws distinct runs in order, by the seed, from the whole range', () => {
    const drawn = subsampleRuns(range(2000), 10, 1);
    expect(new Set(drawn).size).toBe(MAX_POOLED_SIGNATURES / 10);
    expect(drawn).toEqual(drawn.toSorted((a, b) => a - b));
    expect(drawn).toEqual(subsampleRuns(range(2000), 10, 1));
    expect(drawn).not.toEqual(subsampleRuns(range(2000), 10, 2));
    expectClose(drawn.filter((run) => run < 1000).length, 250, 0.15);
  });
});

describe('proposeRank', () => {
  type Column = (number | null)[];
  const propose = (widths: Column, cophenetic = widths, amari?: Column): RankProposal =>
    proposeRank(
      widths.map((meanSilWidth, i) => ({
        k: i + 2,
        meanSilWidth,
        copheneticCoeff: cophenetic[i] ?? null,
        meanAmariDist: amari ? (amari[i] ?? null) : meanSilWidth && 1 - meanSilWidth,
      })),
    );

  it('takes inner optima as candidates, ties too', () => {
    const proposal = propose([1, 1, 1, 1, 1, 1], [1, 0.9, 0.9, 0.8, 0.9, 0.7], [0, 3, 0, 2, 3, 0]);
    expect(proposal).toMatchObject({ intersectK: [4], unionK: [4, 6] });
  });

  it('takes the last rank before stability falls, whatever rounding makes a candidate', () => {
    const proposal = propose([0.9998, 0.99999, 0.9997, 0.995, 0.85, 0.7]);
    expect(proposal).toMatchObject({ recommended: 5, intersectK: [3] });
    expect(proposal.reason).toContain('0.995');
  });

  it('prefers a larger candidate only if it is stable', () => {
    expect(propose([1, 0.7, 0.93, 0.6]).recommended).toBe(4);
    expect(propose([1, 0.7, 0.85, 0.6]).recommended).toBe(2);
  });

  it('says when the rank lies at the edge, or none is stable', () => {
    expect(propose([1, 1, 1]).reason).toMatch(/^Rank 4 .* largest rank swept/);
    expect(propose([null, 0.4, 0.6, 0.5])).toMatchObject({
      recommended: 4,
      reason: expect.stringContaining('No rank is stable'),
    });
  });

  describe('with the signal', () => {
    const ranksOf = (widths: number[]) =>
      widths.map((meanSilWidth, i) => ({
        k: i + 2,
        meanSilWidth,
        copheneticCoeff: null,
        meanAmariDist: null,
      }));
    const signalOf = (...ratios: number[]) => ({
      signal: {
        noise: 'poisson',
        patterns: ratios.map((ratio) => ({ ratio, strength: ratio / 1.2 })),
      },
    });

    it('takes its clear end over steadier ranks, and says that it is unstable', () => {
      const proposal = proposeRank(ranksOf([1, 1, 0.7, 1]), signalOf(90, 20, 9, 4, 0.9, 0.9, 0.8));
      expect(proposal).toMatchObject({
        recommended: 4,
        signalRank: 4,
        stable: false,
        atEdge: false,
      });
      expect(proposal.reason).toContain('It is not stable');
    });

    it('passes over faint patterns below a gap', () => {
      expect(
        proposeRank(ranksOf([1, 1, 1, 1]), signalOf(90, 20, 9, 1.4, 1.3, 1.1, 1)).recommended,
      ).toBe(3);
    });

    it('tells a range that ends too early from one that ends with the signal', () => {
      const signal = signalOf(90, 20, 9, 8, 7, 0.9, 0.8);
      expect(proposeRank(ranksOf([1, 1]), signal)).toMatchObject({
        recommended: 3,
        atEdge: true,
        signalRank: 5,
      });
      expect(proposeRank(ranksOf([1, 1, 1, 1]), signal)).toMatchObject({
        recommended: 5,
        atEdge: false,
      });
    });

    it('goes by stability where it fades, but never beyond it', () => {
      const proposal = proposeRank(
        ranksOf([1, 1, 0.8, 0.8, 1]),
        signalOf(9, 1.6, 1.45, 1.35, 1.25, 1.15, 1.1),
      );
      expect(proposal).toMatchObject({ recommended: 3, signalRank: 5 });
    });
  });

  it('recommends nothing without stability, unless there is no choice', () => {
    expect(propose([null, null, null])).toMatchObject({ recommended: null, unionK: [] });
    expect(propose([null]).recommended).toBe(2);
  });
});
