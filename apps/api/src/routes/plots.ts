import {
  ExperimentDistanceQuery,
  ExperimentHeatmapQuery,
  IdParams,
  Matrix,
  PictureQuery,
  PLOT_FIELDS,
  PlotLayout,
  PlotOptions,
  PlotParams,
  PlotQuery,
  RankDistanceQuery,
  RankParams,
  ReportQuery,
  StyleOptions,
  type Summary,
} from '@ranksweep/contract';
import type { FastifyReply } from 'fastify';
import type { Routes } from '../context.js';
import { isHeatmap } from '../figures/catalogue.js';
import { whenAbandoned } from '../http/abandonment.js';
import { invalidField, refuseOthers } from '../http/validation.js';
import { type MatrixSource, sendMatrix } from '../output/matrix.js';
import { chooseFormat, sendFormat, sendStream } from '../output/stream.js';
import { REPORT_POLICY } from '../report/html.js';
import { summaries } from '../results/assessment.js';
import { denseBlocks } from '../results/factor-matrix.js';
import { openResults } from '../results/runs.js';
import type { Square } from '../tasks/distances.js';

const tags = ['Plots'];
const PLOT = '/v1/sweeps/:id/plots/:name';
const HEATMAP = '/v1/experiments/:id/heatmap';
/** Room for an order of tens of thousands of names. */
const bodyLimit = 2 ** 21;

/** Many clients accept JSON unasked, so only the query chooses that. */
function withFormat<Query extends PictureQuery>(
  reply: FastifyReply,
  query: Query,
): Query & { format: NonNullable<PictureQuery['format']> } {
  const accepted = chooseFormat(reply, query.format, ['svg', 'png', 'pdf', 'json']);
  return { ...query, format: query.format ?? (accepted === 'json' ? 'svg' : accepted) };
}

function optionsOf({ title, width, height }: PictureQuery, body: PlotOptions): PlotOptions {
  return { title, width, height, ...body };
}

async function sendPlot(
  reply: FastifyReply,
  { id, name }: { id: string; name: keyof typeof PLOT_FIELDS },
  asked: PlotQuery,
  body: PlotOptions = {},
): Promise<void> {
  const { context } = reply.request;
  const results = await openResults(context, id);
  refuseOthers(
    '',
    asked,
    ['k', ...PLOT_FIELDS[name], ...PictureQuery.keyof().options],
    `The plot ${name}`,
  );
  if (!isHeatmap(name)) {
    refuseOthers('', body, StyleOptions.keyof().options, `The plot ${name}`);
    if (asked.format === 'json')
      throw invalidField(
        'format',
        `Only a heatmap has an order to give as JSON, and ${name} is none.`,
      );
  }
  const rows: Summary[] = [];
  if (name === 'summary') {
    for (const each of new Set([id, ...(asked.sweeps?.split(',') ?? [])]))
      rows.push(
        ...(await summaries(context, each === id ? results : await openResults(context, each), {
          class: asked.class,
        })),
      );
  }
  const query = withFormat(reply, asked);
  const input = { id, name, query, options: optionsOf(query, body), summaries: rows };
  await sendFormat(reply, query.format, [
    await context.tasks.run('drawPlot', input, { signal: whenAbandoned(reply) }),
  ]);
}

async function sendHeatmap(
  reply: FastifyReply,
  id: string,
  asked: PictureQuery,
  body: PlotOptions = {},
): Promise<void> {
  const query = withFormat(reply, asked);
  const input = { id, query, options: optionsOf(query, body) };
  await sendFormat(reply, query.format, [
    await reply.request.context.tasks.run('drawExperiment', input, {
      signal: whenAbandoned(reply),
    }),
  ]);
}

function squareMatrix({ names, values }: Square): MatrixSource {
  const size = names.length;
  return {
    corner: 'name',
    rowNames: names,
    columnNames: names,
    blocks: denseBlocks(size, size, (first, count) =>
      values.subarray(first * size, (first + count) * size),
    ),
  };
}

export const plotRoutes: Routes = async (app) => {
  const plot = { tags, params: PlotParams, querystring: PlotQuery, file: { json: PlotLayout } };
  const heatmap = {
    tags,
    params: IdParams,
    querystring: ExperimentHeatmapQuery,
    file: { json: PlotLayout },
  };

  app.get(
    PLOT,
    {
      schema: {
        operationId: 'getPlot',
        summary: 'Get a plot',
        description: 'docs/plots.md says which fields each plot takes.',
        ...plot,
      },
    },
    ({ params, query }, reply) => sendPlot(reply, params, query),
  );

  app.post(
    PLOT,
    {
      bodyLimit,
      schema: {
        operationId: 'drawPlot',
        summary: 'Get a plot, with options',
        ...plot,
        body: PlotOptions,
      },
    },
    ({ params, query, body }, reply) => sendPlot(reply, params, query, body),
  );

  app.get(
    HEATMAP,
    { schema: { operationId: 'getHeatmap', summary: 'Get a heatmap of V', ...heatmap } },
    ({ params, query }, reply) => sendHeatmap(reply, params.id, query),
  );

  app.post(
    HEATMAP,
    {
      bodyLimit,
      schema: {
        operationId: 'drawHeatmap',
        summary: 'Get a heatmap of V, with options',
        description: 'In R: aheatmap.',
        ...heatmap,
        body: PlotOptions,
      },
    },
    ({ params, query, body }, reply) => sendHeatmap(reply, params.id, query, body),
  );

  app.get(
    '/v1/experiments/:id/distances',
    {
      schema: {
        operationId: 'getDistances',
        summary: 'Get the distances or similarities between samples or features',
        tags,
        params: IdParams,
        querystring: ExperimentDistanceQuery,
        response: { 200: Matrix },
      },
    },
    async ({ context, params: { id }, query }, reply) => {
      const square = await context.tasks.run(
        'compareLines',
        { ...query, id },
        { signal: whenAbandoned(reply) },
      );
      await sendMatrix(reply, context.limits, query, squareMatrix(square));
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/distances',
    {
      schema: {
        operationId: 'getRankDistances',
        summary:
          'Get the distances or similarities between signatures, or between samples by their exposures',
        tags,
        params: RankParams,
        querystring: RankDistanceQuery,
        response: { 200: Matrix },
      },
    },
    async ({ context, params: address, query }, reply) => {
      const square = await context.tasks.run(
        'compareFactors',
        { ...query, address },
        { signal: whenAbandoned(reply) },
      );
      await sendMatrix(reply, context.limits, query, squareMatrix(square));
    },
  );

  app.get(
    '/v1/sweeps/:id/report',
    {
      schema: {
        operationId: 'getReport',
        summary: 'Get a report as one HTML file',
        tags,
        params: IdParams,
        querystring: ReportQuery,
        text: { type: 'text/html', example: '<!doctype html>' },
      },
    },
    async ({ context, params: { id }, query }, reply) => {
      const report = await context.tasks.run(
        'writeReport',
        { id, query },
        { signal: whenAbandoned(reply) },
      );
      await sendStream(
        reply.header('content-security-policy', REPORT_POLICY),
        'text/html; charset=utf-8',
        [report],
      );
    },
  );
};
