import { Readable } from 'node:stream';
import { mutationChannels } from '@ranksweep/analysis';
import { featureRegions } from '@ranksweep/matrix';
import type { FastifyRequest } from 'fastify';
import { ZipFile } from 'yazl';
import type { Context } from '../context.js';
import { streamOwnRoute } from '../http/own-routes.js';
import { type Chunks, gather } from '../output/stream.js';
import { readAxis } from '../results/axes.js';
import type { RankResults, Results } from '../results/runs.js';
import { signatureId } from '../results/signature-ids.js';
import { signatureBeds } from './bed.js';
import { exportRecord } from './record.js';
import { yapsaTables } from './yapsa.js';

const SWEEP_TABLES = ['opt-k-stats', 'frob-error', 'summary'];
const RANK_TABLES = [
  'runs',
  'w-matrix',
  'h-matrix',
  'clusters',
  'signature-names',
  'signature-features',
  'feature-stats',
];

/** Each table is what its route answers, and is read only when its turn comes. */
export async function exportZip(
  context: Context,
  request: FastifyRequest,
  results: Results,
  ranks: readonly RankResults[],
  escapes = true,
): Promise<Readable> {
  const { id, experimentId, createdAt, spec } = results.sweep;
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const add = (name: string, open: () => Chunks): void => {
    zip.addReadStreamLazy(name, { mtime: new Date(createdAt), compressionLevel: 1 }, (done) => {
      const content = Readable.from(open(), { objectMode: false });
      const stop = (): Readable => content.destroy();
      output.once('close', stop);
      content
        .on('error', (error) => output.destroy(error))
        .on('close', () => output.off('close', stop));
      done(null, content);
    });
  };
  const addTable = (folder: string, parent: string, table: string): void =>
    add(`${folder}${table}.tsv`, () =>
      streamOwnRoute(request, `${parent}/${table}?format=tsv&escape=${escapes}`),
    );

  const record = await exportRecord(context, results);
  add('record.json', () => [record]);
  for (const table of ['samples', 'features'])
    addTable('', `/v1/experiments/${experimentId}`, table);
  for (const table of SWEEP_TABLES) addTable('', `/v1/sweeps/${id}`, table);
  const features = await readAxis(context, experimentId, 'features');
  const channels = mutationChannels(features.names);
  const hasRegions = featureRegions(features) !== undefined;
  const hasOffset = spec.algorithm === 'offset' || spec.algorithm === 'affine';
  for (const rank of ranks) {
    const folder = `k${rank.k}/`;
    for (const table of [...RANK_TABLES, ...(hasOffset ? ['offset'] : [])])
      addTable(folder, `/v1/sweeps/${id}/ranks/${rank.k}`, table);
    const yapsa = channels ? await yapsaTables(context, rank, channels, escapes) : {};
    for (const [name, chunks] of Object.entries(yapsa)) add(`${folder}yapsa/${name}`, () => chunks);
    const beds = hasRegions ? await signatureBeds(context, rank, {}) : [];
    for (const [a, lines] of beds.entries())
      add(`${folder}${signatureId(a)}.bed`, () => gather(lines));
  }
  zip.end();
  return output;
}
