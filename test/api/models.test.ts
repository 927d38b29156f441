import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { expectClose, filesUnder, product, readReference, useService } from '../support.js';

const service = useService();
const updates = readReference('updates');
const { matrix, w, h } = updates;
const init = { method: 'given', w, h };
let experiment: { id: string };
beforeAll(async () => {
  experiment = await service.upload({ matrix });
});
const items = async (path) => (await service.get(path)).items;
const refusal = async (request, target = experiment) =>
  (await service.http.post(`/v1/experiments/${target.id}/sweeps`).send(request)).body;
const project = (sweep, k, { id }) =>
  service.http.post(`${sweep}/ranks/${k}/project`).send({ experimentId: id });

it.each(updates.cases)(
  "`fitted` of $algorithm after $iterations iterations is R's",
  async (expected) => {
    const { algorithm, params, iterations: maxIterations } = expected;
    const sweep = await service.sweep(experiment, {
      algorithm,
      params,
      init,
      maxIterations,
      stop: { rule: 'iterations' },
    });
    const largest = Math.max(...expected.fitted.flat());
    const scaled = (rows) => rows.flat().map((value) => value / largest);
    expectClose(
      scaled((await service.get(`${sweep}/ranks/3/fitted`)).values),
      scaled(expected.fitted),
      1e-4,
    );
  },
);

it('runs every algorithm of the registry with its defaults, and records the fit', async () => {
  for (const { name } of await items('/v1/registry/algorithms')) {
    const params = name === 'pe-nmf' ? { alpha: 0.1, beta: 0.1 } : undefined;
    const sweep = await service.sweep(experiment, {
      algorithm: name,
      params,
      ranks: [3],
      runs: 2,
      seed: 9,
    });
    const [run] = await items(`${sweep}/ranks/3/runs`);
    expect(run).toMatchObject({
      algorithm: name,
      start: 'random',
      seed: 9,
      seedRun: 1,
      stored: true,
    });
    expect(run.frobError, name).toBeLessThan(0.15);
    if (name === 'snmf/r')
      expect(run.params).toEqual({
        beta: 0.01,
        eta: Math.fround(Math.max(...matrix.values.flat())),
      });
  }
});

it('keeps the product of nsNMF and of an offset model under each normalisation', async () => {
  for (const algorithm of ['nsNMF', 'offset']) {
    const sweep = await service.sweep(experiment, { algorithm, ranks: [2, 3], runs: 3, seed: 1 });
    const values = async (path) => (await service.get(`${sweep}/ranks/3/${path}`)).values;
    const offset = algorithm === 'offset' ? await values('offset?run=2') : [];
    for (const normalize of ['h', 'h-max']) {
      const query = `?run=2&normalize=${normalize}`;
      const plain = product(await values(`w-matrix${query}`), await values(`h-matrix${query}`));
      expectClose(
        plain.map((row, i) => row.map((x) => x + (offset[i]?.[0] ?? 0))),
        await values('fitted?run=2'),
        1e-5,
      );
    }
  }
});

it('takes weights as values or from an experiment in another order', async () => {
  const { weights, cases } = readReference('models');
  const reversed = {
    ...matrix,
    rowNames: matrix.rowNames.toReversed(),
    values: weights.toReversed(),
  };
  const { frobError } = cases.find(({ weighted, iterations }) => weighted && iterations === 40);
  for (const given of [
    { values: weights },
    { experimentId: (await service.upload({ matrix: reversed })).id },
  ]) {
    const request = {
      algorithm: 'ls-nmf',
      weights: given,
      init,
      maxIterations: 40,
      stop: { rule: 'iterations' },
    };
    expectClose(
      (await service.get(`${await service.sweep(experiment, request)}/frob-error`)).values,
      frobError,
      1e-6,
    );
  }
});

