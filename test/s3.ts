import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { S3 } from '@aws-sdk/client-s3';
import { beforeAll, vi } from 'vitest';
import { has } from './tools.js';

export const hasS3 = has('minio', '--version');

async function freeAddress() {
  const holder = createServer().listen(0, '127.0.0.1');
  await once(holder, 'listening');
  const { port } = holder.address();
  await once(holder.close(), 'close');
  return `127.0.0.1:${port}`;
}

/** Points this process and its children to an S3 server. */
export function pointAtS3(url) {
  const env = {
    AWS_ENDPOINT_URL: url,
    AWS_ENDPOINT_URL_S3: url,
    AWS_ACCESS_KEY_ID: 'ranksweep',
    AWS_SECRET_ACCESS_KEY: 'ranksweep',
    AWS_EC2_METADATA_DISABLED: 'true',
  };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
}

/** MinIO on loopback, with the bucket `lab`. */
export function useS3() {
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'rs-minio-'));
    const address = await freeAddress();
    const env = {
      PATH: process.env.PATH,
      HOME: folder,
      MINIO_ROOT_USER: 'ranksweep',
      MINIO_ROOT_PASSWORD: 'ranksweep',
      MINIO_BROWSER: 'off',
      MINIO_UPDATE: 'off',
    };
    const args = ['server', '--quiet', '--address', address, join(folder, 'data')];
    const server = spawn('minio', args, { env, stdio: ['ignore', 'ignore', 'inherit'] });
    await once(server, 'spawn');
    const ended = once(server, 'close');
    const stop = async () => {
      server.kill('SIGKILL');
      await ended;
      rmSync(folder, { recursive: true });
    };
    pointAtS3(`http://${address}`);
    const client = new S3({ region: 'us-east-1', forcePathStyle: true });
    await vi
      .waitFor(() => client.createBucket({ Bucket: 'lab' }), { timeout: 60_000, interval: 100 })
      .catch((error) => stop().then(() => Promise.reject(error)));
    return stop;
  });
}
