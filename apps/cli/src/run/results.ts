import { constants, createWriteStream } from 'node:fs';
import { access, mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type Client, type OptK, ProblemError, type Sweep, unwrap } from '@ranksweep/client';
import { messageOf } from '../errors.js';
import { warn } from './report.js';

const SWEEP_TABLES = ['opt-k-stats', 'frob-error'] as const;
const RANK_TABLES = [
  'runs',
  'w-matrix',
  'h-matrix',
  'signature-names',
  'signature-features',
  'feature-stats',
] as const;

/** Called before the sweep, so that hours of work do not end at a folder that cannot be written. */
export async function prepareFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  } catch (cause) {
    throw new Error(`Cannot write to ${folder} (${messageOf(cause)}). Give another --out.`, {
      cause,
    });
  }
}

export async function writeResults(
  client: Client,
  sweep: Sweep,
  optK: OptK,
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const { id } = sweep;
  const query = { format: 'tsv' } as const;
  const options = { parseAs: 'stream', signal } as const;
  await writeFile(join(folder, 'sweep.json'), `${JSON.stringify(sweep, null, 2)}\n`);
  await writeFile(join(folder, 'opt-k.json'), `${JSON.stringify(optK, null, 2)}\n`);
  for (const table of SWEEP_TABLES) {
    const params = { path: { id }, query };
    const answer = client.GET(`/v1/sweeps/{id}/${table}`, { params, ...options });
    await save(await unwrap(answer), join(folder, `${table}.tsv`));
  }
  const written = new Set<string>();
  for (const k of sweep.spec.ranks) {
    try {
      for (const table of RANK_TABLES) {
        const params = { path: { id, k: String(k) }, query };
        const answer = client.GET(`/v1/sweeps/{id}/ranks/{k}/${table}`, { params, ...options });
        const name = `${table}-k${k}.tsv`;
        await save(await unwrap(answer), join(folder, name));
        written.add(name);
      }
    } catch (error) {
      if (!(error instanceof ProblemError && error.problem.code === 'run_failed')) throw error;
      warn([error]);
    }
  }
  await warnOfLeftovers(folder, written);
}

export async function writeExport(
  client: Client,
  { id }: Sweep,
  format: 'zip' | 'h5ad',
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const params = { path: { id }, query: { format } };
  const answer = client.GET('/v1/sweeps/{id}/export', { params, parseAs: 'stream', signal });
  await save(await unwrap(answer), join(folder, `results.${format}`));
}

/** It comes last, and its failure costs no result. */
export async function writeReport(
  client: Client,
  { id }: Sweep,
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const path = join(folder, 'report.html');
  try {
    await save(
      await unwrap(
        client.GET('/v1/sweeps/{id}/report', {
          params: { path: { id } },
          parseAs: 'stream',
          signal,
        }),
      ),
      path,
    );
    console.log(`Open ${path} for the plots`);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    await rm(path, { force: true });
    warn([{ message: `There is no report. ${error.message}` }]);
  }
}

/** A file appears whole or not at all. */
async function save(body: AsyncIterable<Uint8Array> | null, path: string): Promise<void> {
  const partial = `${path}.partial`;
  try {
    await pipeline(body ?? [], createWriteStream(partial));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

async function warnOfLeftovers(folder: string, written: ReadonlySet<string>): Promise<void> {
  const leftovers = (await readdir(folder)).filter(
    (name) => /^w-matrix-k\d+\.tsv$/.test(name) && !written.has(name),
  );
  if (leftovers.length === 0) return;
  warn([{ message: `${folder} also holds ranks of an earlier sweep: ${leftovers.join(', ')}.` }]);
}
