import { fittedRows } from '@ranksweep/analysis';
import {
  ConsensusFactorQuery,
  ConsensusSignature,
  ConsensusSignaturePage,
  ConsensusSignaturesQuery,
  Matrix,
  MatrixQuery,
  Projection,
  ProjectionRequest,
  RankParams,
  RunMatrixQuery,
  ServiceError,
} from '@ranksweep/contract';
import type { Context, Routes } from '../context.js';
import { whenAbandoned } from '../http/abandonment.js';
import { FACTOR_AXES } from '../output/factor-list.js';
import { sendMatrix } from '../output/matrix.js';
import { layoutOf, sendTable, tableOf } from '../output/table.js';
import { readAxis } from '../results/axes.js';
import { denseBlocks, factorMatrix } from '../results/factor-matrix.js';
import { readModel } from '../results/model.js';
import { hasResult, openRank, pickRun, type RankResults } from '../results/runs.js';
import type { ConsensusModel } from '../tasks/consensus-signatures.js';

const tags = ['Results'];
const DEFAULT_OUTLIER_DISTANCE = 0.5;

export const modelRoutes: Routes = async (app) => {
  app.get(
    '/v1/sweeps/:id/ranks/:k/fitted',
    {
      schema: {
        operationId: 'getFitted',
        summary: "Get a run's estimate of V",
        description: 'WH, with the offset or the smoothing where the model has one. In R: fitted.',
        tags,
        params: RankParams,
        querystring: RunMatrixQuery,
        response: { 200: Matrix },
      },
    },
    async ({ context, params, query }, reply) => {
      const rank = await openRank(context, params);
      const { sweep } = rank;
      const model = await readModel(context.store, sweep, pickRun(rank, query.run));
      await sendMatrix(reply, context.limits, query, {
        corner: 'feature',
        rowNames: (await readAxis(context, sweep.experimentId, 'features')).names,
        columnNames: (await readAxis(context, sweep.experimentId, 'samples')).names,
        blocks: denseBlocks(sweep.rows, sweep.columns, (first, count) =>
          fittedRows(model, first, count),
        ),
      });
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/offset',
    {
      schema: {
        operationId: 'getOffset',
        summary: "Get each feature's offset",
        description: 'For the algorithms `offset` and `affine`.',
        tags,
        params: RankParams,
        querystring: RunMatrixQuery,
        response: { 200: Matrix },
      },
    },
    async ({ context, params, query }, reply) => {
      const rank = await openRank(context, params);
      const { sweep } = rank;
      const values = await context.store.runs.readFactor(
        sweep,
        [pickRun(rank, query.run)],
        'offset',
      );
      if (values.length === 0) {
        throw new ServiceError(
          'not_in_model',
          `The algorithm ${sweep.spec.algorithm} fits no offset. The algorithms offset and affine do.`,
        );
      }
      const { names } = await readAxis(context, sweep.experimentId, 'features');
      await sendMatrix(reply, context.limits, query, {
        ...factorMatrix('w', { k: 1, values }, names),
        columnNames: ['offset'],
      });
    },
  );

  app.post(
    '/v1/sweeps/:id/ranks/:k/project',
    {
      schema: {
        operationId: 'projectSamples',
        summary: 'Fit new samples with W fixed',
        description:
          "Features are matched by name. The loss is the sweep's, without its penalties and weights. Nothing is stored.",
        tags,
        params: RankParams,
        querystring: MatrixQuery,
        body: ProjectionRequest,
        response: { 200: Projection },
      },
    },
    async ({ context, params, query, body }, reply) => {
      const rank = await openRank(context, params);
      const experiment = await context.store.experiments.get(body.experimentId);
      const input = {
        sweep: rank.sweep,
        run: pickRun(rank, body.run),
        experiment,
        applySteps: body.applySteps,
      };
      const { h, names, overlap, warnings } = await context.tasks.run('projectSamples', input, {
        signal: whenAbandoned(reply),
      });
      await sendMatrix(reply, context.limits, query, {
        ...factorMatrix('h', h, names),
        extra: { overlap, warnings },
        warnings,
      });
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/consensus-signatures',
    {
      schema: {
        operationId: 'getConsensusSignatures',
        summary: 'Get the stability of each signature that the runs have in common',
        tags,
        params: RankParams,
        querystring: ConsensusSignaturesQuery,
        response: { 200: ConsensusSignaturePage },
      },
    },
    async ({ context, params, query }, reply) => {
      const { items } = await consensusModel(
        context,
        await openRank(context, params),
        query.outlierDistance,
      );
      await sendTable(
        reply,
        context.limits,
        query,
        tableOf(items, layoutOf(ConsensusSignature.keyof().options)),
      );
    },
  );

  for (const [which, summary] of [
    ['w', "Get W as the medians of all runs' signatures"],
    ['h', 'Get H as refitted to the consensus signatures'],
  ] as const) {
    app.get(
      `/v1/sweeps/:id/ranks/:k/consensus-${which}-matrix`,
      {
        schema: {
          operationId: `getConsensus${which.toUpperCase()}Matrix`,
          summary,
          tags,
          params: RankParams,
          querystring: ConsensusFactorQuery,
          response: { 200: Matrix },
        },
      },
      async ({ context, params, query }, reply) => {
        const rank = await openRank(context, params);
        const model = await consensusModel(context, rank, query.outlierDistance);
        const { names } = await readAxis(context, rank.sweep.experimentId, FACTOR_AXES[which]);
        await sendMatrix(reply, context.limits, query, factorMatrix(which, model[which], names));
      },
    );
  }
};

function consensusModel(
  { cache, tasks }: Context,
  rank: RankResults,
  outlierDistance = DEFAULT_OUTLIER_DISTANCE,
): Promise<ConsensusModel> {
  const { sweep, k } = rank;
  const input = {
    sweep,
    runs: rank.runs.filter(hasResult),
    best: pickRun(rank, undefined),
    outlierDistance,
  };
  return cache.get(
    `${sweep.id}/${k}/consensus-model/${outlierDistance}`,
    () => tasks.run('computeConsensusModel', input),
    ({ w, h }) => w.values.byteLength + h.values.byteLength,
  );
}
