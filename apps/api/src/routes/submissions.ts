import {
  type FitSpec,
  IdParams,
  ImportRequest,
  type ImportSpec,
  messageOf,
  Sweep,
  SweepRequest,
  type Warning,
} from '@ranksweep/contract';
import { type PlanRequest, planBatches } from '@ranksweep/queue';
import type { ExperimentRecord, NewSweep } from '@ranksweep/store';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Context, Routes } from '../context.js';
import { leaveBodiesUnread, receiveJson } from '../http/body.js';
import { checkDevice, checkMatrix, checkMemory } from '../sweeps/admission.js';
import { checkRank, checkRunCount, resolveSpec } from '../sweeps/spec.js';
import { describeAccepted, queuedSweep } from '../sweeps/status.js';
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
      const spec = resolveSpec(body, experiment, limits);
      await checkMatrix(context, experiment, spec.algorithm);
      const workers = queue.workers();
      checkDevice(spec.device, workers);
      const matrix = sizeOf(experiment);
      const plan = planBatches({ ...spec, stopRule: spec.stop.rule, matrix, workers });
      checkMemory(plan.peakBytes, spec.device, workers);
      const warnings = warningsOf(spec, experiment);
      const { given } = body;
      return accept(context, reply, { experiment, spec, plan: plan.batches, warnings, given });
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
      const ranks = [...new Set(runs.map(({ k }) => k))];
      const spec: ImportSpec = {
        kMin: Math.min(...ranks),
        kMax: Math.max(...ranks),
        ranks,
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
  { rows, columns }: ExperimentRecord,
): Promise<TaskOutput<Name>> {
  const json = await receiveJson(request, limits);
  const body = { json, rows, columns } as TaskInput<Name>;
  return tasks.run(task, body, { inline: json.length <= INLINE_BYTES });
}

function sizeOf({ rows, columns, storage, nonZeros }: ExperimentRecord): PlanRequest['matrix'] {
  return { rows, columns, storage, entries: storage === 'dense' ? rows * columns : nonZeros };
}

function warningsOf(spec: FitSpec, { emptyRows, emptyColumns }: ExperimentRecord): Warning[] {
  const warnings: Warning[] = [];
  if (spec.init.method === 'given' && spec.runs > 1) {
    const message = `All ${spec.runs} runs have the same given start, so they are equal and say nothing about stability.`;
    warnings.push({ code: 'equal-runs', message });
  }
  if (emptyRows + emptyColumns > 0) {
    const message = `All-zero rows (${emptyRows}) and columns (${emptyColumns}) get zeros in W and H.`;
    warnings.push({ code: 'zero-rows-or-columns', message });
  }
  return warnings;
}

async function accept(context: Context, reply: FastifyReply, request: NewSweep): Promise<Sweep> {
  const sweep = await context.store.sweeps.create(request);
  // The sweep is safe in the store: workers queue whatever they find unfinished there.
  await context.queue.enqueue(queuedSweep(sweep)).catch((error: unknown) => {
    const cause = messageOf(error);
    reply.log.warn({ sweepId: sweep.id, cause }, 'The sweep is stored, and will be queued later');
  });
  reply.code(202).header('location', `/v1/sweeps/${sweep.id}`);
  return describeAccepted(context, sweep);
}
