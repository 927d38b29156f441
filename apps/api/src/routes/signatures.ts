import { signatureNames } from '@ranksweep/analysis';
import {
  FeatureStatsPage,
  FeatureStatsQuery,
  RankParams,
  SignatureFeaturePage,
  SignatureFeaturesQuery,
  type SignatureName,
  SignatureNamePage,
  SignatureNamesQuery,
} from '@ranksweep/contract';
import type { Routes } from '../context.js';
import { type Layout, sendTable, tableOf } from '../output/table.js';
import { readAxis } from '../results/axes.js';
import { featureStatsTable, signatureFeaturesTable } from '../results/features.js';
import { openRank, pickRun, readFactor } from '../results/runs.js';
import { signatureId } from '../results/signature-ids.js';

const tags = ['Results'];

const NAMES_LAYOUT: Layout<SignatureName> = {
  columns: ['signature', 'name', 'samples'],
  cells: ({ signature, name, samples }) => [signature, name, samples.join(';')],
};

export const signatureRoutes: Routes = async (app) => {
  app.get(
    '/v1/sweeps/:id/ranks/:k/signature-names',
    {
      schema: {
        operationId: 'getSignatureNames',
        summary: 'Name each signature after its high samples',
        description: 'From the categorical sample annotations. In R: getSignatureNames.',
        tags,
        params: RankParams,
        querystring: SignatureNamesQuery,
        response: { 200: SignatureNamePage },
      },
    },
    async ({ context, params, query }, reply) => {
      const rank = await openRank(context, params);
      const h = await readFactor(context, rank.sweep, pickRun(rank, query.run), 'h');
      const { names, annotations } = await readAxis(context, rank.sweep.experimentId, 'samples');
      const categories = annotations.flatMap((column) =>
        column.type === 'category' ? [column.values] : [],
      );
      const items = signatureNames(h, categories).map(({ name, samples, labels }, index) => ({
        signature: signatureId(index),
        name,
        samples: samples.map((sample) => names[sample] as string),
        labels,
      }));
      await sendTable(reply, context.limits, query, tableOf(items, NAMES_LAYOUT));
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/feature-stats',
    {
      schema: {
        operationId: 'getFeatureStats',
        summary: 'Get how each feature divides among the signatures',
        description: 'In R: FeatureStats, with the entropy and absDelta.',
        tags,
        params: RankParams,
        querystring: FeatureStatsQuery,
        response: { 200: FeatureStatsPage },
      },
    },
    async ({ context, params, query }, reply) => {
      const rank = await openRank(context, params);
      await sendTable(reply, context.limits, query, await featureStatsTable(context, rank, query));
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/signature-features',
    {
      schema: {
        operationId: 'getSignatureFeatures',
        summary: 'List the features that mark each signature',
        description:
          'By signature, and then by falling score. In R: SignatureSpecificFeatures, extractFeatures.',
        tags,
        params: RankParams,
        querystring: SignatureFeaturesQuery,
        response: { 200: SignatureFeaturePage },
      },
    },
    async ({ context, params, query }, reply) => {
      const rank = await openRank(context, params);
      await sendTable(
        reply,
        context.limits,
        query,
        await signatureFeaturesTable(context, rank, query),
      );
    },
  );
};
