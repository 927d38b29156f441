import type { Factor, Normalization } from '@ranksweep/analysis';
import type { TableQuery } from '@ranksweep/contract';
import { type Cell, shortestFloat32 } from '@ranksweep/matrix';
import type { StoredRun, SweepRecord } from '@ranksweep/store';
import type { FastifyReply } from 'fastify';
import type { Context } from '../context.js';
import { readAxis } from '../results/axes.js';
import { factorMatrix } from '../results/factor-matrix.js';
import { readFactor } from '../results/runs.js';
import { signatureId } from '../results/signature-ids.js';
import { matrixJson } from './matrix.js';
import { type Chunks, checkJsonSize, sendFormat } from './stream.js';
import { fileOptions, pageRange, sendRows, TABLE_REMEDY } from './table.js';

export const FACTOR_AXES = { w: 'features', h: 'samples' } as const;

export interface FactorList {
  readonly sweep: SweepRecord;
  readonly which: 'w' | 'h';
  readonly runs: readonly StoredRun[];
}

/** Reads one run at a time. TSV and CSV are long, a row a value, since ranks differ in shape. */
export async function sendFactorList(
  context: Context,
  reply: FastifyReply,
  query: TableQuery & { readonly normalize?: Normalization | undefined },
  { sweep, which, runs }: FactorList,
): Promise<void> {
  const { names } = await readAxis(context, sweep.experimentId, FACTOR_AXES[which]);
  const read = (run: StoredRun): Promise<Factor> =>
    readFactor(context, sweep, run, which, query.normalize);

  async function* stretches(): AsyncGenerator<Iterable<Cell[]>> {
    for (const run of runs) yield longRows(run, await read(run), names);
  }
  const text = fileOptions(reply, query);
  const columns = ['k', 'run', 'signature', which === 'w' ? 'feature' : 'sample', 'value'];
  if (text) return sendRows(reply, text, columns, stretches());

  const { start, end, closing } = pageRange(query, runs.length);
  const page = runs.slice(start, end);
  const signatures = page.reduce((sum, { k }) => sum + k, 0);
  checkJsonSize(signatures * names.length, context.limits, TABLE_REMEDY);
  async function* json(): Chunks {
    let opening = '{"items":[';
    for (const run of page) {
      const matrix = factorMatrix(which, await read(run), names);
      yield `${opening}{"k":${run.k},"run":${run.run},"matrix":`;
      yield* matrixJson(matrix);
      opening = '},';
    }
    yield (page.length > 0 ? '}' : opening) + closing;
  }
  return sendFormat(reply, 'json', json());
}

function* longRows(
  { k, run }: StoredRun,
  { values }: Factor,
  names: readonly string[],
): Generator<Cell[]> {
  for (let j = 0; j < k; j++) {
    const signature = signatureId(j);
    for (const [index, name] of names.entries()) {
      yield [k, run, signature, name, shortestFloat32(values[j * names.length + index] as number)];
    }
  }
}
