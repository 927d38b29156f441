import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openQueueServer, type QueueServer } from '@ranksweep/queue';
import { pino } from 'pino';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readyUrl } from '../../apps/cli/test/support.js';
import { type ComposeFile, type ComposeService, REPOSITORY } from './compose-file.js';
import { buildStage, type Image } from './dockerfile.js';

const BUILD_TIMEOUT_MS = 900_000;
const RANKSWEEP_TOKEN = 't'.repeat(24);
const isWanted = process.env.RANKSWEEP_TEST_IMAGES === '1';
const hasNvcc = spawnSync('nvcc', ['--version']).status === 0;

describe.skipIf(!isWanted)("the images' own commands (needs RANKSWEEP_TEST_IMAGES=1)", () => {
  const compose = readFileSync(join(REPOSITORY, 'compose.yaml'), 'utf8');
  const { services }: ComposeFile = parse(compose, { merge: true });
  const built = new Map<string, Image>();
  const running: ChildProcess[] = [];
  let scratch: string;
  let api: Image;
  let queue: QueueServer;

  /** Only the addresses differ from a container's: loopback, and folders for `/data`. */
  function start(image: Image, command: string[], env: object = {}, uid?: number): ChildProcess {
    const { backend, url } = queue.address;
    const child = spawn(image.entrypoint[0] as string, [...image.entrypoint.slice(1), ...command], {
      cwd: image.workdir,
      env: {
        PATH: process.env.PATH,
        ...image.env,
        HOST: '127.0.0.1',
        PORT: '0',
        RANKSWEEP_TOKEN,
        RANKSWEEP_DATA: join(api.root, image.env.RANKSWEEP_DATA as string),
        [backend === 'redis' ? 'REDIS_URL' : 'RANKSWEEP_POSTGRES_URL']: url,
        ...env,
      },
      uid,
    });
    running.push(child);
    return child;
  }

  function isHealthy({ healthcheck }: ComposeService, url: string): boolean {
    const [, command = '', ...args] = healthcheck.test.with(-1, url);
    return (
      spawnSync(command, args, { cwd: api.workdir, env: { ...process.env, RANKSWEEP_TOKEN } })
        .status === 0
    );
  }

  async function finish(child: ChildProcess): Promise<{ code: unknown; output: string }> {
    const streams = [child.stdout, child.stderr].map((stream) => stream?.toArray() ?? []);
    const [code] = await once(child, 'close');
    return { code, output: (await Promise.all(streams)).flat().join('') };
  }

  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'ranksweep-images-'));
    chmodSync(scratch, 0o755);
    api = await buildStage('api', scratch, built);
    queue = await openQueueServer({ queue: 'auto' }, pino({ level: 'silent' }));
  }, BUILD_TIMEOUT_MS);

  afterAll(async () => {
    for (const child of running) child.kill('SIGKILL');
    await queue?.close();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  });

  it('start an API and a CPU worker that turn healthy, sweep, and stop on SIGTERM', async () => {
    const server = start(api, api.command);
    const url = (await readyUrl(server)) as string;
    const cpuWorker = services['cpu-worker'];
    expect(isHealthy(services.api, url)).toBe(true);
    expect(isHealthy(cpuWorker, url)).toBe(false);
    const worker = start(api, cpuWorker.command ?? []);
    await expect.poll(() => isHealthy(cpuWorker, url), { timeout: 60_000 }).toBe(true);

    const out = join(scratch, 'results');
    const args = ['run', 'examples/golub/matrix.tsv', '--k', '2..3', '--out', out];
    expect(await finish(start(api, [...args, '--server', url]))).toMatchObject({ code: 0 });
    expect(readFileSync(join(out, 'opt-k-stats.tsv'), 'utf8')).toMatch(/^k\t.*\n2\t.*\n3\t/);

    for (const child of [worker, server]) {
      child.stdout?.resume();
      child.kill('SIGTERM');
      expect(await once(child, 'exit')).toEqual([0, null]);
    }
    expect(isHealthy(services.api, url)).toBe(false);
  });

  // Node.js may lie in root's home here, where the image's user cannot reach it.
  const canSwitchUser = process.getuid?.() === 0 && !spawnSync('node', ['-v'], { uid: 1000 }).error;
  it.skipIf(!canSwitchUser)("work for the image's user, who cannot write to /app", async () => {
    chownSync(join(api.root, 'data'), 1000, 1000);
    const alone = { REDIS_URL: '', RANKSWEEP_POSTGRES_URL: '' };
    const args = ['run', 'examples/golub/matrix.tsv', '--k', '2', '--out', '../data/results'];
    expect(await finish(start(api, args, alone, 1000))).toMatchObject({ code: 0 });
  });

  it.skipIf(!hasNvcc)(
    'build a CUDA worker whose solver loads, and which refuses to start with no GPU (needs nvcc)',
    async () => {
      const image = await buildStage('cuda-worker', scratch, built);
      const { code, output } = await finish(
        start(image, image.command, { CUDA_VISIBLE_DEVICES: '' }),
      );
      expect(code).toBe(1);
      expect(output).toMatch(/driver|GPU/);
      expect(output).not.toMatch(/not built|does not load/);
    },
    BUILD_TIMEOUT_MS,
  );
});
