import { cp, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, type Sweep, unwrap, waitForSweep } from '@ranksweep/client';
import { datasetFromMatrix } from '../data/datasets.js';
import { bulkMatrix } from '../data/synthetic.js';
import { seconds, table } from '../format.js';
import { withService } from '../service.js';
import { upload } from '../sweep.js';
import type { Bench, Section } from '../types.js';

const POLLERS = 50;
const POLL_GAP_MS = 100;
const PAGE = 100;

/** Adds the time that `work` takes to `times`. */
async function timed<Result>(times: number[], work: () => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const result = await work();
  times.push((performance.now() - start) / 1000);
  return result;
}

function quantile(times: readonly number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.floor(share * (times.length - 1))] as number;
}

async function submitter(client: Client, bench: Bench): Promise<() => Promise<Sweep>> {
  const { id } = await upload(client, await datasetFromMatrix(bulkMatrix(200, 20, 1), bench));
  return () =>
    unwrap(
      client.POST('/v1/experiments/{id}/sweeps', { params: { path: { id } }, body: { kMax: 4 } }),
    );
}

/** 200 sweeps at once, while 50 clients poll. */
export function measureCrowd(bench: Bench): Promise<Section> {
  return withService(bench, { workers: 1 }, async ({ client }) => {
    const submit = await submitter(client, bench);
    const times = { submit: [] as number[], poll: [] as number[], all: [] as number[] };
    const ids = [(await submit()).id];
    let isOver = false;
    const pollers = Array.from({ length: POLLERS }, async (_, turn) => {
      for (let at = turn; !isOver; at += POLLERS) {
        const params = { path: { id: ids[at % ids.length] as string } };
        await timed(times.poll, () => unwrap(client.GET('/v1/sweeps/{id}', { params })));
        await sleep(POLL_GAP_MS);
      }
    });
    const follow = async (): Promise<Sweep> => {
      const { id } = await timed(times.submit, submit);
      ids.push(id);
      return waitForSweep(client, id);
    };
    const sweeps = await timed(times.all, () =>
      Promise.all(Array.from({ length: bench.quick ? 20 : 200 }, follow)),
    );
    isOver = true;
    await Promise.all(pollers);
    const succeeded = sweeps.filter(({ status }) => status === 'succeeded').length;
    const rows = Object.entries(times).map(([name, each]) => [
      name,
      each.length,
      ...[0.5, 0.99].map((share) => seconds(quantile(each, share))),
    ]);
    return {
      name: 'crowd',
      lines: table([['', 'count', 'median', '99%'], ...rows]),
      figures: { succeeded, rows },
      verdicts: [
        {
          met: succeeded === sweeps.length,
          text: `${succeeded} of ${sweeps.length} sweeps succeeded`,
        },
      ],
    };
  });
}

/** Start-up and one page, with 100 stored sweeps and with 10,000. All are copies of one. */
export async function measureArchive(bench: Bench): Promise<Section> {
  const store = await mkdtemp(join(bench.scratch, 'archive-'));
  const [sweep] = await withService(
    bench,
    null,
    async ({ client }) => (await unwrap(client.GET('/v1/sweeps'))).items,
    store,
  );
  const original = join(store, 'sweeps', sweep?.id ?? '');
  const figures: { stored: number; start: number; page: number }[] = [];
  let copies = 0;
  for (const stored of [100, bench.quick ? 300 : 10_000]) {
    for (; copies < stored; copies++) {
      const copy = join(store, 'sweeps', `swp_zz${String(copies).padStart(16, '0')}`);
      await cp(original, copy, { recursive: true, filter: (path) => !path.endsWith('batches') });
    }
    const [starts, pages]: [number[], number[]] = [[], []];
    for (let round = 0; round < 3; round++) {
      await withService(
        bench,
        null,
        async ({ client, startSeconds }) => {
          starts.push(startSeconds);
          const params = { query: { limit: PAGE } };
          for (let page = 0; page < 10; page++)
            await timed(pages, () => unwrap(client.GET('/v1/sweeps', { params })));
        },
        store,
      );
    }
    figures.push({ stored, start: quantile(starts, 0.5), page: quantile(pages, 0.5) });
  }
  await rm(store, { recursive: true });
  const [few, many] = figures as [(typeof figures)[0], (typeof figures)[0]];
  return {
    name: 'archive',
    lines: table([
      ['sweeps', 'start-up', `a page of ${PAGE}`],
      ...figures.map(({ stored, start, page }) => [stored, seconds(start), seconds(page)]),
    ]),
    figures: { few, many },
    verdicts: (['start', 'page'] as const).map((name) => ({
      met: many[name] <= 2 * few[name],
      text: `a ${name} takes ${(many[name] / few[name]).toFixed(2)} times as long; the target is 2`,
    })),
  };
}
