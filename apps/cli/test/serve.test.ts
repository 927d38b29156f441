import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { golub, ranksweep, readyUrl } from './support.js';

describe('serve', () => {
  it.each(['SIGINT', 'SIGTERM'])('logs its URL, and ends cleanly on %s', async (signal) => {
    const { child, ended, folder } = ranksweep(['serve']);
    const url = await readyUrl(child);
    expect((await fetch(`${url}/healthz`)).status).toBe(200);
    // To the whole group and then again, as from a terminal under npm.
    process.kill(-(child.pid as number), signal);
    process.kill(child.pid as number, signal);
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync(join(folder, 'tmp'))).toEqual([]);
  });

  it('names a port in use, and leaves nothing running', async () => {
    const holder = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void holder.close());
    await once(holder, 'listening');
    const { port } = holder.address() as AddressInfo;
    const { ended, folder } = ranksweep(['serve'], { PORT: String(port) });
    expect(await ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(new RegExp(`^ranksweep: .*${port}.* in use.*PORT.*\n$`)),
    });
    expect(readdirSync(join(folder, 'tmp'))).toEqual([]);
  });

  it('names every bad setting', async () => {
    const { ended } = ranksweep(['serve'], { PORT: 'eighty', RANKSWEEP_DEVICE: 'gpu' });
    expect(await ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/PORT=eighty[\s\S]*RANKSWEEP_DEVICE=gpu/),
    });
  });
});

it.each(['api', 'worker'])('%s alone asks for a shared queue', async (role) => {
  expect(await ranksweep([role]).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Set REDIS_URL'),
  });
});

describe('doctor', () => {
  it('passes without a GPU, and creates nothing', async () => {
    const { ended, folder } = ranksweep(['doctor'], { CUDA_VISIBLE_DEVICES: '' });
    const { code, stdout } = await ended;
    expect(code, stdout).toBe(0);
    expect(stdout).toMatch(/ok +CPU solver[\s\S]*absent +GPU[\s\S]*ok +Queue[\s\S]*ok +Store/);
    expect(readdirSync(folder)).toEqual(['tmp']);
  });

  it('fails on what the settings need, with the remedy', async () => {
    const RANKSWEEP_DATA = join(golub('matrix'), 'store');
    const env = { RANKSWEEP_DATA, RANKSWEEP_DEVICE: 'cuda', CUDA_VISIBLE_DEVICES: '' };
    expect(await ranksweep(['doctor'], env).ended).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/FAILED +Store.*not a folder.\n +Set RANKSWEEP_DATA/),
      stderr: expect.stringContaining('GPU, Store'),
    });
  });
});