it('chooses the rank of a matrix with missing values by held-out entries', async () => {
  const holed = await service.upload({
    matrix: {
      values: product(w, h).map((row, i) =>
        row.map((x, j) =>
          (7 * i + j) % 11
            ? x * (1 + 0.02 * Math.sin(1e3 * Math.sin(1 + i * j + i * i + j)))
            : null,
        ),
      ),
    },
  });
  const sweep = await service.sweep(holed, { kMin: 1, kMax: 5, seed: 1 });
  expect((await service.get(sweep)).spec.holdOut).toEqual({ fraction: 0.1, folds: 3, runs: 2 });
  expect(await service.get(`${sweep}/opt-k`)).toMatchObject({
    recommended: 3,
    reason: expect.stringContaining('held-out'),
  });
  expect(await refusal({ algorithm: 'mu', kMax: 3 }, holed)).toMatchObject({
    code: 'missing_values',
    detail: expect.stringContaining('ls-nmf'),
  });
});

it('serves fixed terms as given, and starts the ranks at their number', async () => {
  const sweep = await service.sweep(experiment, { fixed: { w }, kMax: 4, runs: 2 });
  expect((await service.get(sweep)).spec).toMatchObject({ ranks: [3, 4], fixed: { w: 3, h: 0 } });
  expect(
    (await service.get(`${sweep}/ranks/4/w-matrix`)).values.map((row) => row.slice(0, 3)),
  ).toEqual(w);
});

it('serves a track, or else the final objective', async () => {
  const request = { ranks: [2], runs: 1, algorithm: 'mu', maxIterations: 25, seed: 1 };
  const tracked = await service.sweep(experiment, { ...request, trackInterval: 10 });
  const track = await items(`${tracked}/ranks/2/runs/1/residuals`);
  expect(track.map(({ iteration }) => iteration)).toEqual([0, 10, 20, 25]);
  expect(
    await items(`${await service.sweep(experiment, request)}/ranks/2/runs/best/residuals`),
  ).toEqual([track[3]]);
  expect((await service.get(tracked)).warnings).toMatchObject([{ code: 'runs-not-converged' }]);
});

it.each([
  [{ algorithm: 'pe-nmf', params: { alpha: 1 } }, 'params.beta'],
  [{ algorithm: 'brunett' }, 'algorithm'],
  [{ algorithm: 'mu', params: { theta: 0.1 } }, 'params.theta'],
  [{ weights: { values: matrix.values } }, 'weights'],
  [{ algorithm: 'ls-nmf', weights: { values: w } }, 'weights.values[0]'],
  [{ fixed: { w }, kMin: 2 }, 'kMin'],
  [{ fixed: { w: w.map(([x]) => [-x]) } }, 'fixed.w[0][0]'],
  [{ algorithm: 'convex', fixed: { w } }, 'fixed.w'],
  [{ algorithm: 'semi', holdOut: {} }, 'holdOut'],
  [{ trackInterval: 1, maxIterations: 1e6 }, 'trackInterval'],
])('refuses a sweep with its place (%#)', async (request, field) => {
  const { status, place } = await refusal({ kMax: 4, ...request });
  expect([Math.floor(status / 100), place]).toEqual([4, { field }]);
});

describe('projection', () => {
  it.each(['hals', 'poisson', 'nsNMF', 'offset'])(
    'of a %s fit gives its H back from shuffled features',
    async (algorithm) => {
      const sweep = await service.sweep(experiment, { algorithm, ranks: [3], runs: 1, seed: 1 });
      const fitted = await service.get(`${sweep}/ranks/3/fitted`);
      const rowNames = [...fitted.rowNames.slice(5).toReversed(), 'other'];
      const values = [...fitted.values.slice(5).toReversed(), fitted.values[0]];
      const { body } = await project(
        sweep,
        3,
        await service.upload({ matrix: { ...fitted, rowNames, values } }),
      ).expect(200);
      expect(body).toMatchObject({
        overlap: { shared: 36, model: 41, experiment: 37 },
        warnings: [{ code: 'features-absent' }],
      });
      const scaled = (rows) => rows.flat().map((value) => value / 100);
      expectClose(
        scaled(body.values),
        scaled((await service.get(`${sweep}/ranks/3/h-matrix`)).values),
        1e-4,
      );
    },
  );

  it('names both kinds of ids where none is shared', async () => {
    const sweep = await service.sweep(experiment, { ranks: [2], runs: 1 });
    const other = await service.upload({ matrix: { rowNames: ['TP53'], values: [[1, 2]] } });
    expect((await project(sweep, 2, other).expect(422)).body.detail).toMatch(/"f1".*"TP53"/);
  });
});

