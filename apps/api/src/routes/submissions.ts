import { IdParams, ImportRequest, type ImportSpec, Sweep, SweepRequest } from '@ranksweep/contract';
import { planBatches } from '@ranksweep/queue';
import type { ExperimentRecord } from '@ranksweep/store';
import type { FastifyRequest } from 'fastify';
import type { Context, Routes } from '../context.js';
import { leaveBodiesUnread, receiveJson } from '../http/body.js';
import { accept, planFits, sizeOf, warningsOf } from '../sweeps/acceptance.js';
import { checkMatrix, checkMemory } from '../sweeps/admission.js';
import { checkRank, checkRunCount, rangeOf } from '../sweeps/ranks.js';
import { resolveSpec } from '../sweeps/spec.js';
import type { TaskInput, TaskOutput } from '../tasks/types.js';

const tags = ['Sweeps'];

/** A longer body holds factors, and is parsed in a child process. */
const INLINE_BYTES = 2 ** 18;

export const submissionRoutes: Routes = async (app, { context }) => {
  const { store, limits, queue } = context;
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
      const experiment = await store.experiments.get(request.params.id);
      const body = await readBody(context, request, 'readSweepBody', experiment);
      const spec = await resolveSpec(context, body, experiment);
      await checkMatrix(context, experiment, spec.algorithm);
      const plan = planFits(context, spec, experiment);
      const { given, fixed, weights } = body;
      const warnings = warningsOf(spec, experiment);
      return accept(context, reply, { experiment, spec, plan, warnings, given, fixed, weights });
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
      const experiment = await store.experiments.get(request.params.id);
      const { runs, given } = await readBody(context, request, 'readImportBody', experiment);
      checkRunCount(runs.length, limits);
      const spec: ImportSpec = {
        ...rangeOf(runs.map(({ k }) => k)),
        runs: runs.reduce((most, { run }) => Math.max(most, run), 0),
        algorithm: 'imported',
        device: 'auto',
      };
      checkRank(spec.kMax, 'runs', experiment, limits);
      await checkMatrix(context, experiment, spec.algorithm);
      const workers = queue.workers();
      const work = { maxIterations: 1, stopRule: 'iterations', matrix: sizeOf(experiment) };
      checkMemory(planBatches({ ...spec, ...work, workers }).peakBytes, spec.device, workers);
      return accept(context, reply, { experiment, spec, plan: [runs], warnings: [], given });
    },
  );
};

async function readBody<Name extends 'readSweepBody' | 'readImportBody'>(
  { limits, tasks }: Context,
  request: FastifyRequest,
  task: Name,
  { id, rows, columns }: ExperimentRecord,
): Promise<TaskOutput<Name>> {
  const json = await receiveJson(request, limits);
  const body = { json, experimentId: id, rows, columns } as TaskInput<Name>;
  // Weights from another experiment are large, however short the body.
  const inline = json.length <= INLINE_BYTES && !Buffer.from(json).includes('experimentId');
  return tasks.run(task, body, { inline });
}
