import {
  Equality,
  EqualityQuery,
  ExtendRequest,
  IdParams,
  MergeRequest,
  Sweep,
} from '@ranksweep/contract';
import type { Routes } from '../context.js';
import { compareSweeps } from '../results/equality.js';
import { accept } from '../sweeps/acceptance.js';
import { extension, merger } from '../sweeps/combination.js';

const tags = ['Sweeps'];

export const combinationRoutes: Routes = async (app) => {
  app.post(
    '/v1/sweeps/:id/extend',
    {
      schema: {
        operationId: 'extendSweep',
        summary: 'Start a sweep with the runs of this one, and more',
        description:
          'No stored run is computed again. The new sweep has copies, so either may be deleted.',
        tags,
        params: IdParams,
        body: ExtendRequest,
        response: { 202: Sweep },
      },
    },
    async ({ context, params, body }, reply) =>
      accept(reply, JSON.stringify(body), async () => ({
        ...(await extension(context, params.id, body)),
        webhookUrl: body.webhookUrl,
      })),
  );

  app.post(
    '/v1/sweeps/merge',
    {
      schema: {
        operationId: 'mergeSweeps',
        summary: 'Make one sweep of the runs of several',
        description:
          'They must share their experiment, algorithm, parameters, fixed terms and weights.',
        tags,
        body: MergeRequest,
        response: { 202: Sweep },
      },
    },
    async ({ context, body }, reply) =>
      accept(reply, JSON.stringify(body), async () => ({
        ...(await merger(context, body.sweepIds)),
        webhookUrl: body.webhookUrl,
      })),
  );

  app.get(
    '/v1/sweeps/:id/equality',
    {
      schema: {
        operationId: 'getEquality',
        summary: 'Test whether two fits or sweeps hold the same factors',
        description: 'In R: nmf.equal.',
        tags: ['Results'],
        params: IdParams,
        querystring: EqualityQuery,
        response: { 200: Equality },
      },
    },
    ({ context, params, query }) => compareSweeps(context, params.id, query),
  );
};
