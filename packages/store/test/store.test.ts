import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { matrixFromJson } from '@ranksweep/matrix';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { hasS3, pointAtS3, useS3 } from '../../../test/s3.js';
import { storeFailure } from '../src/errors.js';
import { FolderBlobs } from '../src/folder-blobs.js';
import { S3Blobs } from '../src/s3-blobs.js';
import { Store } from '../src/store.js';

const VALUES = [
  [1, 0, 2],
  [0, 3, 4],
];
const RUN = { k: 1, run: 1, iterations: 5, stopReason: 'converged', objective: 1, frobError: 0.5 };
const factors = (value) => ({ w: Float32Array.of(value, 2), h: Float32Array.of(3, 4, 5) });
if (hasS3) useS3();

const MEDIA = {
  folder() {
    const folder = mkdtempSync(join(tmpdir(), 'rs-store-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    return new FolderBlobs(folder);
  },
  s3: () => new S3Blobs(`s3://lab/${randomUUID()}`),
};

describe.each(Object.keys(MEDIA))('on %s', (medium) => {
  beforeEach(({ skip }) => skip(medium === 's3' && !hasS3, 'needs minio'));

  async function filled(storage = 'dense') {
    const blobs = MEDIA[medium]();
    const store = new Store(blobs);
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
    return { blobs, store, experiment, sweep };
  }

  it.each(['dense', 'sparse'])('gives a %s matrix back', async (storage) => {
    const { blobs, experiment } = await filled(storage);
    const { experiments } = new Store(blobs);
    expect(await experiments.readMatrix(await experiments.get(experiment.id))).toEqual(
      matrixFromJson({ values: VALUES }, { storage }).matrix,
    );
  });

  it('keeps a large blob, copies it and reads a part', async () => {
    const blobs = MEDIA[medium]();
    const bytes = randomBytes(2 ** 24 + 1000);
    await blobs.write('a/large', [bytes.subarray(0, 7), bytes.subarray(7)]);
    expect([await blobs.copy('a/large', 'b/copy'), await blobs.copy('a/none', 'b/none')]).toEqual([
      true,
      false,
    ]);
    await blobs.removeAll('a');
    const part = Buffer.alloc(500);
    expect(await blobs.readInto('b/copy', 2 ** 24 - 100, part)).toBe(true);
    expect(part).toEqual(bytes.subarray(2 ** 24 - 100, 2 ** 24 + 400));
    expect(await blobs.readInto('b/copy', bytes.length - 1, part)).toBe(false);
    expect(await blobs.has('a/large')).toBe(false);
  });

  it('lists newest first, a page at a time, and each project alone', async () => {
    const { store, experiment } = await filled();
    const add = async (project) =>
      (await store.of(project).experiments.create('x', matrixFromJson({ values: VALUES }))).id;
    const ids = [experiment.id, await add(), await add()].reverse();
    const foreign = await add('other');
    const first = await store.experiments.list({ limit: 2 });
    const second = await store.experiments.list({ limit: 2, cursor: first.nextCursor });
    expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids);
    expect([second.nextCursor, await store.experiments.has(foreign)]).toEqual([null, false]);
    expect((await store.ofEveryProject()).map(({ project }) => project)).toEqual([
      'default',
      'other',
    ]);
  });

  describe('of writers at once, the first wins', () => {
    it('a batch, and the others leave no file', async () => {
      const { blobs, store, sweep } = await filled();
      const won = await Promise.all(
        [0, 1, 2].map((n) => store.runs.writeBatch(sweep, 0, [RUN], factors(n))),
      );
      expect(won.filter(Boolean)).toHaveLength(1);
      expect(await store.runs.readFactor(sweep, await store.runs.list(sweep), 'w')).toEqual(
        factors(won.indexOf(true)).w,
      );
      expect(await blobs.list(`sweeps/${sweep.id}/batches`)).toHaveLength(3);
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

    it('an idempotency key, which a failure frees', async () => {
      const { store } = await filled();
      const made = [];
      const claim = (create) => {
        const id = store.sweeps.newId();
        return store.claims.once('key', {
          fingerprint: 'f',
          id,
          create: () => create(id),
          exists: async (other) => made.includes(other),
        });
      };
      await expect(claim(() => Promise.reject(new Error('refused')))).rejects.toThrow('refused');
      const ids = await Promise.all([0, 1, 2].map(() => claim(async (id) => made.push(id))));
      expect([made.length, ...ids]).toEqual([1, made[0], made[0], made[0]]);
    });
  });

  it('does not bring a deleted sweep back for a late batch', async () => {
    const { blobs, store, sweep } = await filled();
    await store.sweeps.delete(sweep.id);
    await expect(store.runs.writeBatch(sweep, 0, [RUN], factors(1))).rejects.toHaveProperty(
      'code',
      'sweep_not_found',
    );
    expect(await blobs.list('sweeps')).toEqual([]);
  });

  it('tidies a creation that was cut off, and nothing else', async () => {
    const { blobs, store, experiment } = await filled();
    const id = store.experiments.newId();
    await blobs.copy(`experiments/${experiment.id}/values.npy`, `experiments/${id}/values.npy`);
    await blobs.write(`changing/experiments/${id}`, []);
    expect((await store.experiments.list({ limit: 9 })).items).toHaveLength(1);
    await store.tidy(Date.now() + 60_000);
    expect(await blobs.list('experiments')).toEqual([experiment.id]);
  });

  it.each([
    ['values.npy', (text) => `${text.slice(0, -1)}\x7f`, 'store_damaged'],
    ['values.npy', (text) => text.replace('(2, 3)', '(3, 2)'), 'store_damaged'],
    ['values.npy', (text) => text.slice(0, 130), 'store_damaged'],
    ['values.npy', () => undefined, 'store_damaged'],
    ['experiment.json', (text) => text.replace('"rows":2', '"rows":1'), 'store_damaged'],
    [
      'experiment.json',
      (text) => text.replace('"format":1', '"format":99'),
      'store_version_unsupported',
    ],
  ])('a changed %s gives an error, never a number: case %#', async (name, change, code) => {
    const { blobs, store, experiment } = await filled();
    const key = `experiments/${experiment.id}/${name}`;
    const changed = change((await blobs.read(key)).toString('latin1'));
    await (changed ? blobs.write(key, [Buffer.from(changed, 'latin1')]) : blobs.remove(key));
    const read = store.experiments
      .get(experiment.id)
      .then((record) => store.experiments.readMatrix(record));
    await expect(read).rejects.toHaveProperty('code', code);
  });
});

it('takes over an idempotency key whose process died', async () => {
  const blobs = MEDIA.folder();
  const store = new Store(blobs);
  const creation = (create) => ({
    fingerprint: 'f',
    id: store.sweeps.newId(),
    create,
    exists: async () => false,
  });
  // Its heartbeat never fires.
  vi.useFakeTimers({ toFake: ['setInterval'] });
  await new Promise((began) =>
    store.claims.once(
      'key',
      creation(() => new Promise(began)),
    ),
  );
  vi.useRealTimers();
  const second = creation(async () => undefined);
  expect(await store.claims.once('key', second)).toBe(second.id);
});

it('sees a new entry in a long list that it has kept', async () => {
  const blobs = MEDIA.folder();
  await Promise.all(Array.from({ length: 300 }, (_, at) => blobs.write(`list/b${at}`, [])));
  await new Promise((resolve) => setTimeout(resolve, 2100));
  expect(await blobs.list('list', { limit: 1 })).toEqual(['b0']);
  await blobs.write('list/a', []);
  expect(await blobs.list('list', { limit: 1 })).toEqual(['a']);
});

it.skipIf(!hasS3)('refuses a missing bucket (needs minio)', async () => {
  await new Store(MEDIA.s3()).checkWritable();
  await expect(new Store(new S3Blobs('s3://none')).checkWritable()).rejects.toThrow('NoSuchBucket');
});

it('refuses an S3 server without conditional writes', async () => {
  const acceptsAll = createServer((request, reply) =>
    request.resume().on('end', () => reply.end()),
  );
  await once(acceptsAll.listen(0, '127.0.0.1'), 'listening');
  const former = process.env.AWS_ENDPOINT_URL;
  onTestFinished(() => {
    acceptsAll.close();
    pointAtS3(former);
  });
  pointAtS3(`http://127.0.0.1:${acceptsAll.address().port}`);
  await expect(new Store(MEDIA.s3()).checkWritable()).rejects.toThrow('If-None-Match');
});

it.skipIf(process.platform !== 'linux')('words a full disk', async () => {
  const error = await (await import('node:fs/promises'))
    .writeFile('/dev/full', 'x')
    .catch((e) => e);
  expect(storeFailure(error, 'sweeps/x').toProblem()).toMatchObject({
    status: 507,
    code: 'store_full',
  });
});
