import {
  type Client,
  type Experiment,
  openExperimentFiles,
  type Sweep,
  type SweepRequest,
  unwrap,
  uploadExperiment,
  waitForSweep,
} from '@ranksweep/client';
import type { Dataset } from './data/datasets.js';
import type { FitErrors, SweepShape } from './types.js';

export interface TimedSweep {
  readonly sweep: Sweep;
  /** From the POST to the answer that says `succeeded`. */
  readonly seconds: number;
  /** The part of that which the solver reports, summed over all workers. */
  readonly solverSeconds: number;
  readonly meanIterations: number;
  readonly fits: readonly FitErrors[];
}

/** The rank of each run, ascending. */
export function runsOf({ kMin, kMax, runs }: SweepShape): number[] {
  return Array.from({ length: (kMax - kMin + 1) * runs }, (_, i) => kMin + Math.floor(i / runs));
}

export async function upload(client: Client, { path }: Pick<Dataset, 'path'>): Promise<Experiment> {
  return uploadExperiment(client, await openExperimentFiles({ matrix: path }));
}

export async function timeSweep(
  client: Client,
  { id }: Experiment,
  body: SweepRequest,
): Promise<TimedSweep> {
  const start = performance.now();
  const accepted = await unwrap(
    client.POST('/v1/experiments/{id}/sweeps', { params: { path: { id } }, body }),
  );
  const sweep = await waitForSweep(client, accepted.id);
  const seconds = (performance.now() - start) / 1000;
  if (sweep.status !== 'succeeded') {
    throw new Error(`The sweep ended as ${sweep.status}: ${sweep.error?.detail}`);
  }

  const pages = await Promise.all(
    sweep.spec.ranks.map((k) => {
      const params = { path: { id: sweep.id, k: String(k) }, query: { limit: sweep.spec.runs } };
      return unwrap(client.GET('/v1/sweeps/{id}/ranks/{k}/runs', { params }));
    }),
  );
  const runs = pages.flatMap(({ items }) => items);
  return {
    sweep,
    seconds,
    solverSeconds: runs.reduce((total, run) => total + (run.seconds ?? 0), 0),
    meanIterations: runs.reduce((total, run) => total + (run.iterations ?? 0), 0) / runs.length,
    fits: runs.map(({ k, frobError, objective }) => ({
      k,
      frobError: frobError ?? Number.NaN,
      objective: objective ?? Number.NaN,
    })),
  };
}

/**
 * The sweep with the median time, and every time. Each gets an upload of its own, so that none
 * finds V already in the solver.
 */
export async function repeatSweep(
  client: Client,
  dataset: Dataset,
  body: SweepRequest,
  repeats: number,
): Promise<TimedSweep & { allSeconds: number[] }> {
  const sweeps: TimedSweep[] = [];
  while (sweeps.length < repeats) {
    sweeps.push(await timeSweep(client, await upload(client, dataset), body));
  }
  const middle = sweeps.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(repeats / 2)];
  return { ...(middle as TimedSweep), allSeconds: sweeps.map(({ seconds }) => seconds) };
}
