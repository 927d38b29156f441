import {
  Attachment,
  AttachmentRequest,
  IdParams,
  MarkerDeriveRequest,
  MarkerList,
  MarkerListPage,
  MarkerListRequest,
  MarkerPage,
  MarkerSetSummaryPage,
  MarkerUploadQuery,
  Matrix,
  MatrixQuery,
  RankParams,
  SignatureMarkersRequest,
  TableQuery,
  UnmappedMarkerPage,
} from '@ranksweep/contract';
import type { MarkerContent } from '@ranksweep/store';
import type { FastifyReply } from 'fastify';
import type { Routes } from '../context.js';
import { contentOf, leaveBodiesUnread, withUpload } from '../http/body.js';
import { createOnce } from '../http/idempotency.js';
import { attachedListId, readMarkers } from '../markers/content.js';
import {
  gmtLines,
  incidenceMatrix,
  markerTable,
  overlapMatrix,
  setTable,
} from '../markers/tables.js';
import { NO_CONTENT } from '../openapi/operations.js';
import { sendMatrix } from '../output/matrix.js';
import { gather, sendStream } from '../output/stream.js';
import { layoutOf, sendStoredList, sendTable, type TableSource, tableOf } from '../output/table.js';

const tags = ['Markers'];
const LIST = '/v1/marker-lists/:id';
const LAYOUT = layoutOf(MarkerList.keyof().exclude(['warnings', 'hasScores']).options);

const TABLES = [
  [
    'sets',
    'listMarkerSets',
    "Summarise a list's sets",
    MarkerSetSummaryPage,
    ({ sets }: MarkerContent) => setTable(sets),
  ],
  [
    'markers',
    'listMarkers',
    'List the markers, one a row',
    MarkerPage,
    ({ sets }: MarkerContent) => markerTable(sets),
  ],
  [
    'unmapped',
    'listUnmappedMarkers',
    "List the markers that the list's steps could not map",
    UnmappedMarkerPage,
    ({ unmapped }: MarkerContent) => tableOf(unmapped, layoutOf(['set', 'feature'])),
  ],
] as const;

const MATRICES = [
  ['incidence', 'getMarkerIncidence', 'Get which features are in which sets', incidenceMatrix],
  ['overlap', 'getMarkerOverlap', 'Get how many features each two sets share', overlapMatrix],
] as const;

async function created(
  reply: FastifyReply,
  content: string | Uint8Array,
  create: (id: string) => Promise<MarkerList>,
): Promise<MarkerList> {
  const { markerLists } = reply.request.context.store;
  const id = await createOnce(reply, markerLists, content, create);
  reply.code(201).header('location', `/v1/marker-lists/${id}`);
  return markerLists.get(id);
}

const uploadRoute: Routes = async (app) => {
  leaveBodiesUnread(app);
  app.post(
    '/v1/marker-lists',
    {
      schema: {
        operationId: 'createMarkerList',
        summary: 'Upload a marker list',
        description: 'As JSON, or as GMT files or tables.',
        tags,
        querystring: MarkerUploadQuery,
        upload: { json: MarkerListRequest, parts: ['markers'] },
        response: { 201: MarkerList },
      },
    },
    (request, reply) => {
      const { context, query } = request;
      return withUpload(request, context.limits, ['markers'], (upload) =>
        created(reply, contentOf(upload), (id) =>
          context.tasks.run('uploadMarkerList', { id, upload, query }),
        ),
      );
    },
  );
};

