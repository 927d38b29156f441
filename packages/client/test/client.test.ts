import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { type Client, createClient, waitForSweep, waitUntilReady } from '../src/index.js';

/** Stands for what lies between the client and the service: a proxy, or a bad network. */
async function behind(listener: RequestListener): Promise<Client> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return createClient(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
}

it('waits for a sweep through a dropped connection and a gateway error', async () => {
  let requests = 0;
  const client = await behind((request, response) => {
    requests++;
    if (requests === 1) request.socket.destroy();
    else if (requests === 2) response.writeHead(502).end('<h1>Bad Gateway</h1>');
    else response.end(JSON.stringify({ status: requests === 3 ? 'running' : 'failed' }));
  });
  const seen: string[] = [];
  await waitForSweep(client, 'a', { onProgress: ({ status }) => seen.push(status) });
  expect(seen).toEqual(['running', 'failed']);
});

it('says so when another program answers', async () => {
  const client = await behind((_, response) => response.writeHead(404).end('Not Found'));
  await expect(waitUntilReady(client)).rejects.toThrow(/HTTP 404 and not from Ranksweep/);
});

it("ends a long poll with the signal's reason", async () => {
  const controller = new AbortController();
  const client = await behind(() => controller.abort(new Error('enough')));
  await expect(waitForSweep(client, 'a', { signal: controller.signal })).rejects.toThrow('enough');
});
