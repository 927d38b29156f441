import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { startApi } from '@ranksweep/api';
import { readSettings } from '@ranksweep/contract';
import { openQueueServer } from '@ranksweep/queue';
import { startWorker } from '@ranksweep/worker';
import { pino } from 'pino';
import supertest from 'supertest';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { expectConforms } from './openapi.js';

export const logger = pino({ level: 'silent' });

export function readReference(name) {
  return JSON.parse(readFileSync(new URL(`reference/${name}.json`, import.meta.url), 'utf8'));
}

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}

/** The calls that most tests make, each checked for its status. Every answer is held to openapi.yaml. */
export function clientOf(url, token = undefined) {
  const http = supertest.agent(url).use((request) => {
    if (token) request.auth(token, { type: 'bearer' });
    request.expect((answer) => expectConforms(request.method, request.url, answer));
  });
  const get = async (path) => (await http.get(path).expect(200)).body;
  const submit = async (experiment, request, route = 'sweeps') => {
    const { body, status } = await http
      .post(`/v1/experiments/${experiment.id}/${route}`)
      .send(request);
    expect(status, body.detail).toBe(202);
    return `/v1/sweeps/${body.id}`;
  };
  const succeeded = async (path) => {
    expect(await get(`${path}?wait=60`)).toMatchObject({ status: 'succeeded', error: null });
    return path;
  };
  return {
    url,
    http,
    get,
    submit,
    succeeded,
    /** Resolves to the path of the sweep, once that has succeeded. */
    sweep: async (...request) => succeeded(await submit(...request)),
    async upload(body, query = {}) {
      const request = http.post('/v1/experiments').query(query);
      if (typeof body === 'string' || Buffer.isBuffer(body)) request.type('text/plain');
      const answer = await request.send(body);
      expect(answer.status, answer.body.detail).toBe(201);
      return answer.body;
    },
  };
}

export async function digestOf({ http }, sweep) {
  const hash = createHash('sha256');
  for (const path of ['w-matrix', 'h-matrix-list', 'frob-error', 'opt-k-stats']) {
    hash.update((await http.get(`${sweep}/${path}?format=tsv`).expect(200)).text);
  }
  return hash.digest('hex');
}

/** An API and a worker on an embedded queue, for the tests of one file. */
export function useService(env = {}, storeToCopy = undefined) {
  const service = {};
  const parts = [];
  beforeAll(async () => {
    service.data = mkdtempSync(join(tmpdir(), 'rs-store-'));
    if (storeToCopy) cpSync(storeToCopy, service.data, { recursive: true });
    const settings = readSettings({
      PORT: '0',
      RANKSWEEP_DATA: service.data,
      RANKSWEEP_DEVICE: 'cpu',
      ...(typeof env === 'function' ? env() : env),
    });
    parts.push(await openQueueServer(settings, logger));
    const context = { settings, logger, queue: parts[0].address };
    parts.push(...(await Promise.all([startApi(context), startWorker(context)])));
    Object.assign(service, clientOf(parts[1].url, settings.token));
    await vi.waitFor(() => service.http.get('/readyz').expect(200), 30_000);
  });
  afterAll(async () => {
    for (const part of parts.reverse()) await part.close();
    rmSync(service.data, { recursive: true, force: true });
  });
  return service;
}

/** Absolute up to 1, and relative above. A null or NaN fails. */
export function expectClose(actual, expected, tolerance) {
  const [found, wanted] = [[actual].flat(2), [expected].flat(2)];
  expect(found).toHaveLength(wanted.length);
  wanted.forEach((value, index) => {
    const gap = Math.abs((found[index] ?? Number.NaN) - value) / Math.max(1, Math.abs(value));
    expect(gap, `entry ${index}: ${found[index]} against ${value}`).toBeLessThanOrEqual(tolerance);
  });
}

export function product(w, h) {
  return w.map((row) => h[0].map((_, j) => row.reduce((sum, x, a) => sum + x * h[a][j], 0)));
}

/** It runs until it is stopped. */
export const ENDLESS = {
  kMax: 3,
  algorithm: 'mu',
  stop: { rule: 'iterations' },
  maxIterations: 2_000_000_000,
};