export const markerListRoutes: Routes = async (app) => {
  app.register(uploadRoute);

  app.post(
    '/v1/sweeps/:id/ranks/:k/marker-lists',
    {
      schema: {
        operationId: 'createSignatureMarkers',
        summary: "Store the features that mark a rank's signatures as a list",
        tags,
        params: RankParams,
        body: SignatureMarkersRequest,
        response: { 201: MarkerList },
      },
    },
    ({ context, params, body }, reply) =>
      created(reply, JSON.stringify(body), (id) =>
        context.tasks.run('listSignatureMarkers', { ...body, id, address: params }),
      ),
  );

  app.post(
    `${LIST}/derive`,
    {
      schema: {
        operationId: 'deriveMarkerList',
        summary: 'Make a new list by subsetting, combining, reordering or converting this one',
        tags,
        params: IdParams,
        body: MarkerDeriveRequest,
        response: { 201: MarkerList },
      },
    },
    async ({ context, params, body }, reply) => {
      const source = await context.store.markerLists.get(params.id);
      return created(reply, JSON.stringify(body), (id) =>
        context.tasks.run('deriveMarkerList', { ...body, id, source }),
      );
    },
  );

  app.get(
    '/v1/marker-lists',
    {
      schema: {
        operationId: 'listMarkerLists',
        summary: 'List the marker lists',
        tags,
        querystring: TableQuery,
        response: { 200: MarkerListPage },
      },
    },
    ({ context, query }, reply) =>
      sendStoredList(reply, query, LAYOUT, (page) => context.store.markerLists.list(page)),
  );

  app.get(
    LIST,
    {
      schema: {
        operationId: 'getMarkerList',
        summary: 'Get a marker list',
        tags,
        params: IdParams,
        response: { 200: MarkerList },
      },
    },
    ({ context, params }) => context.store.markerLists.get(params.id),
  );

  app.delete(
    LIST,
    {
      schema: {
        operationId: 'deleteMarkerList',
        summary: 'Delete a marker list',
        tags,
        params: IdParams,
        response: NO_CONTENT,
      },
    },
    async ({ context, params }, reply) => {
      await context.store.markerLists.delete(params.id);
      await reply.code(204).send();
    },
  );

  for (const [path, operationId, summary, page, tableFrom] of TABLES) {
    app.get(
      `${LIST}/${path}`,
      {
        schema: {
          operationId,
          summary,
          tags,
          params: IdParams,
          querystring: TableQuery,
          response: { 200: page },
        },
      },
      async ({ context, params, query }, reply) => {
        const table: TableSource<object> = tableFrom(await readMarkers(context, params.id));
        await sendTable(reply, context.limits, query, table);
      },
    );
  }

  for (const [path, operationId, summary, matrixOf] of MATRICES) {
    app.get(
      `${LIST}/${path}`,
      {
        schema: {
          operationId,
          summary,
          tags,
          params: IdParams,
          querystring: MatrixQuery,
          response: { 200: Matrix },
        },
      },
      async ({ context, params, query }, reply) => {
        await sendMatrix(
          reply,
          context.limits,
          query,
          matrixOf((await readMarkers(context, params.id)).sets),
        );
      },
    );
  }

  app.get(
    `${LIST}/gmt`,
    {
      schema: {
        operationId: 'getMarkerGmt',
        summary: 'Get a marker list as GMT',
        tags,
        params: IdParams,
        text: { type: 'text/plain', example: 'T cells\tna\tCD3D\tCD3E\n' },
      },
    },
    async ({ context, params }, reply) => {
      await sendStream(
        reply,
        'text/plain; charset=utf-8',
        gather(gmtLines((await readMarkers(context, params.id)).sets)),
      );
    },
  );

  app.get(
    '/v1/sweeps/:id/markers',
    {
      schema: {
        operationId: 'getSweepMarkers',
        summary: 'Get the marker list that is attached to a sweep',
        tags,
        params: IdParams,
        response: { 200: Attachment },
      },
    },
    async ({ context, params }) => {
      const sweep = await context.store.sweeps.get(params.id);
      const id = await attachedListId(context, sweep);
      const warnings = id
        ? await context.tasks.run('matchMarkerList', { id, experimentId: sweep.experimentId })
        : [];
      return { markerListId: id ?? null, warnings };
    },
  );

  app.put(
    '/v1/sweeps/:id/markers',
    {
      schema: {
        operationId: 'attachMarkers',
        summary: 'Attach a marker list to a sweep',
        description: 'Its plots, its enrichment and its report then use the list.',
        tags,
        params: IdParams,
        body: AttachmentRequest,
        response: { 200: Attachment },
      },
    },
    async ({ context, params, body: { markerListId: id } }) => {
      const sweep = await context.store.sweeps.get(params.id);
      const warnings =
        id === null
          ? []
          : await context.tasks.run('matchMarkerList', { id, experimentId: sweep.experimentId });
      await context.store.sweeps.attachMarkerList(sweep, id);
      return { markerListId: id, warnings };
    },
  );
};
