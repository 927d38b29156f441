import { beforeAll, describe, expect, it } from 'vitest';
import {
  ENDLESS,
  expectClose,
  filesUnder,
  product,
  readReference,
  useService,
} from '../support.js';

const service = useService();
const updates = readReference('updates');
let experiment: { id: string };
beforeAll(async () => {
  experiment = await service.upload({ matrix: updates.matrix });
});
const samples = updates.matrix.values[0].length;

it('records every default, and repeats a sweep from its spec', async () => {
  const first = await service.sweep(experiment, { kMax: 3 });
  const { spec, progress } = await service.get(first);
  expect(spec).toMatchObject({
    kMin: 2,
    ranks: [2, 3],
    runs: 10,
    algorithm: 'hals',
    device: 'auto',
    stop: { rule: 'gradient' },
    init: { method: 'random' },
  });
  expect(progress).toEqual({ done: 20, total: 20 });
  const { kMin: _min, kMax: _max, ...request } = spec;
  const second = await service.sweep(experiment, request);
  expect(await service.get(`${second}/h-matrix-list`)).toEqual(
    await service.get(`${first}/h-matrix-list`),
  );
});

it.each(updates.cases.filter(({ algorithm }) => ['mu', 'brunet'].includes(algorithm)))(
  'gives the fit of R for $algorithm after $iterations iterations',
  async ({ algorithm, iterations, fitted }) => {
    const init = { method: 'given', w: updates.w, h: updates.h };
    const request = { algorithm, init, maxIterations: iterations, stop: { rule: 'iterations' } };
    const rank = `${await service.sweep(experiment, request)}/ranks/${updates.h.length}`;
    const [w, h] = [await service.get(`${rank}/w-matrix`), await service.get(`${rank}/h-matrix`)];
    const scaled = (rows) => rows.flat().map((value) => value / Math.max(...fitted.flat()));
    expectClose(scaled(product(w.values, h.values)), scaled(fitted), 1e-4);
  },
);

it('takes one run and k = 1, with null for what is undefined', async () => {
  const sweep = await service.sweep(experiment, { ranks: [1, 2], runs: 1 });
  const { items } = await service.get(`${sweep}/opt-k-stats`);
  for (const row of items)
    expect(row).toMatchObject({ min: expect.any(Number), sd: null, meanAmariDist: null });
  expect(items).toHaveLength(2);
});

it('gives all-zero rows and columns zero loadings, in place', async () => {
  const values = [
    [1, 0, 2, 5],
    [0, 0, 0, 0],
    [3, 0, 1, 1],
    [2, 0, 2, 7],
  ];
  const sweep = await service.sweep(await service.upload({ matrix: { values } }), { kMax: 2 });
  expect((await service.get(`${sweep}/ranks/2/w-matrix`)).values[1]).toEqual([0, 0]);
  expect((await service.get(`${sweep}/ranks/2/h-matrix`)).values.map((row) => row[1])).toEqual([
    0, 0,
  ]);
});

describe('a bad request', () => {
  async function expectRefusal(id, request, problem) {
    const before = filesUnder(service.data);
    const { body } = await service.http.post(`/v1/experiments/${id}/sweeps`).send(request);
    expect(body).toMatchObject(problem);
    expect(filesUnder(service.data)).toEqual(before);
  }

  it.each([
    [{ kMax: samples + 1 }, 422, 'rank_too_large', 'kMax', `${samples} samples`],
    [{ kMax: 3, rnus: 5 }, 400, 'unknown_field', 'rnus', 'runs'],
    [{ kMax: 3, params: { gamma: 1 } }, 400, 'unknown_field', 'params.gamma', 'l1W'],
    [{ kMax: 3, algorithm: 'mu', params: { l1W: 1 } }, 400, 'invalid_request', 'params.l1W', 'mu'],
    [{ kMin: 4, kMax: 3 }, 400, 'invalid_request', 'kMin', 'above kMax'],
    [{ kMax: 3, runs: 20_000 }, 422, 'sweep_too_large', 'runs', 'RANKSWEEP_MAX_RUNS'],
    [
      { init: { method: 'given', w: [[1]], h: [[1]] } },
      422,
      'invalid_factors',
      'init.w',
      'features',
    ],
    [{ kMax: 3, device: 'cuda' }, 409, 'device_unavailable', 'device', 'no GPU worker'],
  ])('%j is refused, and nothing is stored', (request, status, code, field, cause) =>
    expectRefusal(experiment.id, request, {
      status,
      code,
      place: { field },
      detail: expect.stringContaining(cause),
    }),
  );

  it.each([
    ['-3', 'negative_values'],
    ['NA', 'missing_values'],
  ])('on a matrix with %s names the cell', async (value, code) => {
    const { id } = await service.upload(`id,a,b\nx,1,2\ny,${value},4\n`);
    const detail = expect.stringContaining('row 2 ("y"), column 1 ("a")');
    await expectRefusal(id, { kMax: 2, algorithm: 'mu' }, { status: 422, code, detail });
  });

  it('on a rank that only the all-zero lines make room for is refused at once', async () => {
    const { id } = await service.upload({
      matrix: {
        values: [
          [1, 0, 2],
          [3, 0, 1],
          [2, 0, 7],
        ],
      },
    });
    await expectRefusal(id, { kMax: 3 }, { status: 422, code: 'rank_too_large' });
  });
});

describe('a running sweep', () => {
  async function running() {
    const path = await service.submit(experiment, ENDLESS);
    await expect
      .poll(async () => (await service.get(path)).status, { timeout: 30_000 })
      .toBe('running');
    return path;
  }

  it('has no results yet, leaves the API free, and frees its worker when cancelled', async () => {
    const path = await running();
    expect((await service.http.get(`${path}/opt-k-stats`).expect(409)).body.code).toBe(
      'sweep_not_finished',
    );
    expect(await service.get('/healthz')).toEqual({ status: 'ok' });
    expect((await service.get(`${path}?wait=0.05`)).status).toBe('running');

    const waiting = service.get(`${path}?wait=60`);
    const events = await fetch(`${service.url}${path}/events`);
    for (const _ of [1, 2]) await service.http.post(`${path}/cancel`).expect(200);
    expect((await waiting).status).toBe('cancelled');
    const statuses = [...(await events.text()).matchAll(/^data: (.*)$/gm)].map(
      ([, data]) => JSON.parse(data).status,
    );
    expect([statuses[0], statuses.at(-1)]).toEqual(['running', 'cancelled']);

    const next = await service.sweep(experiment, { kMax: 2 });
    await service.http.post(`${next}/cancel`).expect(409);
  });

  it('leaves no file when deleted', async () => {
    const path = await running();
    await service.http.delete(path).expect(204);
    await service.sweep(experiment, { kMax: 2 });
    await service.http.get(path).expect(404);
    expect(
      filesUnder(service.data).filter((file) => file.includes(path.split('/').at(-1))),
    ).toEqual([]);
  });
});
