import { openStore } from '@ranksweep/store';
import { beforeAll, describe, expect, it } from 'vitest';
import { ranksweep, readyUrl, scratchFolder } from '../../apps/cli/test/support.js';
import { exampleBody, OPERATIONS } from '../openapi.js';
import { clientOf, ENDLESS, filesUnder, useService } from '../support.js';
import { makeResources, pathOf, queryOf } from './resources.js';

const SMALL = {
  matrix: {
    values: [
      [1, 2, 3],
      [4, 5, 7],
      [2, 1, 9],
    ],
  },
};
const withToken = async (service, project) =>
  clientOf(service.url, (await openStore(service.data).tokens.create(project, '')).token);

describe('with tokens', () => {
  const service = useService({ RANKSWEEP_TOKEN: 't'.repeat(24) });
  let [owner, stranger, ids] = [];
  beforeAll(async () => {
    [owner, stranger] = [await withToken(service, 'one'), await withToken(service, 'two')];
    ids = await makeResources(owner);
  });
  const call = (client, operation) =>
    client.http[operation.method](pathOf(operation, ids))
      .query(queryOf(operation, ids))
      .send(exampleBody(operation));

  it('every route but the probes and the reference refuses a missing or wrong token', async () => {
    const open = [];
    for (const operation of OPERATIONS) {
      const statuses = [
        (await call(clientOf(service.url), operation)).status,
        (await call(clientOf(service.url, 'rsw_wrong'), operation)).status,
      ];
      if (statuses.join() !== '401,401') open.push(operation.path);
    }
    expect(open.sort()).toEqual(['/healthz', '/openapi.yaml', '/readyz']);
  });

  it("every route answers 404 for another project's id, and changes nothing", async () => {
    const before = filesUnder(service.data);
    for (const operation of OPERATIONS.filter(({ path }) => path.includes('{id}'))) {
      expect(ids[operation.path.split('/')[2]]).toBeDefined();
      for (const client of [stranger, service]) {
        const { status, body } = await call(client, operation);
        expect([operation.path, status, body.code]).toEqual([
          operation.path,
          404,
          expect.stringMatching(/^(experiment|sweep|marker_list)_not_found$/),
        ]);
      }
    }
    expect(filesUnder(service.data)).toEqual(before);
  });

  it("nor can a body, a query or a list reach another project's", async () => {
    for (const list of ['experiments', 'sweeps'])
      expect((await stranger.get(`/v1/${list}`)).items).toEqual([]);
    const experiment = await stranger.upload(SMALL);
    const sweep = await stranger.sweep(experiment, { ranks: [2] });
    const { http } = stranger;
    await http.get('/v1/registry/algorithms/mine').expect(404);
    await http.get(`/v1/summaries?sweeps=${ids.sweeps}`).expect(404);
    await http.get(`/v1/sweeps?experimentId=${ids.experiments}`).expect(404);
    await http.get(`${sweep}/equality?other=${ids.sweeps}`).expect(404);
    await http.post(`${sweep}/ranks/2/project`).send({ experimentId: ids.experiments }).expect(404);
    await http
      .post('/v1/sweeps/merge')
      .send({ sweepIds: [sweep.split('/').at(-1), ids.sweeps] })
      .expect(404);
    await http
      .post(`/v1/experiments/${experiment.id}/sweeps`)
      .send({ kMax: 2, algorithm: 'ls-nmf', weights: { experimentId: ids.experiments } })
      .expect(404);
    const endless = await owner.submit({ id: ids.experiments }, ENDLESS);
    await expect
      .poll(async () => (await stranger.get('/v1/workers')).items[0].sweepId, { timeout: 30_000 })
      .toBe('other');
    await owner.http.delete(endless).expect(204);
  });

  it("exports with the caller's token", async () => {
    const { body } = await owner.http
      .get(`/v1/sweeps/${ids.sweeps}/export`)
      .responseType('blob')
      .expect(200);
    expect(body.includes('k3/feature-stats.tsv')).toBe(true);
  });
});

describe('without tokens', () => {
  const service = useService();

  it.each([
    [{ host: 'localhost:8080', origin: 'http://localhost:8080' }, 200],
    [{ host: '[::1]:8080' }, 200],
    [{ host: 'lab.example.org' }, 403],
    [{ host: '127.0.0.1.example.org' }, 403],
    [{ origin: 'https://example.org' }, 403],
    [{ origin: 'null' }, 403],
    [{ authorization: 'Bearer rsw_unknown' }, 401],
  ])('answers %j with %i', (headers, status) =>
    service.http.get('/v1/sweeps').set(headers).expect(status),
  );

  it('does not listen beyond loopback', async () => {
    const { code, stderr } = await ranksweep(['serve'], { HOST: '0.0.0.0' }).ended;
    expect([code, stderr]).toEqual([1, expect.stringContaining('ranksweep token create')]);
  });
});

it('takes the tokens of the command until they are revoked, and neither stores nor logs them', async () => {
  const env = { RANKSWEEP_DATA: scratchFolder(), LOG_LEVEL: 'trace' };
  const command = async (...args) => (await ranksweep(['token', ...args], env).ended).stdout.trim();
  const token = await command('create', '--project', 'lab');
  const server = ranksweep(['serve'], env);
  const client = clientOf(await readyUrl(server.child), token);
  const experiment = await client.upload(SMALL);
  const { body } = await client.http
    .post(`/v1/experiments/${experiment.id}/sweeps`)
    .set('x-request-id', 'trace-7')
    .send({ kMax: 2 })
    .expect('x-request-id', 'trace-7');
  await client.succeeded(`/v1/sweeps/${body.id}`);
  await command('revoke', (await command('list')).split('\n')[1].split('\t')[0]);
  await expect
    .poll(async () => (await client.http.get('/v1/sweeps')).status, { timeout: 10_000 })
    .toBe(401);
  await clientOf(client.url).http.get('/v1/sweeps').expect(401);
  server.child.kill('SIGTERM');
  const { stdout } = await server.ended;
  expect(stdout + filesUnder(env.RANKSWEEP_DATA)).not.toContain(token.slice(4));
  for (const message of ['Accepted a sweep', 'Stored a batch']) {
    expect(JSON.parse(stdout.split('\n').find((line) => line.includes(message)))).toMatchObject({
      reqId: 'trace-7',
      sweepId: body.id,
    });
  }
});

describe('limits', () => {
  const service = useService({
    RANKSWEEP_MAX_QUEUED_SWEEPS: '2',
    RANKSWEEP_MAX_REQUESTS_A_MINUTE: '20',
  });

  it('cap the unfinished sweeps of each project', async () => {
    const [busy, other] = [await withToken(service, 'busy'), await withToken(service, 'other')];
    const { id } = await busy.upload(SMALL);
    const answers = await Promise.all(
      [1, 2, 3, 4].map(() => busy.http.post(`/v1/experiments/${id}/sweeps`).send(ENDLESS)),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([202, 202, 429, 429]);
    expect(answers.find(({ status }) => status === 429).headers['retry-after']).toBe('15');
    const waiting = await other.submit(await other.upload(SMALL), { kMax: 2 });
    await busy.http.delete(`/v1/experiments/${id}?force=true`).expect(204);
    await other.succeeded(waiting);
  });

  it('cap the requests of each token', async () => {
    const [eager, other] = [await withToken(service, 'one'), await withToken(service, 'one')];
    for (let count = 0; count < 20; count++) await eager.get('/v1/system');
    await eager.http.get('/v1/system').expect(429).expect('retry-after', /^\d+$/);
    await other.get('/v1/system');
  });
});
