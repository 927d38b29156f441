import { DeriveRequest, Experiment, IdParams } from '@ranksweep/contract';
import type { Routes } from '../context.js';
import { createInChild } from '../experiments/creation.js';
import { resolveSteps } from '../experiments/steps.js';

/** Room for some 200,000 names. */
const BODY_BYTES = 4 * 2 ** 20;

export const deriveRoutes: Routes = async (app) => {
  app.post(
    '/v1/experiments/:id/derive',
    {
      bodyLimit: BODY_BYTES,
      schema: {
        operationId: 'deriveExperiment',
        summary: 'Make a new experiment by filtering, scaling or transforming this one',
        description: 'The steps run in order. The result records them, and outlives its source.',
        tags: ['Experiments'],
        params: IdParams,
        body: DeriveRequest,
        response: { 201: Experiment },
      },
    },
    async ({ context, params, body }, reply) => {
      const source = await context.store.experiments.get(params.id);
      const input = { ...body, steps: resolveSteps(body.steps), source };
      return createInChild(reply, JSON.stringify(body), (id, options) =>
        context.tasks.run('deriveExperiment', { ...input, id }, options),
      );
    },
  );
};
