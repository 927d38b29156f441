import type { SignatureFeaturesQuery } from '@ranksweep/contract';
import type { Context } from '../context.js';
import { readAxis } from '../results/axes.js';
import { selectedFeatures } from '../results/features.js';
import { requireRegions } from '../results/regions.js';
import type { RankResults } from '../results/runs.js';

/** The lines of one BED file for each signature. Features without a place are left out. */
export async function signatureBeds(
  context: Context,
  rank: RankResults,
  query: SignatureFeaturesQuery,
): Promise<string[][]> {
  const features = await readAxis(context, rank.sweep.experimentId, 'features');
  const regions = requireRegions(features);
  const word = (text = ''): string => text.replace(/\s/g, '_');
  const { selected } = await selectedFeatures(context, rank, query);
  return selected.map(({ rows }) =>
    [...rows].flatMap((row) => {
      const region = regions[row];
      return region
        ? `${word(region.chrom)}\t${region.start}\t${region.end}\t${word(features.names[row])}\n`
        : [];
    }),
  );
}
