import {
  FactorListQuery,
  FactorQuery,
  IdParams,
  Matrix,
  RankParams,
  RunMatrixPage,
} from '@ranksweep/contract';
import { bestRuns } from '@ranksweep/store';
import type { Routes } from '../context.js';
import { FACTOR_AXES, sendFactorList } from '../output/factor-list.js';
import { sendMatrix } from '../output/matrix.js';
import { readAxis } from '../results/axes.js';
import { factorMatrix } from '../results/factor-matrix.js';
import {
  allRuns,
  hasFactors,
  openRank,
  openResults,
  pickRun,
  readFactor,
} from '../results/runs.js';

const tags = ['Results'];

const FACTORS = [
  ['h', 'H', 'k × samples'],
  ['w', 'W', 'features × k'],
] as const;

const LIST = {
  description: 'Runs that failed or were not kept are left out. TSV and CSV have one row a value.',
  tags,
  querystring: FactorListQuery,
  response: { 200: RunMatrixPage },
};

export const factorRoutes: Routes = async (app) => {
  for (const [which, name, shape] of FACTORS) {
    app.get(
      `/v1/sweeps/:id/ranks/:k/${which}-matrix`,
      {
        schema: {
          operationId: `get${name}Matrix`,
          summary: `Get ${name} of a rank's best run`,
          description: `${name} is ${shape}. In R: ${name}Matrix(x, k).`,
          tags,
          params: RankParams,
          querystring: FactorQuery,
          response: { 200: Matrix },
        },
      },
      async ({ context, params, query }, reply) => {
        const rank = await openRank(context, params);
        const { sweep } = rank;
        const run = pickRun(rank, query.run);
        const factor = await readFactor(context, sweep, run, which, query.normalize);
        const { names } = await readAxis(context, sweep.experimentId, FACTOR_AXES[which]);
        await sendMatrix(reply, context.limits, query, factorMatrix(which, factor, names));
      },
    );

    app.get(
      `/v1/sweeps/:id/ranks/:k/${which}-matrix-list`,
      {
        schema: {
          operationId: `listRank${name}Matrices`,
          summary: `List ${name} of every run of a rank`,
          params: RankParams,
          ...LIST,
        },
      },
      async ({ context, params, query }, reply) => {
        const { sweep, runs } = await openRank(context, params);
        await sendFactorList(context, reply, query, {
          sweep,
          which,
          runs: runs.filter(hasFactors),
        });
      },
    );

    app.get(
      `/v1/sweeps/:id/${which}-matrix`,
      {
        schema: {
          operationId: `listBest${name}Matrices`,
          summary: `List ${name} of each rank's best run`,
          params: IdParams,
          ...LIST,
        },
      },
      async ({ context, params, query }, reply) => {
        const results = await openResults(context, params.id);
        const { sweep } = results;
        const runs = bestRuns(sweep, await allRuns(context, results));
        await sendFactorList(context, reply, query, { sweep, which, runs });
      },
    );

    app.get(
      `/v1/sweeps/:id/${which}-matrix-list`,
      {
        schema: {
          operationId: `list${name}Matrices`,
          summary: `List ${name} of every run of every rank`,
          params: IdParams,
          ...LIST,
        },
      },
      async ({ context, params, query }, reply) => {
        const results = await openResults(context, params.id);
        const runs = (await allRuns(context, results)).filter(hasFactors);
        await sendFactorList(context, reply, query, { sweep: results.sweep, which, runs });
      },
    );
  }
};
