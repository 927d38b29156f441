import { type MutationChannel, signaturesOf } from '@ranksweep/analysis';
import { type Cell, shortestFloat32, writeTable } from '@ranksweep/matrix';
import { categoryColours } from '@ranksweep/plots';
import type { Context } from '../context.js';
import { readAxis } from '../results/axes.js';
import { pickRun, type RankResults, readFactor } from '../results/runs.js';
import { signatureId, signatureIds } from '../results/signature-ids.js';

/** By file name. Signatures sum to 1, so exposures count mutations. */
export async function yapsaTables(
  context: Context,
  rank: RankResults,
  channels: readonly MutationChannel[],
  escapes: boolean | undefined,
): Promise<Record<string, Iterable<Uint8Array>>> {
  const { sweep, k } = rank;
  const run = pickRun(rank, undefined);
  const w = signaturesOf(await readFactor(context, sweep, run, 'w', 'w'));
  const h = signaturesOf(await readFactor(context, sweep, run, 'h', 'w'));
  const { names } = await readAxis(context, sweep.experimentId, 'samples');
  const table = (columns: readonly string[], rows: Cell[][]): Iterable<Uint8Array> =>
    writeTable({ columns, rows }, { format: 'tsv', escape: escapes });
  return {
    'signatures.tsv': table(
      ['channel', ...signatureIds(k)],
      channels.map(({ row, substitution, context: bases }) => [
        `${substitution} ${bases}`,
        ...w.map((signature) => shortestFloat32(signature[row] as number)),
      ]),
    ),
    'exposures.tsv': table(
      ['signature', ...names],
      h.map((exposures, a) => [signatureId(a), ...Array.from(exposures, shortestFloat32)]),
    ),
    'signature-index.tsv': table(
      ['sig', 'index', 'colour', 'process'],
      categoryColours(k).map((colour, a) => [signatureId(a), a + 1, colour, 'unknown']),
    ),
  };
}
