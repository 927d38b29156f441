import {
  Experiment,
  IdParams,
  Matrix,
  MatrixQuery,
  ServiceError,
  SyntheticRequest,
} from '@ranksweep/contract';
import type { Routes } from '../context.js';
import { createInChild } from '../experiments/creation.js';
import { resolveSynthetic } from '../experiments/synthetic.js';
import { FACTOR_AXES } from '../output/factor-list.js';
import { sendMatrix } from '../output/matrix.js';
import { readAxis } from '../results/axes.js';
import { factorMatrix } from '../results/factor-matrix.js';

const tags = ['Experiments'];

export const syntheticRoutes: Routes = async (app) => {
  app.post(
    '/v1/experiments/synthetic',
    {
      schema: {
        operationId: 'createSynthetic',
        summary: 'Make a random experiment',
        description:
          'In R: syntheticNMF and rmatrix. The true classes become the annotation `class`.',
        tags,
        body: SyntheticRequest,
        response: { 201: Experiment },
      },
    },
    async ({ context, body }, reply) => {
      const input = await resolveSynthetic(context, body);
      return createInChild(reply, JSON.stringify(body), (id, options) =>
        context.tasks.run('createSynthetic', { id, ...input }, options),
      );
    },
  );

  for (const which of ['w', 'h'] as const) {
    const name = which.toUpperCase();
    app.get(
      `/v1/experiments/:id/true-${which}-matrix`,
      {
        schema: {
          operationId: `getTrue${name}Matrix`,
          summary: `Get the ${name} that a synthetic experiment was made from`,
          tags,
          params: IdParams,
          querystring: MatrixQuery,
          response: { 200: Matrix },
        },
      },
      async ({ context, params: { id }, query }, reply) => {
        const truth = await context.store.experiments.readTruth(
          await context.store.experiments.get(id),
        );
        if (!truth) {
          throw new ServiceError(
            'not_in_model',
            `The experiment ${id} has no true factors. Synthetic ones of the kinds nmf and fitted do.`,
          );
        }
        const { names } = await readAxis(context, id, FACTOR_AXES[which]);
        const factor = { k: truth[which].length / names.length, values: truth[which] };
        await sendMatrix(reply, context.limits, query, factorMatrix(which, factor, names));
      },
    );
  }
};
