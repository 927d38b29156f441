import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { isAllowedUrl } from '../../apps/api/src/webhooks/hosts.js';
import { ranksweep, readyUrl } from '../../apps/cli/test/support.js';
import { clientOf, ENDLESS, useService } from '../support.js';

const SECRET = 's'.repeat(24);
const TABLE = 'id,a,b,c\nx,1,2,3\ny,4,5,7\nz,2,1,9\n';
const calls = [];
const receiver = createServer(async (request, response) => {
  calls.push({ url: request.url, headers: request.headers, body: await text(request) });
  const count = calls.filter(({ url }) => url === request.url).length;
  response
    .writeHead(
      request.url === '/moved' ? 307 : request.url === '/shaky' && count === 1 ? 503 : 204,
      { location: '/elsewhere' },
    )
    .end();
});
beforeAll(() => once(receiver.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => receiver.close());
const host = () => `127.0.0.1:${receiver.address().port}`;
const service = useService(() => ({
  RANKSWEEP_WEBHOOK_HOSTS: host(),
  RANKSWEEP_WEBHOOK_SECRET: SECRET,
}));
const patiently = (read) => expect.poll(read, { timeout: 30_000 });

describe('Idempotency-Key', () => {
  const upload = (client, key, table = TABLE) =>
    client.http
      .post('/v1/experiments')
      .set('Idempotency-Key', key)
      .attach('matrix', Buffer.from(table), 'x.csv');
  const submit = (client, id, key, body) =>
    client.http.post(`/v1/experiments/${id}/sweeps`).set('Idempotency-Key', key).send(body);

  it('makes one thing of requests at once, and of a repeat in another process', async () => {
    const uploads = await Promise.all([1, 2, 3].map(() => upload(service, 'a').expect(201)));
    const { id } = uploads[0].body;
    const sweeps = await Promise.all(
      [1, 2, 3].map(() => submit(service, id, 'b', { kMax: 2 }).expect(202)),
    );
    const later = clientOf(
      await readyUrl(ranksweep(['serve'], { RANKSWEEP_DATA: service.data }).child),
    );
    uploads.push(await upload(later, 'a').expect(201).expect('idempotent-replayed', 'true'));
    sweeps.push(await submit(later, id, 'b', { kMax: 2 }).expect(202));
    for (const [list, answers] of Object.entries({ experiments: uploads, sweeps })) {
      const stored = (await service.get(`/v1/${list}`)).items.map((item) => item.id);
      expect([...new Set(answers.map(({ body }) => body.id))]).toEqual(stored);
    }
  });

  it('is refused for another request, and is free again after a refusal', async () => {
    const { body } = await upload(service, 'c').expect(201);
    expect((await upload(service, 'c', TABLE.replace('9', '8')).expect(422)).body.code).toBe(
      'idempotency_key_reused',
    );
    await submit(service, body.id, 'd', { kMax: 99 }).expect(422);
    await submit(service, body.id, 'd', { kMax: 2 }).expect(202);
  });
});

describe('a webhook', () => {
  const callsTo = (url) => calls.filter((call) => call.url === url);

  it('is signed, and tried again after a failure', async () => {
    const sweep = await service.sweep(await service.upload(TABLE), {
      kMax: 2,
      webhookUrl: `http://${host()}/shaky`,
    });
    const events = async () => (await service.get(`${sweep}/log`)).items.map(({ event }) => event);
    await patiently(events).toEqual([
      'accepted',
      'batch-begun',
      'batch-stored',
      'succeeded',
      'webhook-failed',
      'webhook-delivered',
    ]);
    expect(callsTo('/shaky')).toHaveLength(2);
    const { headers, body } = callsTo('/shaky')[1];
    const signed = createHmac('sha256', SECRET).update(
      `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`,
    );
    expect(headers['webhook-signature']).toBe(`v1,${signed.digest('base64')}`);
    expect(JSON.parse(body)).toMatchObject({
      type: 'sweep.succeeded',
      data: await service.get(sweep),
    });
    expect((await service.http.get('/metrics')).text).toContain(
      'ranksweep_webhook_attempts_total{result="delivered"} 1',
    );
  });

  it('tells of a cancel, and follows no redirect', async () => {
    const sweep = await service.submit(await service.upload(TABLE), {
      ...ENDLESS,
      webhookUrl: `http://${host()}/moved`,
    });
    await service.http.post(`${sweep}/cancel`).expect(200);
    await patiently(() => callsTo('/moved').length).toBe(2);
    expect([JSON.parse(callsTo('/moved')[0].body).type, callsTo('/elsewhere')]).toEqual([
      'sweep.cancelled',
      [],
    ]);
  });

  it('is refused for a host that is not listed', async () => {
    const { id } = await service.upload(TABLE);
    const webhookUrl = `http://localhost:${receiver.address().port}/`;
    expect(
      (await service.http.post(`/v1/experiments/${id}/sweeps`).send({ kMax: 2, webhookUrl })).body
        .code,
    ).toBe('webhook_not_allowed');
  });

  it.each([
    ['https://ci.example.org/hook?x=1', true],
    ['http://CI.example.org:80/', true],
    ['https://a.b.lab.example:8443/', true],
    ['https://ci.example.org:8443/', false],
    ['https://a.lab.example/', false],
    ['https://otherlab.example:8443/', false],
    ['https://ci.example.org.other.example/', false],
    ['https://ci.example.org@other.example/', false],
    ['https://user:password@ci.example.org/', false],
    ['ftp://ci.example.org/', false],
    ['ci.example.org', false],
  ])('to %s is allowed: %s', (url, allowed) => {
    expect(isAllowedUrl(url, ['ci.example.org', '*.lab.example:8443'])).toBe(allowed);
  });
});

it('counts requests, sweeps and workers for Prometheus', async () => {
  const sweep = await service.submit(await service.upload(TABLE), ENDLESS);
  const metrics = async () => (await service.http.get('/metrics').expect(200)).text;
  await patiently(metrics).toContain('ranksweep_workers{device="cpu",state="busy"} 1');
  expect(await metrics()).toMatch(/^ranksweep_sweeps_unfinished 1$/m);
  expect(await metrics()).toMatch(
    /request_seconds_count\{method="POST",route="\/v1\/experiments\/:id\/sweeps",status="202"\} [1-9]/,
  );
  await service.http.delete(sweep).expect(204);
});
