import { stat } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';
import { InputError } from '../errors.js';
import type { ReadContext } from '../read/reader.js';
import type { Answer, JobName, JobOutput, Order } from './worker.js';

/** The same from src/ and from dist/. */
const WORKER = new URL('../../dist/isolated/worker.js', import.meta.url);
const PATIENCE_MS = 5000;
const PATIENCE_MS_A_MEGABYTE = 1000;
const HEAP_MEGABYTES = { least: 256, aMegabyte: 100, most: 4096 };

/**
 * Runs a reader that rests on another project's parser in a thread of its own. On a damaged file
 * those can loop, exhaust the heap or abort; here each of these becomes a refusal.
 */
export async function runIsolated<Name extends JobName>(
  job: Name,
  path: string,
  what: string,
  context: ReadContext,
): Promise<JobOutput<Name>> {
  const megabytes = (await stat(path)).size / 2 ** 20;
  const { options, limits, tally, warnings } = context;
  const { least, aMegabyte, most } = HEAP_MEGABYTES;
  const worker = new Worker(WORKER, {
    workerData: { job, path, options, limits } satisfies Order,
    resourceLimits: { maxOldGenerationSizeMb: Math.min(most, least + aMegabyte * megabytes) },
    execArgv: [],
    // The libraries print their own diagnostics.
    stdout: true,
    stderr: true,
  });
  const damaged = (cause: string): InputError =>
    new InputError(
      'damaged-file',
      `The ${what} cannot be read (${cause.replace(/\s+/g, ' ').slice(0, 200)}). It may be damaged or cut short: save or copy it again.`,
    );
  let timer: NodeJS.Timeout | undefined;
  try {
    const answer = await new Promise<Exclude<Answer, 'progress'>>((resolve, reject) => {
      const patience = PATIENCE_MS + PATIENCE_MS_A_MEGABYTE * megabytes;
      worker.on('message', (message: Answer) => {
        // The clock starts with the first sign of life, once the library is loaded.
        timer =
          timer?.refresh() ??
          setTimeout(() => reject(damaged('reading it makes no progress')), patience);
        if (message !== 'progress') resolve(message);
      });
      worker.on('error', (error: Error) => reject(timer ? damaged(error.message) : error));
      worker.on('exit', () => reject(damaged('its reader gave up')));
    });
    if ('refusal' in answer) {
      const { code, message, line, column } = answer.refusal;
      throw Object.assign(new InputError(code, message), { line, column });
    }
    if ('failure' in answer) throw damaged(answer.failure);
    tally.sum += answer.tally.sum;
    tally.tiny += answer.tally.tiny;
    warnings.push(...answer.warnings);
    return answer.output as JobOutput<Name>;
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}
