import {
  Association,
  AssociationPage,
  AssociationQuery,
  Classification,
  ClassifyRequest,
  Enrichment,
  EnrichmentPage,
  EnrichmentQuery,
  IdParams,
  LineagePage,
  LineageQuery,
  type LineageStep,
  type Match,
  MatchPage,
  MatchQuery,
  RankParams,
  RecoveryPage,
  RecoveryPoint,
  RegionEnrichmentQuery,
  RegionSetsRequest,
} from '@ranksweep/contract';
import type { Cell } from '@ranksweep/matrix';
import { describeParts } from '../biology/references.js';
import type { Routes } from '../context.js';
import { whenAbandoned } from '../http/abandonment.js';
import { leaveBodiesUnread, withUpload } from '../http/body.js';
import {
  fileOptions,
  type Layout,
  layoutOf,
  sendRows,
  sendTable,
  type TableSource,
  tableOf,
} from '../output/table.js';
import { openRank, type Warned } from '../results/runs.js';
import { signatureId } from '../results/signature-ids.js';

const tags = ['Biology'];
const RANK = '/v1/sweeps/:id/ranks/:k';
const ENRICHMENT = layoutOf(Enrichment.keyof().options);

const MATCHES: Layout<Match> = {
  columns: ['signature', 'reference', 'cosine', 'nearest', 'nearestCosine', 'parts', 'partsCosine'],
  cells: (match) => [
    match.signature,
    match.reference,
    match.cosine,
    match.nearest,
    match.nearestCosine,
    describeParts(match),
    match.partsCosine,
  ],
};

function warnedTable<Item>(
  { items, warnings }: Warned<Item>,
  layout: Layout<NoInfer<Item>>,
): TableSource<Item> {
  return { ...tableOf(items, layout), warnings };
}

function lineageRows({ from, to, weights }: LineageStep): Cell[][] {
  return weights.flatMap((row, a) =>
    row.map((weight, b) => [from, signatureId(a), to, signatureId(b), weight]),
  );
}

const regionRoute: Routes = async (app) => {
  leaveBodiesUnread(app);
  app.post(
    `${RANK}/region-enrichment`,
    {
      schema: {
        operationId: 'getRegionEnrichment',
        summary: "Test each signature's features for enrichment in sets of regions",
        description: 'Each BED file is a set. Nothing is stored.',
        tags,
        params: RankParams,
        querystring: RegionEnrichmentQuery,
        upload: { json: RegionSetsRequest, parts: ['regions'] },
        response: { 200: EnrichmentPage },
      },
    },
    async (request, reply) => {
      const { context, params: address, query } = request;
      await openRank(context, address);
      const found = await withUpload(request, context.limits, ['regions'], (upload) =>
        context.tasks.run(
          'enrichInRegions',
          { address, query, upload },
          { signal: whenAbandoned(reply) },
        ),
      );
      await sendTable(reply, context.limits, query, warnedTable(found, ENRICHMENT));
    },
  );
};

export const biologyRoutes: Routes = async (app) => {
  app.register(regionRoute);

  app.get(
    '/v1/sweeps/:id/lineage',
    {
      schema: {
        operationId: 'getLineage',
        summary: 'Get how the signatures of each rank split into those of the next',
        description:
          'By non-negative least squares. A file has a row for each weight. In R: generateRiverplot.',
        tags,
        params: IdParams,
        querystring: LineageQuery,
        response: { 200: LineagePage },
      },
    },
    async ({ context, params: { id }, query }, reply) => {
      const steps = await context.tasks.run('traceLineage', { id, on: query.on });
      const file = fileOptions(reply, query);
      if (file)
        await sendRows(
          reply,
          file,
          ['from', 'fromSignature', 'to', 'toSignature', 'weight'],
          steps.map(lineageRows),
        );
      else await sendTable(reply, context.limits, query, tableOf(steps, layoutOf(['from', 'to'])));
    },
  );

  app.get(
    `${RANK}/matches`,
    {
      schema: {
        operationId: 'getMatches',
        summary: 'Match the signatures to reference signatures',
        description:
          'Upload the references as an experiment, one a column. Features are aligned by name.',
        tags,
        params: RankParams,
        querystring: MatchQuery,
        response: { 200: MatchPage },
      },
    },
    async ({ context, params: address, query }, reply) => {
      await sendTable(
        reply,
        context.limits,
        query,
        warnedTable(await context.tasks.run('matchSignatures', { ...query, address }), MATCHES),
      );
    },
  );

  app.get(
    `${RANK}/enrichment`,
    {
      schema: {
        operationId: 'getEnrichment',
        summary: "Test each signature's features for enrichment in the sets of a marker list",
        tags,
        params: RankParams,
        querystring: EnrichmentQuery,
        response: { 200: EnrichmentPage },
      },
    },
    async ({ context, params: address, query }, reply) => {
      const found = await context.tasks.run(
        'enrichInMarkers',
        { address, query },
        { signal: whenAbandoned(reply) },
      );
      await sendTable(reply, context.limits, query, warnedTable(found, ENRICHMENT));
    },
  );

  app.get(
    `${RANK}/associations`,
    {
      schema: {
        operationId: 'getAssociations',
        summary: "Test each signature's exposures against the sample annotations",
        tags,
        params: RankParams,
        querystring: AssociationQuery,
        response: { 200: AssociationPage },
      },
    },
    async ({ context, params: address, query }, reply) => {
      const found = await context.tasks.run('associateExposures', { address, query });
      await sendTable(
        reply,
        context.limits,
        query,
        warnedTable(found, layoutOf(Association.keyof().options)),
      );
    },
  );

  app.get(
    `${RANK}/recovery`,
    {
      schema: {
        operationId: 'getRecovery',
        summary: "Get how early each signature's exposures find each class",
        tags,
        params: RankParams,
        querystring: AssociationQuery,
        response: { 200: RecoveryPage },
      },
    },
    async ({ context, params: address, query }, reply) => {
      const points = await context.tasks.run('traceRecovery', { address, query });
      await sendTable(
        reply,
        context.limits,
        query,
        tableOf(points, layoutOf(RecoveryPoint.keyof().options)),
      );
    },
  );

  app.post(
    `${RANK}/classify`,
    {
      schema: {
        operationId: 'classifySamples',
        summary: 'Call samples from signature-specific features, and score the calls',
        description: 'For each pair of thresholds. Nothing is stored.',
        tags,
        params: RankParams,
        body: ClassifyRequest,
        response: { 200: Classification },
      },
    },
    ({ context, params: address, body: request }, reply) =>
      context.tasks.run('classifySamples', { address, request }, { signal: whenAbandoned(reply) }),
  );
};
