import { buildApp } from 'fauxqs';
import { afterAll, beforeAll, vi } from 'vitest';

/** An S3 server on loopback with the bucket `lab`, to which this process and its children are pointed. */
export function useS3() {
  const server = { honoursConditions: true };
  const app = buildApp({ logger: false });
  const taken = new Set();
  // The server ignores If-None-Match on a PUT, so S3's rule is put in front of it.
  app.addHook('onRequest', async ({ method, url, headers }, reply) => {
    const [key] = url.split('?');
    if (method === 'DELETE') taken.delete(key);
    if (method !== 'PUT') return;
    if (server.honoursConditions && headers['if-none-match'] === '*' && taken.has(key)) {
      await app.inject({ method: 'HEAD', url: key });
      return reply
        .code(412)
        .type('application/xml')
        .send('<Error><Code>PreconditionFailed</Code></Error>');
    }
    taken.add(key);
  });
  beforeAll(async () => {
    const url = await app.listen({ host: '127.0.0.1', port: 0 });
    const env = {
      AWS_ENDPOINT_URL: url,
      AWS_ACCESS_KEY_ID: 'test',
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_EC2_METADATA_DISABLED: 'true',
    };
    for (const [name, value] of Object.entries({ ...env, AWS_ENDPOINT_URL_S3: url }))
      vi.stubEnv(name, value);
    await fetch(`${url}/lab`, { method: 'PUT' });
  });
  afterAll(() => app.close());
  return server;
}
