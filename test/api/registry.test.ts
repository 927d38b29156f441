import { expect, it } from 'vitest';
import { readReference, useService } from '../support.js';

const service = useService();
const names = async (path) =>
  (await service.get(`/v1/registry/${path}`)).items.map(({ name }) => name);
const entry = (path) => service.get(`/v1/registry/${path}`);

it('lists each kind, and filters by text', async () => {
  const { distances, linkages } = readReference('clustering');
  expect(await names('distances')).toEqual(expect.arrayContaining(Object.keys(distances)));
  expect(await names('linkages')).toEqual(Object.keys(linkages));
  expect(await names('starts')).toContain('nndsvdar');
  expect(await names('stop-rules')).toContain('connectivity');
  expect(await names('algorithms?q=OFFSET')).toEqual(['affine', 'offset']);
  expect((await entry('palettes/viridis')).colors.at(-1)).toBe('#fde725');
  await service.http.get('/v1/registry/colours').expect(400);
});

it('looks up in any case, by alias and by prefix, and suggests on a miss', async () => {
  expect(await entry('algorithms/NSnmf')).toMatchObject({
    name: 'nsNMF',
    devices: ['cpu', 'cuda'],
    parameters: { properties: { theta: { default: 0.5, maximum: 1 } } },
  });
  expect((await entry('algorithms/snmf%2Fl')).name).toBe('snmf/l');
  expect((await entry('algorithms/pe')).parameters.required).toEqual(['alpha', 'beta']);
  expect((await entry('distances/corr')).name).toBe('pearson');
  const miss = async (name) =>
    (await service.http.get(`/v1/registry/algorithms/${name}`).expect(404)).body.detail;
  expect(await miss('snmf')).toContain('snmf/r, snmf/l');
  expect(await miss('brunnet')).toContain('nearest names are brunet');
});

it('saves, uses, changes and deletes a preset', async () => {
  const path = '/v1/registry/algorithms/Smooth';
  const preset = {
    algorithm: 'nsnmf',
    params: { theta: 0.7 },
    stop: { checks: 3 },
    init: { method: 'nndsvda' },
  };
  await service.http.put(path).send(preset).expect(200);
  const experiment = await service.upload({ matrix: readReference('updates').matrix });
  const sweep = await service.sweep(experiment, {
    algorithm: 'smooth',
    ranks: [2],
    stop: { interval: 2 },
  });
  const spec = {
    ...{ algorithm: 'nsNMF', preset: 'Smooth', params: { theta: 0.7 }, init: preset.init, runs: 1 },
    stop: { rule: 'connectivity', checks: 3, interval: 2 },
  };
  await service.http.put(path).send({ algorithm: 'mu' }).expect(200);
  expect(await entry('algorithms/smo')).toMatchObject({
    builtIn: false,
    algorithm: { name: 'mu' },
  });
  await service.http.delete(path).expect(204);
  await service.http.delete(path).expect(404);
  expect((await service.get(sweep)).spec).toMatchObject(spec);
});

it('keeps built-in entries, and refuses presets that could not run', async () => {
  const put = (path, body = { algorithm: 'mu' }) =>
    service.http.put(`/v1/registry/${path}`).send(body);
  await put('algorithms/HALS').expect(409);
  await put('palettes/mine').expect(409);
  await service.http.delete('/v1/registry/algorithms/brunet').expect(409);
  await put('algorithms/..%2Fup').expect(400);
  await put('algorithms/mine', { algorithm: 'mu', params: { theta: 1 } }).expect(400);
  expect(await names('algorithms')).not.toContain('mine');
});
