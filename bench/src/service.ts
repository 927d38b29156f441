import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { type Client, createClient, unwrap, waitUntilReady } from '@ranksweep/client';
import { openQueueServer } from '@ranksweep/queue';
import { pino } from 'pino';
import { datasetFromMatrix } from './data/datasets.js';
import { bulkMatrix } from './data/synthetic.js';
import { type Program, startProgram } from './processes.js';
import { timeSweep, upload } from './sweep.js';
import type { Bench } from './types.js';

export interface Service {
  readonly client: Client;
  /** Until it could accept a sweep. */
  readonly startSeconds: number;
  /** Empty for `ranksweep serve`, whose worker shares its process with the API. */
  readonly workerPids: readonly number[];
}

/** The API and each worker as a process of its own. */
export interface Split {
  readonly workers: number;
  readonly threads?: number;
}

const CLI = fileURLToPath(new URL('../../apps/cli/bin/ranksweep.js', import.meta.url));
const HEARTBEAT_PATIENCE_MS = 30_000;

/** Lends `work` a fresh service, on an empty store or `keptStore`, that has run one tiny sweep. */
export async function withService<Result>(
  bench: Bench,
  split: Split | null,
  work: (service: Service) => Promise<Result>,
  keptStore?: string,
): Promise<Result> {
  const store = keptStore ?? (await mkdtemp(join(bench.scratch, 'store-')));
  const queue = split && (await openQueueServer({ queue: 'auto' }, pino({ level: 'silent' })));
  const env = {
    ...process.env,
    HOST: '127.0.0.1',
    PORT: '0',
    RANKSWEEP_TOKEN: undefined,
    LOG_LEVEL: 'info',
    RANKSWEEP_DATA: store,
    RANKSWEEP_DEVICE: bench.device,
    REDIS_URL: queue?.address.backend === 'redis' ? queue.address.url : undefined,
    RANKSWEEP_POSTGRES_URL: queue?.address.backend === 'postgres' ? queue.address.url : undefined,
    ...(split?.threads && { RANKSWEEP_THREADS: String(split.threads) }),
  };
  const roles = split ? ['api', ...Array<string>(split.workers).fill('worker')] : ['serve'];
  const start = performance.now();
  const programs = roles.map((role) => startProgram([process.execPath, CLI, role], env));
  try {
    const [url] = await Promise.all(programs.map(readyAt));
    const client = createClient(url as string);
    await waitUntilReady(client);
    const startSeconds = (performance.now() - start) / 1000;
    await waitForWorkers(client, split?.workers ?? 1);
    await warmUp(client, bench);
    return await work({
      client,
      startSeconds,
      workerPids: programs.slice(1).map(({ child }) => child.pid as number),
    });
  } finally {
    await Promise.all(programs.map((program) => program.stop()));
    await queue?.close();
    if (!keptStore) await rm(store, { recursive: true });
  }
}

async function readyAt(program: Program): Promise<string | undefined> {
  for (;;) {
    const { msg, url }: { msg?: string; url?: string } = JSON.parse(await program.nextLine());
    if (msg?.startsWith('Ranksweep is ready')) {
      program.ignoreOutput();
      return url;
    }
  }
}

/** A sweep is planned for the workers whose heartbeats the API has seen. */
async function waitForWorkers(client: Client, count: number): Promise<void> {
  const signal = AbortSignal.timeout(HEARTBEAT_PATIENCE_MS);
  while ((await unwrap(client.GET('/v1/workers'))).items.length < count) {
    await sleep(50, undefined, { signal });
  }
}

/** Stands for a service that has been running: its code is loaded, but it knows no workload. */
async function warmUp(client: Client, bench: Bench): Promise<void> {
  const experiment = await upload(client, await datasetFromMatrix(bulkMatrix(200, 20, 1), bench));
  await timeSweep(client, experiment, { kMin: 2, kMax: 5, runs: 20, seed: 1 });
}
