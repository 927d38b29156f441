import { createReadStream } from 'node:fs';
import { ExportQuery, IdParams, RankParams, SignatureRegionsQuery } from '@ranksweep/contract';
import { Scratch } from '@ranksweep/matrix';
import type { Routes } from '../context.js';
import { signatureBeds } from '../export/bed.js';
import { exportRecord } from '../export/record.js';
import { exportZip } from '../export/zip.js';
import { whenAbandoned } from '../http/abandonment.js';
import { invalidField } from '../http/validation.js';
import { gather, sendFormat, sendStream } from '../output/stream.js';
import { describeOptK } from '../results/ranks.js';
import { hasResult, openRank, openResults, pickRun } from '../results/runs.js';

const tags = ['Results'];

export const exportRoutes: Routes = async (app) => {
  app.get(
    '/v1/sweeps/:id/export',
    {
      schema: {
        operationId: 'exportSweep',
        summary: 'Download the results as a zip of tables, or as an .h5ad',
        description:
          "Both hold each rank's best run, and a record of the input's checksum, the settings and the version.",
        tags,
        params: IdParams,
        querystring: ExportQuery,
        file: true,
      },
    },
    async (request, reply) => {
      const { context } = request;
      const { id } = request.params;
      const { format = 'zip', k } = request.query;
      const results = await openResults(context, id);
      const { sweep } = results;
      const asked = await Promise.all(
        (k ? [k] : sweep.spec.ranks).map((each) => openRank(context, { id, k: String(each) })),
      );
      const ranks = asked.filter(({ runs }) => runs.some(hasResult));
      const name = `attachment; filename="${sweep.id}.${format}"`;
      if (format === 'zip') {
        const zip = await exportZip(context, request, results, ranks, request.query.escape);
        return sendFormat(reply.header('content-disposition', name), format, zip);
      }
      const scratch = new Scratch();
      try {
        const { k: chosen, recommended } = await describeOptK(context, results);
        const input = {
          path: await scratch.newPath(),
          sweep,
          runs: ranks.map((rank) => pickRun(rank, undefined)),
          k: k ?? chosen ?? recommended,
          record: await exportRecord(context, results),
        };
        await context.tasks.run('exportH5ad', input, { signal: whenAbandoned(reply) });
        await sendFormat(
          reply.header('content-disposition', name),
          format,
          createReadStream(input.path),
        );
      } finally {
        await scratch.remove();
      }
    },
  );

  app.get(
    '/v1/sweeps/:id/ranks/:k/signature-regions',
    {
      schema: {
        operationId: 'getSignatureRegions',
        summary: 'Get the features that mark one signature as BED',
        tags,
        params: RankParams,
        querystring: SignatureRegionsQuery,
        text: { type: 'text/plain', example: 'chr1\t100\t200\tpeak1\n' },
      },
    },
    async ({ context, params, query: { signature, ...query } }, reply) => {
      const rank = await openRank(context, params);
      const lines = (await signatureBeds(context, rank, query))[Number(signature.slice(1)) - 1];
      if (!lines) throw invalidField('signature', `The rank has the signatures S1 to S${rank.k}.`);
      await sendStream(reply, 'text/plain; charset=utf-8', gather(lines));
    },
  );
};
