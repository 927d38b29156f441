import { IdParams, ImportRequest, type ImportSpec, Sweep, SweepRequest } from '@ranksweep/contract';
import { planBatches } from '@ranksweep/queue';
import type { ExperimentRecord } from '@ranksweep/store';
import type { Context, Routes } from '../context.js';
import { leaveBodiesUnread, receiveJson } from '../http/body.js';
import { accept } from '../sweeps/acceptance.js';
import { checkMatrix, checkMemory } from '../sweeps/admission.js';
import { planFits, sizeOf, warningsOf } from '../sweeps/planning.js';
import { checkRank, checkRunCount, rangeOf } from '../sweeps/ranks.js';
import { resolveSpec } from '../sweeps/spec.js';
import type { TaskInput, TaskOutput } from '../tasks/types.js';

const tags = ['Sweeps'];

/** A longer body holds factors, and is parsed in a child process. */
const INLINE_BYTES = 2 ** 18;

export const submissionRoutes: Routes = async (app) => {
  leaveBodiesUnread(app);

  app.post(
    '/v1/experiments/:id/sweeps',
    {
      schema: {
        operationId: 'createSweep',
        summary: 'Start a rank sweep',
        description: 'The sweep is in the store before the answer is sent.',
        tags,
        params: IdParams,
        upload: { json: SweepRequest },
        response: { 202: Sweep },
      },
    },
    async (request, reply) => {
      const { context } = request;
      const experiment = await context.store.experiments.get(request.params.id);
      const json = await receiveJson(request, context.limits);
      return accept(reply, json, async () => {
        const body = await readBody(context, json, 'readSweepBody', experiment);
        const spec = await resolveSpec(context, body, experiment);
        await checkMatrix(context, experiment, spec.algorithm);
        const plan = planFits(context, spec, experiment);
        const { given, fixed, weights } = body;
        const warnings = warningsOf(spec, experiment);
        return {
          experiment,
          spec,
          plan,
          warnings,
          given,
          fixed,
          weights,
          webhookUrl: body.request.webhookUrl,
        };
      });
    },
  );

  app.post(
    '/v1/experiments/:id/sweeps/import',
    {
      schema: {
        operationId: 'importSweep',
        summary: 'Import factorizations made elsewhere',
        description:
          'They are stored unchanged, as float32, and numbered in order within each rank. A worker then computes their statistics, as for any sweep.',
        tags,
        params: IdParams,
        upload: { json: ImportRequest },
        response: { 202: Sweep },
      },
    },
    async (request, reply) => {
      const { context } = request;
      const experiment = await context.store.experiments.get(request.params.id);
      const json = await receiveJson(request, context.limits);
      return accept(reply, json, async () => {
        const { runs, given } = await readBody(context, json, 'readImportBody', experiment);
        checkRunCount(runs.length, context.limits);
        const spec: ImportSpec = {
          ...rangeOf(runs.map(({ k }) => k)),
          runs: runs.reduce((most, { run }) => Math.max(most, run), 0),
          algorithm: 'imported',
          device: 'auto',
        };
        checkRank(spec.kMax, 'runs', experiment, context.limits);
        await checkMatrix(context, experiment, spec.algorithm);
        const workers = context.queue.workers();
        const work = { maxIterations: 1, stopRule: 'iterations', matrix: sizeOf(experiment) };
        checkMemory(planBatches({ ...spec, ...work, workers }).peakBytes, spec.device, workers);
        return { experiment, spec, plan: [runs], warnings: [], given };
      });
    },
  );
};

async function readBody<Name extends 'readSweepBody' | 'readImportBody'>(
  { tasks }: Context,
  json: Uint8Array,
  task: Name,
  { id, rows, columns }: ExperimentRecord,
): Promise<TaskOutput<Name>> {
  const body = { json, experimentId: id, rows, columns } as TaskInput<Name>;
  // Weights from another experiment are large, however short the body.
  const inline = json.length <= INLINE_BYTES && !Buffer.from(json).includes('experimentId');
  return tasks.run(task, body, { inline });
}
