import { beforeAll, describe, expect, it } from 'vitest';
import { expectClose, product, readReference, useService } from '../support.js';

const service = useService();
const { matrix, samples, runs, expected } = readReference('statistics');
const TOLERANCE = 1e-5;
let sweep: string;
beforeAll(async () => {
  const features = matrix.rowNames.map((id) => ({ id, note: `of ${id}` }));
  sweep = await service.sweep(
    await service.upload({ matrix, samples, features }),
    { runs },
    'sweeps/import',
  );
});
const get = (path) => service.get(`${sweep}/${path}`);
const items = async (path) => (await get(path)).items;
const sum = (values) => values.reduce((a, b) => a + b);

function expectFields(actual, wanted) {
  expect(actual).toHaveLength(wanted.length);
  wanted.forEach((row, index) => {
    for (const [name, value] of Object.entries(row)) {
      if (typeof value === 'string') expect(actual[index][name]).toBe(value);
      else expectClose(actual[index][name], value, TOLERANCE);
    }
  });
}

describe("imported runs give R's", () => {
  it('FrobError', async () => {
    const { ranks, values } = await get('frob-error');
    expect(ranks).toEqual(expected.frobError.ranks);
    expectClose(values, expected.frobError.values, 1e-6);
  });

  it('OptKStats', async () => expectFields(await items('opt-k-stats'), expected.optKStats));

  it('minusLog10P', async () => {
    const values = (await items('opt-k-stats')).map(({ minusLog10P }) => minusLog10P);
    expect(values.pop()).toBeNull();
    expectClose(values, expected.minusLog10P, TOLERANCE);
  });

  it.each(expected.ranks)('summary, clusters, consensus and Kim scores at k = $k', async (rank) => {
    const { cophcor, ...exact } = rank.summary;
    const summary = (await items('summary?class=disease')).find(({ k }) => k === rank.k);
    expectFields([summary], [{ ...exact, bestRun: rank.bestRun }]);
    expectClose(summary.cophcor, cophcor, 0.02);
    expect((await items(`ranks/${rank.k}/clusters`)).map(({ cluster }) => cluster)).toEqual(
      rank.clusters,
    );
    expectClose((await get(`ranks/${rank.k}/consensus`)).values, rank.consensus, TOLERANCE);
    const selected = await items(`ranks/${rank.k}/signature-features?method=kim`);
    expectClose(
      selected.map(({ score }) => score),
      selected.map(({ feature }) => rank.kimScore[matrix.rowNames.indexOf(feature)]),
      TOLERANCE,
    );
  });

  it('silhouettes', async () => {
    // R: summary(cluster::silhouette(predict(x), as.dist(1 - cor(coef(x)))))$avg.width
    expectClose(
      (await items('summary')).map(({ silhouetteCoef }) => silhouetteCoef),
      [1, 0.78229392, 0.6513603, 0.64361776],
      TOLERANCE,
    );
  });

  it('feature stats', async () => {
    const { k, rows } = expected.featureStats;
    expectFields(await items(`ranks/${k}/feature-stats`), rows);
    const marked = matrix.rowNames.filter((_, row) => rows[row].cluster === '1000');
    expect(marked.length).toBeGreaterThan(0);
    const filtered = await items(`ranks/${k}/feature-stats?cluster=1000`);
    expect(filtered.map(({ feature }) => feature)).toEqual(marked);
    const specific = (await items(`ranks/${k}/signature-features`)).filter(
      ({ signature }) => signature === 'S1',
    );
    expect(specific.map(({ annotations }) => annotations.note).sort()).toEqual(
      marked.map((id) => `of ${id}`).sort(),
    );
  });

  it.each(expected.ranks)(
    'best run and high samples of rank $k',
    async ({ k, bestRun, highSamples }) => {
      expect((await items(`ranks/${k}/runs`)).filter(({ best }) => best)).toMatchObject([
        { run: bestRun },
      ]);
      const names = await items(`ranks/${k}/signature-names`);
      expect(names.map((signature) => signature.samples)).toEqual(highSamples);
      for (const { name } of names) expect(name).toMatch(/^(ALL|AML)/);
    },
  );
});

