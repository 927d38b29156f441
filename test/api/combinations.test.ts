import { beforeAll, expect, it } from 'vitest';
import { readReference, useService } from '../support.js';

const service = useService();
const { matrix } = readReference('statistics');
let experiment: { id: string };
beforeAll(async () => {
  experiment = await service.upload({ matrix });
});
const idOf = (path) => path.split('/')[3];
const items = async (path) => (await service.get(path)).items;
const combine = async (path, body) =>
  service.succeeded((await service.http.post(path).send(body).expect(202)).headers.location);
const merge = (...sweeps) => combine('/v1/sweeps/merge', { sweepIds: sweeps.map(idOf) });
const equality = (one, other, query = '') =>
  service.get(`${one}/equality?other=${idOf(other)}&${query}`);

it.each([
  { algorithm: 'hals', holdOut: { folds: 2 } },
  { algorithm: 'affine', init: { method: 'nndsvdar' }, maxIterations: 40 },
  { algorithm: 'poisson', fixed: { h: [matrix.values[0]] } },
])(
  'an extended $algorithm sweep equals the whole one, computes no run twice and outlives its source',
  async (settings) => {
    const part = await service.sweep(experiment, { ...settings, ranks: [3], runs: 2, seed: 5 });
    const before = await items(`${part}/ranks/3/runs`);
    const { headers } = await service.http
      .post(`${part}/extend`)
      .send({ kMin: 2, kMax: 4, runs: 4 })
      .expect(202);
    await service.http.delete(part).expect(204);
    const extended = await service.succeeded(headers.location);
    const whole = await service.sweep(experiment, { ...settings, kMax: 4, runs: 4, seed: 5 });
    const { equal, runs } = await equality(extended, whole, 'runs=all');
    expect([equal, runs.length]).toEqual([true, 12]);
    for (const path of ['opt-k-stats', 'opt-k']) {
      expect(await service.get(`${extended}/${path}`)).toEqual(
        await service.get(`${whole}/${path}`),
      );
    }
    const seconds = (list) => list.slice(0, 2).map((run) => run.seconds);
    expect(seconds(await items(`${extended}/ranks/3/runs`))).toEqual(seconds(before));
  },
);

it('a merge numbers the runs anew, keeps their seeds, and leaves repeats out', async () => {
  const first = await service.sweep(experiment, { ranks: [2, 3], runs: 2, seed: 1 });
  const second = await service.sweep(experiment, { ranks: [3, 4], runs: 2, seed: 2 });
  const longer = await service.sweep(experiment, { ranks: [3], runs: 3, seed: 1 });
  const merged = await merge(first, second, longer);
  expect(await service.get(merged)).toMatchObject({
    spec: { ranks: [2, 3, 4], runs: 5 },
    progress: { done: 9, total: 9 },
    warnings: [{ code: 'repeated-runs' }],
  });
  const runs = await items(`${merged}/ranks/3/runs`);
  expect(runs.map(({ run, seed, seedRun }) => `${run} ${seed} ${seedRun}`)).toEqual([
    '1 1 1',
    '2 1 2',
    '3 2 1',
    '4 2 2',
    '5 1 3',
  ]);
  expect((await equality(merged, longer, 'k=3&run=5&otherRun=3')).equal).toBe(true);
  expect(
    (await service.http.post(`${merged}/extend`).send({ runs: 9 }).expect(409)).body.detail,
  ).toContain('merge');
});

it('refuses to merge other models, and to extend by nothing', async () => {
  const [one, other] = await Promise.all(
    ['hals', 'mu'].map((algorithm) =>
      service.sweep(experiment, { algorithm, ranks: [2], runs: 2 }),
    ),
  );
  const { body } = await service.http
    .post('/v1/sweeps/merge')
    .send({ sweepIds: [one, other].map(idOf) })
    .expect(409);
  expect(body.detail).toContain('different algorithms');
  for (const request of [{}, { runs: 1 }])
    await service.http.post(`${one}/extend`).send(request).expect(400);
  const table = await items(`/v1/summaries?sweeps=${idOf(one)},${idOf(other)}&k=2`);
  expect(table.map(({ algorithm }) => algorithm)).toEqual(['hals', 'mu']);
  expect(table[0]).toEqual((await items(`${one}/summary`))[0]);
});

it('equality is exact unless given a tolerance', async () => {
  const [one, other] = await Promise.all(
    [1, 2].map((seed) => service.sweep(experiment, { ranks: [2], runs: 3, seed })),
  );
  expect(await equality(one, other)).toMatchObject({
    equal: false,
    reason: expect.stringContaining('rank 2'),
  });
  expect(await equality(one, other, 'tolerance=0.05')).toMatchObject({ equal: true, reason: null });
  const wider = await service.sweep(experiment, { ranks: [2, 3], runs: 3, seed: 1 });
  expect((await equality(one, wider)).reason).toContain('different ranks');
  expect((await equality(one, wider, 'k=2&runs=all')).equal).toBe(true);
});
