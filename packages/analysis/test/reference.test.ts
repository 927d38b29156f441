import { describe, expect, it } from 'vitest';
import {
  featureStats,
  featureStatsRow,
  minusLog10P,
  proposeRank,
  rankStatistics,
  signatureNames,
} from '../src/index.js';
import { kimScores } from '../src/signature-features.js';
import { expectClose, factorOf, pool, readReference, transpose } from './support.js';

interface Run {
  w: number[][];
  h: number[][];
}
interface Statistics {
  matrix: { columnNames: string[] };
  runs: Run[];
  expected: {
    frobError: { ranks: number[]; values: number[][] };
    optKStats: Record<string, number>[];
    minusLog10P: number[];
    ranks: { k: number; bestRun: number; highSamples: string[][]; kimScore: number[] }[];
    featureStats: { k: number; rows: { cluster: string; absDelta: number[] }[] };
  };
}

const TOLERANCE = 1e-5;
const { matrix, runs, expected } = readReference<Statistics>('statistics');
const errors = transpose(expected.frobError.values);
const runsOf = (k: number): Run[] => runs.filter(({ h }) => h.length === k);
const bestOf = (k: number): Run =>
  runsOf(k)[(expected.ranks.find((rank) => rank.k === k)?.bestRun ?? 0) - 1] as Run;
const statistics = expected.frobError.ranks.map((k, i) =>
  rankStatistics(k, errors[i] as number[], pool(runsOf(k).flatMap(({ w }) => transpose(w)))),
);

describe('against R', () => {
  it.each(expected.optKStats)('gives OptKStats of rank $k', (row) => {
    const actual: Record<string, unknown> = { ...statistics.find(({ k }) => k === row.k) };
    expect(Object.keys(actual)).toEqual(Object.keys(row));
    for (const [name, value] of Object.entries(row)) {
      expectClose(actual[name], value, TOLERANCE, name);
    }
  });

  it('gives the t-test between neighbouring ranks', () => {
    expect(expected.minusLog10P).toHaveLength(3);
    expected.minusLog10P.forEach((value, i) => {
      expectClose(minusLog10P(errors[i] as number[], errors[i + 1] as number[]), value, TOLERANCE);
    });
  });

  it('proposes the rank where both criteria peak', () => {
    expect(proposeRank(statistics)).toMatchObject({ recommended: 4, intersectK: [4], unionK: [4] });
  });

  it.each(expected.ranks)('gives the high samples and Kim scores of rank $k', (rank) => {
    const { w, h } = bestOf(rank.k);
    const names = signatureNames(factorOf(h), []);
    expect(names.map(({ samples }) => samples.map((i) => matrix.columnNames[i]))).toEqual(
      rank.highSamples,
    );
    const scores = kimScores(factorOf(transpose(w)));
    expect(scores).toHaveLength(rank.kimScore.length);
    rank.kimScore.forEach((score, row) => {
      expectClose(scores[row], score, TOLERANCE, `row ${row}`);
    });
  });

  it('gives the feature stats', () => {
    const stats = featureStats(factorOf(transpose(bestOf(expected.featureStats.k).w)));
    expect(stats.rows).toBe(expected.featureStats.rows.length);
    expected.featureStats.rows.forEach(({ cluster, absDelta, ...numbers }, row) => {
      const actual = featureStatsRow(stats, row);
      expect(actual.cluster, `row ${row}`).toBe(cluster);
      for (const [name, value] of Object.entries<number>(numbers)) {
        expectClose(Reflect.get(actual, name), value, TOLERANCE, `${name} of row ${row}`);
      }
      absDelta.forEach((value, j) => {
        expectClose(actual.absDelta[j], value, TOLERANCE, `absDelta of row ${row}`);
      });
    });
  });
});
