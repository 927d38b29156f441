import {
  ComparisonQuery,
  IdParams,
  Matrix,
  MatrixQuery,
  RankParams,
  RunTableQuery,
  SampleCluster,
  SampleClusterPage,
  Summary,
  SummaryPage,
  SummaryQuery,
} from '@ranksweep/contract';
import type { Routes } from '../context.js';
import { sendMatrix } from '../output/matrix.js';
import { layoutOf, sendTable, tableOf } from '../output/table.js';
import { readConsensus, sampleClusterTable, summaries } from '../results/assessment.js';
import { readAxis } from '../results/axes.js';
import { denseBlocks } from '../results/factor-matrix.js';
import { checkHasRank, openRank, openResults, pickRun } from '../results/runs.js';

const tags = ['Results'];
const SUMMARY_LAYOUT = layoutOf(Summary.keyof().options);

export const assessmentRoutes: Routes = async (app) => {
  app.get(
    '/v1/sweeps/:id/summary',
    {
      schema: {
        operationId: 'getSummary',
        summary: "Assess each rank's best run and consensus",
        description: 'In R: summary(x, class).',
        tags,
        params: IdParams,
        querystring: SummaryQuery,
        response: { 200: SummaryPage },
      },
    },
    async ({ context, params, query }, reply) => {
      const items = await summaries(context, await openResults(context, params.id), query);
      await sendTable(reply, context.limits, query, tableOf(items, SUMMARY_LAYOUT));
    },
  );

  app.get(
    '/v1/summaries',
    {
      schema: {
        operationId: 'compareSweeps',
        summary: 'Get the summaries of several sweeps as one table',
        description: 'In R: compare.',
        tags,
        querystring: ComparisonQuery,
        response: { 200: SummaryPage },
      },
    },
    async ({ context, query }, reply) => {
      const items: Summary[] = [];
      for (const id of query.sweeps.split(',')) {
        const results = await openResults(context, id);
        if (query.k !== undefined) checkHasRank(results, query.k, 'rank_not_found');
        items.push(...(await summaries(context, results, query)));
      }
      await sendTable(reply, context.limits, query, tableOf(items, SUMMARY_LAYOUT));
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/consensus',
    {
      schema: {
        operationId: 'getConsensus',
        summary: 'Get the share of runs in which two samples share a cluster',
        description:
          'Above 5,000 samples it covers a seeded subsample, and the header `Ranksweep-Warnings` says `consensus-subsampled`.',
        tags,
        params: RankParams,
        querystring: MatrixQuery,
        response: { 200: Matrix },
      },
    },
    async ({ context, params, query }, reply) => {
      const rank = await openRank(context, params);
      const { samples, values } = await readConsensus(context, rank);
      const all = (await readAxis(context, rank.sweep.experimentId, 'samples')).names;
      const names = Array.from(samples, (sample) => all[sample] as string);
      const size = names.length;
      const message = `The consensus covers ${size} of the ${all.length} samples.`;
      await sendMatrix(reply, context.limits, query, {
        ...{ corner: 'sample', rowNames: names, columnNames: names },
        blocks: denseBlocks(size, size, (first, count) =>
          values.subarray(first * size, (first + count) * size),
        ),
        warnings: size < all.length ? [{ code: 'consensus-subsampled', message }] : [],
      });
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/clusters',
    {
      schema: {
        operationId: 'getClusters',
        summary: "Get each sample's cluster and silhouette width",
        description: 'In R: predict and silhouette.',
        tags,
        params: RankParams,
        querystring: RunTableQuery,
        response: { 200: SampleClusterPage },
      },
    },
    async ({ context, params, query }, reply) => {
      const rank = await openRank(context, params);
      const items = await sampleClusterTable(context, rank, pickRun(rank, query.run));
      await sendTable(
        reply,
        context.limits,
        query,
        tableOf(items, layoutOf(SampleCluster.keyof().options)),
      );
    },
  );
};
