import {
  type Client,
  createClient,
  type ExperimentForm,
  openExperimentFiles,
  type Sweep,
  unwrap,
  uploadExperiment,
  waitForSweep,
  waitUntilReady,
} from '@ranksweep/client';
import { messageOf } from '../errors.js';
import type { RunOptions } from './arguments.js';
import { showProgress } from './progress.js';
import {
  describeExperiment,
  describeSweep,
  formatOptKStats,
  formatRecommendation,
  warn,
} from './report.js';
import { prepareFolder, writeExport, writeReport, writeResults } from './results.js';
import { expandTenxFolder } from './tenx-folder.js';

const CLEAN_UP_MS = 10_000;

export async function run(matrix: string, options: RunOptions, stop: AbortSignal): Promise<void> {
  const { samples, features, server } = options;
  const files = await openExperimentFiles(await expandTenxFolder({ matrix, samples, features }));
  await prepareFolder(options.out);
  const work = async (url: string, token: string | undefined): Promise<void> => {
    const client = createClient(url, { token });
    const sweep = await sweepFiles(client, files, options, stop);
    if (server) console.error(`The sweep stays at ${server}/v1/sweeps/${sweep.id}`);
    await deliver(client, sweep, options.out, stop);
    if (options.export) await writeExport(client, sweep, options.export, options.out, stop);
    if (options.report) await writeReport(client, sweep, options.out, stop);
  };
  try {
    if (server) await work(server, process.env.RANKSWEEP_TOKEN);
    else await (await import('./private-service.js')).withPrivateService(work);
  } catch (error) {
    stop.throwIfAborted();
    throw error;
  }
}

async function sweepFiles(
  client: Client,
  files: ExperimentForm,
  options: RunOptions,
  stop: AbortSignal,
): Promise<Sweep> {
  const {
    k,
    runs,
    algorithm,
    param,
    seed,
    maxIterations,
    device,
    step,
    export: _export,
    report: _report,
    ...others
  } = options;
  const { out: _out, samples: _samples, features: _features, server: _url, ...reading } = others;
  await waitUntilReady(client, stop);
  let experiment = await uploadExperiment(client, files, reading, stop);
  console.log(describeExperiment(experiment));
  warn(experiment.warnings);

  if (step) {
    const { id } = experiment;
    const body = { steps: step, storage: reading.storage };
    const derived = client.POST('/v1/experiments/{id}/derive', {
      params: { path: { id } },
      body,
      signal: stop,
    });
    experiment = await unwrap(derived).finally(() => discard(client, id));
    console.log(`After the steps: ${describeExperiment(experiment)}`);
    warn(experiment.warnings);
  }

  let accepted: Sweep | undefined;
  try {
    // Not abortable: a sweep that is accepted must be known here to be cancelled.
    accepted = await unwrap(
      client.POST('/v1/experiments/{id}/sweeps', {
        params: { path: { id: experiment.id } },
        body: { ...k, runs, algorithm, params: param, seed, maxIterations, device },
      }),
    );
    console.log(describeSweep(accepted));
    return await follow(client, accepted, stop);
  } catch (error) {
    if (stop.aborted || accepted === undefined) await discard(client, experiment.id, accepted?.id);
    throw error;
  }
}

async function follow(client: Client, accepted: Sweep, signal: AbortSignal): Promise<Sweep> {
  warn(accepted.warnings);
  const display = showProgress(accepted);
  const sweep = await waitForSweep(client, accepted.id, {
    signal,
    onProgress: display.update,
  }).finally(display.stop);
  const shown = new Set(accepted.warnings.map(({ message }) => message));
  warn(sweep.warnings.filter(({ message }) => !shown.has(message)));
  if (sweep.status === 'succeeded') return sweep;
  throw new Error(
    sweep.error ? `The sweep failed: ${sweep.error.detail}` : 'The sweep was cancelled.',
  );
}

/** Deleting a sweep also stops its work. */
async function discard(client: Client, experimentId: string, sweepId?: string): Promise<void> {
  const signal = AbortSignal.timeout(CLEAN_UP_MS);
  try {
    if (sweepId) {
      await unwrap(client.DELETE('/v1/sweeps/{id}', { params: { path: { id: sweepId } }, signal }));
    }
    const params = { path: { id: experimentId } };
    await unwrap(client.DELETE('/v1/experiments/{id}', { params, signal }));
  } catch (error) {
    warn([{ message: `Experiment ${experimentId} could not be removed: ${messageOf(error)}` }]);
  }
}

async function deliver(
  client: Client,
  sweep: Sweep,
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const params = { path: { id: sweep.id } };
  const stats = await unwrap(client.GET('/v1/sweeps/{id}/opt-k-stats', { params, signal }));
  const optK = await unwrap(client.GET('/v1/sweeps/{id}/opt-k', { params, signal }));
  console.log(`\nOptKStats\n${formatOptKStats(stats.items)}\n\n${formatRecommendation(optK)}\n`);
  await writeResults(client, sweep, optK, folder, signal);
  console.log(`The results are in ${folder}`);
}
