import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { matrixFromJson } from '@ranksweep/matrix';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openStore } from '../src/index.js';

const VALUES = [
  [1, 0, 2],
  [0, 3, 4],
];
const RUN = { k: 1, run: 1, iterations: 5, stopReason: 'converged', objective: 1, frobError: 0.5 };
const factors = (value) => ({ w: Float32Array.of(value, 2), h: Float32Array.of(3, 4, 5) });

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'rs-store-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function filled(storage = 'dense') {
  const folder = scratch();
  const store = openStore(folder);
  const experiment = await store.experiments.create(
    'x',
    matrixFromJson({ values: VALUES }, { storage }),
  );
  const spec = { ranks: [1], runs: 1, algorithm: 'hals', device: 'auto' };
  const sweep = await store.sweeps.create({
    experiment,
    spec,
    plan: [[{ k: 1, run: 1 }]],
    warnings: [],
  });
  return { folder, store, experiment, sweep };
}

it.each(['dense', 'sparse'])('gives a %s matrix back', async (storage) => {
  const { folder, experiment } = await filled(storage);
  const { experiments } = openStore(folder);
  expect(await experiments.readMatrix(await experiments.get(experiment.id))).toEqual(
    matrixFromJson({ values: VALUES }, { storage }).matrix,
  );
});

describe('of writers at once, the first wins', () => {
  it('a batch, and the others leave no file', async () => {
    const { folder, store, sweep } = await filled();
    const won = await Promise.all(
      [0, 1, 2].map((n) => store.runs.writeBatch(sweep, 0, [RUN], factors(n))),
    );
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await store.runs.readFactor(sweep, await store.runs.list(sweep), 'w')).toEqual(
      factors(won.indexOf(true)).w,
    );
    expect(readdirSync(join(folder, 'sweeps', sweep.id, 'batches'))).toHaveLength(3);
  });

  it('the outcome', async () => {
    const { store, sweep } = await filled();
    expect(await store.sweeps.listUnfinished()).toEqual([sweep.id]);
    const endings = [
      { status: 'cancelled' },
      { status: 'failed', error: { code: 'x', detail: 'y' } },
    ];
    const [first, second] = await Promise.all(
      endings.map((end) => store.sweeps.finish(sweep, end)),
    );
    expect([second, await store.sweeps.readOutcome(sweep)]).toEqual([first, first]);
    expect(await store.sweeps.listUnfinished()).toEqual([]);
  });
});

it('does not bring a deleted sweep back for a late batch', async () => {
  const { folder, store, sweep } = await filled();
  await store.sweeps.delete(sweep.id);
  await expect(store.runs.writeBatch(sweep, 0, [RUN], factors(1))).rejects.toHaveProperty(
    'code',
    'sweep_not_found',
  );
  expect(readdirSync(join(folder, 'sweeps'))).toEqual([]);
});

it('tidies a creation that was cut off, and nothing else', async () => {
  const { folder, store, experiment } = await filled();
  const id = store.experiments.newId();
  cpSync(
    join(folder, 'experiments', experiment.id, 'values.npy'),
    join(folder, 'experiments', id, 'values.npy'),
  );
  writeFileSync(join(folder, 'changing/experiments', id), '');
  expect((await store.experiments.list({ limit: 9 })).items).toHaveLength(1);
  await store.tidy(Date.now() + 60_000);
  expect(readdirSync(join(folder, 'experiments'))).toEqual([experiment.id]);
});

describe('a changed file gives an error, never a number', () => {
  const edit = (change) => (path) =>
    writeFileSync(path, change(readFileSync(path, 'latin1')), 'latin1');

  it.each([
    ['values.npy', edit((text) => `${text.slice(0, -1)}\x7f`), 'store_damaged'],
    ['values.npy', edit((text) => text.replace('(2, 3)', '(3, 2)')), 'store_damaged'],
    ['values.npy', (path) => truncateSync(path, 130), 'store_damaged'],
    ['values.npy', rmSync, 'store_damaged'],
    ['experiment.json', edit((text) => text.replace('"rows":2', '"rows":1')), 'store_damaged'],
    [
      'experiment.json',
      edit((text) => text.replace('"format":1', '"format":99')),
      'store_version_unsupported',
    ],
  ])('%s, case %#', async (name, damage, code) => {
    const { folder, store, experiment } = await filled();
    damage(join(folder, 'experiments', experiment.id, name));
    const read = store.experiments
      .get(experiment.id)
      .then((record) => store.experiments.readMatrix(record));
    await expect(read).rejects.toHaveProperty('code', code);
  });
});
