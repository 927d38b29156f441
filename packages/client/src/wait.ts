import { setTimeout as sleep } from 'node:timers/promises';
import { ProblemError, unwrap } from './problems.js';
import { ConnectionError } from './transport.js';
import type { Client, Sweep } from './types.js';

export interface WaitOptions {
  readonly signal?: AbortSignal;
  /** Called a few times a second, and at the end. */
  readonly onProgress?: (sweep: Sweep) => void;
}

/** How long the service may be away, as in a restart, before a wait gives up. */
const PATIENCE_MS = 60_000;
const RETRY_MS = 100;
const LIMITED_RETRY_MS = 5000;
const LONGEST_POLL_SECONDS = 60;
const PROGRESS_POLL_SECONDS = 0.25;

/** Resolves once a sweep can be accepted. A service that is not there at all rejects at once. */
export async function waitUntilReady(client: Client, signal?: AbortSignal): Promise<void> {
  await retry(() => unwrap(client.GET('/readyz', { signal })), isUnavailable, signal);
}

/** Resolves with the sweep once it has ended, in whichever way. */
export async function waitForSweep(
  client: Client,
  id: string,
  { signal, onProgress }: WaitOptions = {},
): Promise<Sweep> {
  const wait = onProgress ? PROGRESS_POLL_SECONDS : LONGEST_POLL_SECONDS;
  const params = { path: { id }, query: { wait } };
  for (;;) {
    const sweep = await retry(
      () => unwrap(client.GET('/v1/sweeps/{id}', { params, signal })),
      (error) => error instanceof ConnectionError || isUnavailable(error),
      signal,
    );
    onProgress?.(sweep);
    if (sweep.status !== 'queued' && sweep.status !== 'running') return sweep;
  }
}

function isUnavailable(error: unknown): boolean {
  return error instanceof ProblemError && [429, 502, 503, 504].includes(error.problem.status);
}

async function retry<Result>(
  attempt: () => Promise<Result>,
  isPassing: (error: unknown) => boolean,
  signal: AbortSignal | undefined,
): Promise<Result> {
  let deadline: number | undefined;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      deadline ??= performance.now() + PATIENCE_MS;
      if (!isPassing(error) || performance.now() > deadline) throw error;
      const isLimited = error instanceof ProblemError && error.problem.status === 429;
      await sleep(isLimited ? LIMITED_RETRY_MS : RETRY_MS, undefined, { signal });
    }
  }
}
