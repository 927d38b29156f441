// Seeded faults during sweeps. `npm run soak` makes 100; RANKSWEEP_SEED chooses them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '@ranksweep/analysis';
import { Redis } from 'ioredis';
import { expect, it, onTestFinished } from 'vitest';
import {
  golub,
  ranksweep,
  readyUrl,
  scratchFolder,
  waitForLine,
} from '../../apps/cli/test/support.js';
import { clientOf, digestOf, ENDLESS } from '../support.js';
import { has } from '../tools.js';

const SWEEP = {
  kMax: 6,
  runs: 10,
  seed: 5,
  algorithm: 'mu',
  stop: { rule: 'iterations' },
  maxIterations: 800,
};
const hasRedis = has('redis-server', '--version');
const patiently = (read) => expect.poll(read, { timeout: 90_000, interval: 10 });

/** Redis, an API and two workers, each of which can be killed and started again. */
async function cluster() {
  const [data, sockets] = [scratchFolder(), scratchFolder()];
  const path = join(sockets, 'redis');
  const env = {
    RANKSWEEP_DATA: data,
    REDIS_URL: `redis://localhost?path=${encodeURIComponent(path)}`,
    RANKSWEEP_THREADS: '1',
    LOG_LEVEL: 'debug',
  };
  const state = { data, path, lines: [], children: {} };
  async function worker() {
    const { child } = ranksweep(['worker'], env);
    let rest = '';
    child.stdout.on('data', (text) => {
      const lines = (rest + text).split('\n');
      rest = lines.pop();
      state.lines.push(...lines.map((line) => JSON.parse(line)));
    });
    await readyUrl(child);
    return child;
  }
  const starts = {
    async redis() {
      const child = spawn('redis-server', [
        '--port',
        '0',
        '--unixsocket',
        path,
        '--dir',
        sockets,
        '--appendonly',
        'yes',
      ]);
      onTestFinished(() => child.kill('SIGKILL'));
      await waitForLine(child, /ready to accept/i);
      return child;
    },
    async api() {
      const { child } = ranksweep(['api'], { ...env, LOG_LEVEL: 'info' });
      state.client = clientOf(await readyUrl(child));
      return child;
    },
    first: worker,
    second: worker,
  };
  state.restart = async (names, signal = 'SIGKILL') => {
    const alive = names.map((name) => state.children[name]).filter(Boolean);
    await Promise.all(alive.map((child) => child.kill(signal) && once(child, 'exit')));
    if (names.includes('redis')) state.children.redis = await starts.redis();
    await Promise.all(
      names
        .filter((name) => name !== 'redis')
        .map(async (name) => Object.assign(state.children, { [name]: await starts[name]() })),
    );
  };
  await state.restart(Object.keys(starts));
  state.settle = () =>
    patiently(async () =>
      (await state.client.get('/v1/workers')).items.map(({ pid }) => pid).sort(),
    ).toEqual([state.children.first.pid, state.children.second.pid].sort());
  state.killSolver = (pid) =>
    process.kill(
      state.lines.findLast((line) => line.pid === pid && line.solverPid).solverPid,
      'SIGKILL',
    );
  state.began = (sweep) =>
    state.lines.filter(({ msg, sweepId }) => msg === 'Began a batch' && sweep.endsWith(sweepId));
  return state;
}

const nameOf = ({ children }, pid) => (children.first.pid === pid ? 'first' : 'second');

/** Each gets the process id of a worker that has a batch in hand. */
const FAULTS = {
  'the solver is killed': (state, pid) => state.killSolver(pid),
  'a worker is killed': (state, pid) => state.restart([nameOf(state, pid)]),
  'a worker is stopped': (state, pid) => state.restart([nameOf(state, pid)], 'SIGTERM'),
  'the API is killed': (state) => state.restart(['api']),
  'everything is killed': (state) => state.restart(Object.keys(state.children)),
  'Redis restarts': (state) => state.restart(['redis']),
  async 'Redis is emptied'({ path }) {
    const redis = new Redis({ path });
    await redis.flushall();
    redis.disconnect();
  },
};
const NAMES = Object.keys(FAULTS);
const COUNT = Number(process.env.RANKSWEEP_FAULTS ?? NAMES.length);

it.skipIf(!hasRedis)(
  `after ${COUNT} faults, each sweep has the same bits, and no stored batch was begun again`,
  async () => {
    const random = seededRandom(Number(process.env.RANKSWEEP_SEED ?? 1));
    const state = await cluster();
    await state.settle();
    const experiment = await state.client.upload(readFileSync(golub('matrix')));
    const calm = await state.client.sweep(experiment, SWEEP);
    const expected = await digestOf(state.client, calm);
    const { createdAt, finishedAt } = await state.client.get(calm);
    const duration = Date.parse(finishedAt) - Date.parse(createdAt);
    for (let fault = 0; fault < COUNT; fault++) {
      const name = NAMES[fault % NAMES.length];
      const sweep = await state.client.submit(experiment, SWEEP);
      await patiently(() => state.began(sweep).length).toBeGreaterThan(0);
      // The first round strikes in time for certain; later ones also meet the statistics and the end.
      await sleep(random() * duration * (fault < NAMES.length ? 0.3 : 1));
      await FAULTS[name](state, state.began(sweep).at(-1).pid);
      expect(await digestOf(state.client, await state.client.succeeded(sweep)), name).toBe(
        expected,
      );
      for (const { sweepId, batch, time } of state.began(sweep)) {
        const stored = join(
          state.data,
          'sweeps',
          sweepId,
          'batches',
          `${String(batch).padStart(6, '0')}.json`,
        );
        // The name appears, and so the change time is set, a moment after the worker looked for it.
        expect(time, name).toBeLessThan(statSync(stored).ctimeMs + 100);
      }
      await state.client.http.delete(sweep).expect(204);
      await state.settle();
    }
  },
  120_000 * COUNT,
);

it.skipIf(!hasRedis)(
  'a batch that keeps crashing fails its sweep, and a small sweep passes a huge one',
  async () => {
    const state = await cluster();
    const { client } = state;
    await state.settle();
    const experiment = await client.upload(readFileSync(golub('matrix')));
    const doomed = await client.submit(experiment, { ...ENDLESS, kMax: 2, runs: 1 });
    for (let attempt = 1; attempt <= 3; attempt++) {
      await patiently(() => state.began(doomed).length).toBe(attempt);
      await sleep(1000);
      state.killSolver(state.began(doomed).at(-1).pid);
    }
    expect((await client.get(`${doomed}?wait=60`)).error).toEqual({
      code: 'solver_crashed',
      detail: expect.stringMatching(/SIGKILL.*3 times/),
    });
    expect(
      (await client.get(`${doomed}/log`)).items.filter(({ event }) => event === 'attempt-failed'),
    ).toHaveLength(3);

    // Long enough to be split into several batches, between which the small sweep can start.
    const huge = await client.submit(experiment, { ...SWEEP, runs: 1000, maxIterations: 1600 });
    await client.sweep(experiment, { kMax: 3 });
    const { done, total } = (await client.get(huge)).progress;
    expect(done).toBeLessThan(total / 2);
  },
);
