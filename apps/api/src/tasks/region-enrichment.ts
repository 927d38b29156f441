import { chromosomeKey, SortedRegions } from '@ranksweep/analysis';
import {
  type Enrichment,
  type RegionEnrichmentQuery,
  RegionSetsRequest,
  ServiceError,
  type Warning,
} from '@ranksweep/contract';
import { listed, type Region, readRegions } from '@ranksweep/matrix';
import { testSets } from '../biology/enrichment.js';
import type { Upload } from '../http/body.js';
import { invalidField } from '../http/validation.js';
import { readAxis } from '../results/axes.js';
import { requireRegions } from '../results/regions.js';
import { openRank, type RankAddress, type Warned } from '../results/runs.js';
import type { TaskContext } from './context.js';
import { parseJsonBody } from './json.js';
import { within } from './refusals.js';
import { readerLimits } from './uploads.js';

interface RegionSet {
  readonly name: string;
  readonly regions: readonly Region[];
}

/** One at a time, so that only one is held. */
async function* setsOf(
  { limits }: TaskContext,
  upload: Upload,
  warnings: Warning[],
): AsyncGenerator<RegionSet> {
  if ('json' in upload) {
    for (const [at, set] of parseJsonBody(RegionSetsRequest, upload.json).sets.entries()) {
      const reversed = set.regions.findIndex(({ start, end }) => end < start);
      if (reversed >= 0)
        throw invalidField(`sets[${at}].regions[${reversed}]`, 'The region ends before it starts.');
      yield set;
    }
    return;
  }
  for (const [at, file] of upload.files.entries()) {
    const name =
      file.name?.replace(/(\.(bed|narrowPeak|broadPeak|txt|tsv|csv))?(\.gz)?$/i, '') ||
      `set ${at + 1}`;
    yield {
      name,
      regions: await within(
        'regions',
        () => readRegions(file.path, { limits: readerLimits(limits) }, warnings),
        `read ${JSON.stringify(name)} among`,
      ),
    };
  }
}

function compareChromosomes(own: ReadonlySet<string>, theirs: ReadonlySet<string>): Warning[] {
  const keys = new Set([...own].map(chromosomeKey));
  const absent = [...theirs].filter((name) => !keys.has(chromosomeKey(name)));
  if (absent.length === theirs.size) {
    throw new ServiceError(
      'no_shared_features',
      `The regions lie on ${listed(absent)}, and the features on ${listed([...own])}. Give both the same chromosome names.`,
      { place: { field: 'regions' } },
    );
  }
  const respelled = [...theirs].filter((name) => !own.has(name) && keys.has(chromosomeKey(name)));
  const warnings: Warning[] = [];
  if (respelled.length > 0)
    warnings.push({
      code: 'chromosomes-respelled',
      message: `The chromosomes ${listed(respelled)} were matched to the features' spelling, such as ${listed([...own].slice(0, 1))}.`,
    });
  if (absent.length > 0)
    warnings.push({ code: 'chromosomes-absent', message: `No feature lies on ${listed(absent)}.` });
  return warnings;
}

export async function enrichInRegions(
  context: TaskContext,
  {
    address,
    query,
    upload,
  }: { address: RankAddress; query: RegionEnrichmentQuery; upload: Upload },
): Promise<Warned<Enrichment>> {
  const rank = await openRank(context, address);
  const regions = requireRegions(await readAxis(context, rank.sweep.experimentId, 'features'));
  const placed = regions.filter((region) => region !== undefined);
  const features = new SortedRegions(regions);
  const warnings: Warning[] = [];
  const chromosomes = new Set<string>();
  const marks = new Map<string, Uint8Array>();
  for await (const set of setsOf(context, upload, warnings)) {
    if (marks.has(set.name))
      throw invalidField('regions', `Two sets are named ${JSON.stringify(set.name)}. Rename one.`);
    for (const { chrom } of set.regions) chromosomes.add(chrom);
    marks.set(set.name, features.overlapping(new SortedRegions(set.regions)));
  }
  warnings.push(...compareChromosomes(new Set(placed.map(({ chrom }) => chrom)), chromosomes));
  if (placed.length < regions.length)
    warnings.push({
      code: 'features-unplaced',
      message: `${regions.length - placed.length} of the ${regions.length} features have no coordinates, and were left out.`,
    });
  const sets = [...marks].map(([name, isMarked]) => ({ name, mark: () => isMarked }));
  return testSets(context, rank, query, {
    total: placed.length,
    sets,
    warnings,
    has: (row) => regions[row] !== undefined,
  });
}