describe('consensus signatures', () => {
  it('are medians that leave an outlier out, with H refitted', async () => {
    const exact = await service.upload({ matrix: { values: product(w, h) } });
    const stray = w.map(([a, b], i) => [a, b, Number(i === 7)]);
    const runs = [w, w, w.map((row) => row.toReversed()), w, stray].map((each) => ({ w: each, h }));
    const sweep = await service.sweep(
      exact,
      { runs: runs.flatMap((run, at) => (at < 4 ? [run, run, run, run] : [run])) },
      'sweeps/import',
    );
    const found = await items(`${sweep}/ranks/3/consensus-signatures`);
    expect(found.reduce((sum, { outliers }) => sum + outliers, 0)).toBe(1);
    expect(
      found.filter(({ outliers }) => outliers === 0).map(({ stability }) => stability),
    ).toEqual([1, 1]);
    const values = async (name) =>
      (await service.get(`${sweep}/ranks/3/consensus-${name}-matrix`)).values;
    expectClose(product(await values('w'), await values('h')), product(w, h), 1e-5);
  });
});

describe('"keep": "best"', () => {
  it('drops the other factors, and keeps every statistic', async () => {
    const request = { algorithm: 'offset', kMax: 4, runs: 5, seed: 3, maxIterations: 30 };
    const [all, best] = [
      await service.sweep(experiment, request),
      await service.sweep(experiment, { ...request, keep: 'best' }),
    ];
    for (const path of [
      'opt-k-stats',
      'frob-error',
      'opt-k',
      'w-matrix',
      'ranks/3/consensus',
      'ranks/4/fitted',
      'ranks/4/clusters',
    ]) {
      expect(await service.get(`${best}/${path}`), path).toEqual(
        await service.get(`${all}/${path}`),
      );
    }
    expect(await items(`${best}/h-matrix-list`)).toEqual(await items(`${all}/h-matrix`));
    const dropped = (await items(`${best}/ranks/3/runs`)).find(({ stored }) => !stored);
    expect(
      (await service.http.get(`${best}/ranks/3/h-matrix?run=${dropped.run}`).expect(409)).body.code,
    ).toBe('runs_not_kept');
    const arrays = filesUnder(`${service.data}${best.slice(3)}`).filter((name) =>
      name.endsWith('.npy'),
    );
    expect(arrays).toEqual(['kept-h.npy', 'kept-labels.npy', 'kept-offset.npy', 'kept-w.npy']);
    await service.http.post(`${best}/extend`).send({ runs: 9 }).expect(409);
    await service.http
      .post('/v1/sweeps/merge')
      .send({ sweepIds: [all, best].map((path) => path.split('/')[3]) })
      .expect(409);
  });
});

it('puts the Golub samples with their classes under brunet', async () => {
  const file = (name) => readFileSync(new URL(`../../examples/golub/${name}.tsv`, import.meta.url));
  const { body } = await service.http
    .post('/v1/experiments')
    .attach('matrix', file('matrix'), 'm')
    .attach('samples', file('samples'), 's');
  const sweep = await service.sweep(body, { algorithm: 'brunet', kMax: 3, seed: 1 });
  const samples = await items(`/v1/experiments/${body.id}/samples`);
  await service.http
    .put(`/v1/experiments/${body.id}/samples`)
    .send({ items: samples.map((row) => ({ ...row, type: Object.values(row).slice(1).join() })) })
    .expect(200);
  const [disease] = Object.keys(samples[0]).slice(1);
  expect(38 * (await items(`${sweep}/summary?class=${disease}`))[0].purity).toBeGreaterThanOrEqual(
    36,
  );
  expect(38 * (await items(`${sweep}/summary?class=type`))[1].purity).toBeGreaterThanOrEqual(36);
  expect((await service.http.get(`${sweep}/summary?class=nope`).expect(400)).body.detail).toContain(
    disease,
  );
});
