import { expect, it } from 'vitest';
import { expectClose, product, useService } from '../support.js';

const service = useService();
const post = (body) => service.http.post('/v1/experiments/synthetic').send(body);
const make = async (body) => (await post(body).expect(201)).body;
const values = async ({ id }, path = 'matrix') =>
  (await service.get(`/v1/experiments/${id}/${path}`)).values;
const mean = (list) => list.reduce((a, b) => a + b) / list.length;

it('makes blocks with their true factors, classes and offsets', async () => {
  const exact = await make({ rows: 50, classSizes: [5, 5, 8], noiseSd: 0, offsetSd: 2 });
  const rows = async (kind) => (await service.get(`/v1/experiments/${exact.id}/${kind}`)).items;
  const [w, h, features] = [
    await values(exact, 'true-w-matrix'),
    await values(exact, 'true-h-matrix'),
    await rows('features'),
  ];
  expectClose(
    await values(exact),
    product(w, h).map((row, i) => row.map((x) => x + features[i].offset)),
    1e-6,
  );
  expect((await rows('samples')).map((row) => row.class[1]).join('')).toBe('111112222233333333');
  expect(features.map((row) => row.class)).toEqual(
    w.map((row) => `S${row.findIndex(Boolean) + 1}`),
  );
  const { seed } = exact.origin.synthetic;
  expect(
    await values(await make({ rows: 50, classSizes: [5, 5, 8], noiseSd: 0, offsetSd: 2, seed })),
  ).toEqual(await values(exact));
});

it('finds the rank and the classes of noisy blocks, and adds noise to that fit', async () => {
  const noisy = await make({ rows: 300, columns: 60, k: 4, seed: 1 });
  const sweep = await service.sweep(noisy, { kMax: 7, seed: 1 });
  expect(await service.get(`${sweep}/opt-k`)).toMatchObject({
    recommended: 4,
    stable: true,
    atEdge: false,
  });
  expect((await service.get(`${sweep}/summary?class=class`)).items[2]).toMatchObject({
    purity: 1,
    entropy: 0,
  });
  const distribution = { name: 'uniform', min: 2, max: 3 };
  const again = await make({ kind: 'fitted', sweepId: sweep.split('/')[3], distribution });
  const fitted = (await service.get(`${sweep}/ranks/4/fitted`)).values.flat();
  const noise = (await values(again)).flat().map((value, at) => value - fitted[at]);
  expectClose([Math.min(...noise), mean(noise), Math.max(...noise)], [2, 2.5, 3], 0.01);
});

it.each([
  [{ name: 'normal', mean: -1, sd: 2 }, -1, 4],
  [{ name: 'lognormal', sd: 0.5 }, 1.1331, 0.3647],
  [{ name: 'exponential', rate: 2 }, 0.5, 0.25],
  [{ name: 'gamma', shape: 3, scale: 2 }, 6, 12],
  [{ name: 'beta', alpha: 2, beta: 6 }, 0.25, 0.0208],
  [{ name: 'poisson', mean: 30 }, 30, 30],
  [{ name: 'binomial', size: 20, probability: 0.3 }, 6, 4.2],
  [{ name: 'negative-binomial', mean: 10, size: 4 }, 10, 35],
])('draws from %j', async (distribution, expected, variance) => {
  const draws = (
    await values(await make({ kind: 'random', rows: 300, columns: 200, distribution, seed: 1 }))
  ).flat();
  expectClose(
    [mean(draws) / expected, mean(draws.map((x) => (x - expected) ** 2)) / variance],
    [1, 1],
    0.04,
  );
});

it.each([
  [{ rows: 10 }, 400],
  [{ rows: 2, columns: 9, k: 3 }, 400],
  [{ kind: 'random', rows: 2, columns: 2, distribution: { name: 'normal', rate: 1 } }, 400],
  [{ kind: 'random', rows: 1e6, columns: 1e6 }, 413],
  [{ kind: 'random', rows: 2, columns: 2, distribution: { name: 'lognormal', mean: 1e4 } }, 422],
])('refuses %j', (body, status) => post(body).expect(status));
