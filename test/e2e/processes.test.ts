// The API and the workers as separate processes, on each queue back end.
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { openQueueServer } from '@ranksweep/queue';
import { describe, expect, it, onTestFinished } from 'vitest';
import { golub, ranksweep, readyUrl, scratchFolder } from '../../apps/cli/test/support.js';
import { clientOf, digestOf, ENDLESS, filesUnder, logger } from '../support.js';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
const MATRIX = readFileSync(golub('matrix'));
/** Enough work for a batch on each of two workers. */
const SHARED = {
  kMax: 6,
  runs: 10,
  seed: 5,
  algorithm: 'mu',
  stop: { rule: 'iterations' },
  maxIterations: 800,
};
const patiently = (read) => expect.poll(read, { timeout: 90_000, interval: 20 });

async function cluster(queue, data = scratchFolder()) {
  const server = await openQueueServer({ queue }, logger);
  onTestFinished(() => server.close());
  const env = {
    RANKSWEEP_DATA: data,
    [queue === 'redis' ? 'REDIS_URL' : 'RANKSWEEP_POSTGRES_URL']: server.address.url,
  };
  const api = ranksweep(['api'], env);
  const client = clientOf(await readyUrl(api.child));
  const workers = async () => (await client.get('/v1/workers')).items;
  return {
    ...client,
    api,
    data,
    server,
    workers,
    async addWorker(threads = 1) {
      const worker = ranksweep(['worker'], {
        ...env,
        RANKSWEEP_THREADS: String(threads),
        LOG_LEVEL: 'debug',
      });
      let log = '';
      worker.child.stdout.on('data', (text) => {
        log += text;
      });
      await patiently(async () => (await workers()).map(({ pid }) => pid)).toContain(
        worker.child.pid,
      );
      return { ...worker, log: () => log };
    },
    digest: (sweep) => digestOf(client, sweep),
  };
}

async function stop({ child, ended }, signal = 'SIGTERM') {
  child.kill(signal);
  return (await ended).code;
}

describe.for(['redis', 'postgres'])('on %s', (queue) => {
  const test = it.skipIf(queue === 'redis' && !hasRedis);

  test('one seed gives the same bits with one thread or two, and one worker or two', async () => {
    const service = await cluster(queue);
    const experiment = await service.upload(MATRIX);
    const digests = async () => [
      await service.digest(await service.sweep(experiment, SHARED)),
      await service.digest(await service.sweep(experiment, { kMax: 5, seed: 5 })),
    ];
    const wide = await service.addWorker(2);
    const expected = await digests();
    expect(await stop(wide)).toBe(0);
    const first = await service.addWorker();
    expect(await digests()).toEqual(expected);
    const second = await service.addWorker();
    const before = first.log().length;
    expect(await digests()).toEqual(expected);
    for (const log of [first.log().slice(before), second.log()])
      expect(log).toContain('Stored a batch');
  });

  test('a sweep outlives its solver process, its worker, the API and the queue', async () => {
    const service = await cluster(queue);
    const experiment = await service.upload(MATRIX);
    const worker = await service.addWorker();
    const finished = await service.sweep(experiment, SHARED);
    const expected = await service.digest(finished);
    const began = (sweep) =>
      patiently(worker.log).toMatch(new RegExp(`${sweep.split('/').at(-1)}.*Began a batch`));

    const crashed = await service.submit(experiment, SHARED);
    await began(crashed);
    process.kill(Number(/"solverPid":(\d+)/.exec(worker.log())[1]), 'SIGKILL');
    expect(await service.digest(await service.succeeded(crashed))).toBe(expected);
    expect(worker.log()).toContain('was ended by SIGKILL');

    const orphaned = await service.submit(experiment, SHARED);
    await began(orphaned);
    await Promise.all([stop(worker, 'SIGKILL'), stop(service.api, 'SIGKILL')]);
    await service.server.close();
    const stamps = () =>
      filesUnder(service.data)
        .filter((file) => file.includes(finished.split('/').at(-1)))
        .map((file) => statSync(join(service.data, file)).mtimeMs);
    const before = stamps();

    const restarted = await cluster(queue, service.data);
    expect(await restarted.get(orphaned)).toMatchObject({
      status: 'queued',
      warnings: [{ code: 'no-worker' }],
    });
    await restarted.addWorker();
    expect(await restarted.digest(await restarted.succeeded(orphaned))).toBe(expected);
    expect(await restarted.digest(finished)).toBe(expected);
    expect(stamps()).toEqual(before);
  });

  test('a cancel reaches a worker in another process', async () => {
    const service = await cluster(queue);
    const experiment = await service.upload(MATRIX);
    await service.addWorker();
    const endless = await service.submit(experiment, ENDLESS);
    await patiently(async () => (await service.get(endless)).status).toBe('running');
    await service.http.post(`${endless}/cancel`).expect(200);
    await service.sweep(experiment, { kMax: 2 });
    expect((await service.get(endless)).status).toBe('cancelled');
  });
});
