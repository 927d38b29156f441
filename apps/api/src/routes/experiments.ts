import {
  DeleteExperimentQuery,
  Experiment,
  ExperimentPage,
  ExperimentRequest,
  hasErrorCode,
  IdParams,
  Matrix,
  MatrixQuery,
  ServiceError,
  TableQuery,
  UploadQuery,
} from '@ranksweep/contract';
import { mapInTurns, type SweepRecord } from '@ranksweep/store';
import type { Context, Routes } from '../context.js';
import { createInChild } from '../experiments/creation.js';
import { contentOf, leaveBodiesUnread, withUpload } from '../http/body.js';
import { NO_CONTENT } from '../openapi/operations.js';
import { sendMatrix } from '../output/matrix.js';
import { layoutOf, sendStoredList } from '../output/table.js';
import { readAxis } from '../results/axes.js';
import { queuedSweep } from '../sweeps/status.js';

const tags = ['Experiments'];
const PARTS = ['matrix', 'samples', 'features'] as const;
const LAYOUT = layoutOf(
  Experiment.keyof().exclude(['warnings', 'origin', 'format', 'inputSha256']).options,
);

export const experimentRoutes: Routes = async (app) => {
  leaveBodiesUnread(app);

  app.post(
    '/v1/experiments',
    {
      schema: {
        operationId: 'createExperiment',
        summary: 'Upload a matrix with its annotations',
        description:
          'Send multipart, JSON, or the matrix file as the raw body under any other content type. The format is told from the content; the query overrules what is detected in the matrix file.',
        tags,
        querystring: UploadQuery,
        upload: { json: ExperimentRequest, parts: PARTS },
        response: { 201: Experiment },
      },
    },
    (request, reply) =>
      withUpload(request, request.context.limits, PARTS, (upload) =>
        createInChild(reply, contentOf(upload), (id, options) =>
          request.context.tasks.run(
            'createExperiment',
            { id, upload, query: request.query },
            options,
          ),
        ),
      ),
  );

  app.get(
    '/v1/experiments',
    {
      schema: {
        operationId: 'listExperiments',
        summary: 'List the experiments, newest first',
        tags,
        querystring: TableQuery,
        response: { 200: ExperimentPage },
      },
    },
    ({ context, query }, reply) =>
      sendStoredList(reply, query, LAYOUT, (page) => context.store.experiments.list(page)),
  );

  app.get(
    '/v1/experiments/:id',
    {
      schema: {
        operationId: 'getExperiment',
        summary: 'Describe an experiment',
        tags,
        params: IdParams,
        response: { 200: Experiment },
      },
    },
    ({ context, params }) => context.store.experiments.get(params.id),
  );

  app.delete(
    '/v1/experiments/:id',
    {
      schema: {
        operationId: 'deleteExperiment',
        summary: 'Delete an experiment',
        description: 'One that has sweeps is kept, with a 409, unless `force` is true.',
        tags,
        params: IdParams,
        querystring: DeleteExperimentQuery,
        response: NO_CONTENT,
      },
    },
    async ({ context, params: { id }, query }, reply) => {
      if (!query.force) await checkUnused(context, id);
      const unfinished = await unfinishedSweepsOf(context, id);
      await context.store.experiments.delete(id);
      await mapInTurns(unfinished, (sweep) => context.queue.end(queuedSweep(context, sweep)));
      reply.code(204);
    },
  );

  app.get(
    '/v1/experiments/:id/matrix',
    {
      schema: {
        operationId: 'getMatrix',
        summary: 'Read the matrix V back',
        description: 'Features are rows and samples are columns. Values are float32.',
        tags,
        params: IdParams,
        querystring: MatrixQuery,
        response: { 200: Matrix },
      },
    },
    async ({ context, params: { id }, query }, reply) => {
      const experiment = await context.store.experiments.get(id);
      await sendMatrix(reply, context.limits, query, {
        corner: 'feature',
        rowNames: (await readAxis(context, id, 'features')).names,
        columnNames: (await readAxis(context, id, 'samples')).names,
        blocks: context.store.experiments.readRowBlocks(experiment),
      });
    },
  );
};

async function checkUnused({ store }: Context, id: string): Promise<void> {
  const [sweep] = (await store.sweeps.list({ limit: 1 }, id)).items;
  if (!sweep) return;
  throw new ServiceError(
    'experiment_in_use',
    `The experiment has sweeps, such as ${sweep.id}, whose results would be lost. Delete them first, or add ?force=true.`,
  );
}

async function unfinishedSweepsOf({ store }: Context, id: string): Promise<SweepRecord[]> {
  const sweeps = await mapInTurns(await store.sweeps.listUnfinished(), (sweepId) =>
    store.sweeps.get(sweepId).catch((error: unknown) => {
      if (hasErrorCode(error, 'sweep_not_found') || hasErrorCode(error, 'store_damaged')) return [];
      throw error;
    }),
  );
  return sweeps.flat().filter(({ experimentId }) => experimentId === id);
}