describe('the factors', () => {
  it('come back as they were imported, by rank and run', async () => {
    for (const factor of ['w', 'h']) {
      const all = await items(`${factor}-matrix-list`);
      const sent = runs.toSorted((a, b) => a.h.length - b.h.length);
      const rounded = (rows) => rows.flat().map(Math.fround);
      expect(all.map((item) => rounded(item.matrix.values))).toEqual(
        sent.map((run) => rounded(run[factor])),
      );
      expect(await items(`ranks/3/${factor}-matrix-list`)).toEqual(all.filter(({ k }) => k === 3));
      const best = expected.ranks.map(({ k, bestRun }) =>
        all.find((item) => item.k === k && item.run === bestRun),
      );
      expect(await items(`${factor}-matrix`)).toEqual(best);
      expect(await get(`ranks/2/${factor}-matrix`)).toEqual(best[0].matrix);
      expect(await get(`ranks/2/${factor}-matrix?run=2`)).toEqual(all[1].matrix);
    }
  });

  it.each([
    ['w', (w) => w[0].map((_, a) => sum(w.map((row) => row[a])))],
    ['h', (_, h) => h.map(sum)],
    ['h-max', (_, h) => h.map((row) => Math.max(...row))],
  ])('keep their product under normalize=%s', async (normalize, sizes) => {
    const read = (query) =>
      Promise.all(['w', 'h'].map(async (f) => (await get(`ranks/3/${f}-matrix${query}`)).values));
    const scaled = await read(`?normalize=${normalize}`);
    expectClose(sizes(...scaled), [1, 1, 1], TOLERANCE);
    expectClose(product(...scaled), product(...(await read(''))), TOLERANCE);
  });
});

it.each([
  ['ranks/2/h-matrix', 2, 'signature'],
  ['ranks/2/w-matrix', 150, 'feature'],
  ['ranks/2/h-matrix-list', 6 * 2 * 38, 'k'],
  ['w-matrix', 14 * 150, 'k'],
  ['frob-error', 6, 'run'],
  ['opt-k-stats', 4, 'k'],
  ['opt-k', 1, 'k'],
  ['ranks/2/runs', 6, 'k'],
  ['ranks/2/signature-names', 2, 'signature'],
  ['ranks/2/feature-stats', 150, 'feature'],
  ['ranks/2/signature-features?method=top&count=7', 14, 'signature'],
])('%s comes as TSV and CSV', async (path, rows, corner) => {
  for (const [format, separator] of [
    ['tsv', '\t'],
    ['csv', ','],
  ]) {
    const { text } = await service.http.get(`${sweep}/${path}`).query({ format }).expect(200);
    const lines = text.trimEnd().split('\n');
    expect([lines.length - 1, lines[0].split(separator)[0]]).toEqual([rows, corner]);
  }
});

it('lets `opt` stand for the recommended rank, and then for the chosen one', async () => {
  expect(await get('opt-k')).toMatchObject({ k: null, recommended: 2, intersectK: [4] });
  expect((await get('ranks/opt/h-matrix')).rowNames).toEqual(['S1', 'S2']);
  await service.http.put(`${sweep}/opt-k`).send({ k: 9 }).expect(400);
  await service.http.put(`${sweep}/opt-k`).send({ k: 3 }).expect(200);
  expect((await get('ranks/opt/h-matrix')).rowNames).toEqual(['S1', 'S2', 'S3']);
});

it.each([
  ['ranks/9/h-matrix', 'rank_not_found'],
  ['ranks/2/h-matrix?run=7', 'run_not_found'],
  ['ranks/2/feature-stats?cluster=100', 'invalid_request'],
  ['plots', 'route_not_found'],
])('%s is refused', async (path, code) => {
  expect((await service.http.get(`${sweep}/${path}`)).body.code).toBe(code);
});
