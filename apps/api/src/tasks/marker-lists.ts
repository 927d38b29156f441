import { signatureFeatures } from '@ranksweep/analysis';
import {
  type MarkerDeriveRequest,
  type MarkerList,
  MarkerListRequest,
  type MarkerSet,
  type MarkerUploadQuery,
  type SelectionQuery,
  ServiceError,
  type Warning,
} from '@ranksweep/contract';
import { listed, readFeatureSets, shortestFloat32 } from '@ranksweep/matrix';
import type { Upload } from '../http/body.js';
import { invalidField } from '../http/validation.js';
import { locateList, readMarkers } from '../markers/content.js';
import { entriesOf, withEntries } from '../markers/sets.js';
import { applySteps, type Derivation } from '../markers/steps.js';
import { readAxis } from '../results/axes.js';
import { openRank, pickRun, type RankAddress, readFactor } from '../results/runs.js';
import { selectionOf } from '../results/selection.js';
import { signatureId } from '../results/signature-ids.js';
import type { TaskContext } from './context.js';
import { parseJsonBody } from './json.js';
import { within } from './refusals.js';
import { readerLimits } from './uploads.js';

/** All of MSigDB has about four million. */
const MOST_MARKERS = 5_000_000;

type Head = Pick<MarkerList, 'id' | 'name' | 'source'>;

function save(
  { store }: TaskContext,
  head: Head,
  { sets, unmapped, warnings }: Derivation,
): Promise<MarkerList> {
  const count = sets.reduce((sum, { features }) => sum + features.length, 0);
  if (count === 0)
    throw invalidField(
      'sets',
      'The list would have no marker. Give some, or choose another method.',
    );
  if (count > MOST_MARKERS)
    throw new ServiceError(
      'limit_exceeded',
      `The list has ${count} markers; the limit is ${MOST_MARKERS}. Split it.`,
    );
  const empty = sets.filter(({ features }) => features.length === 0).map(({ name }) => name);
  const notice =
    empty.length > 0
      ? [{ code: 'empty-sets', message: `These sets are empty: ${listed(empty)}.` }]
      : [];
  return store.markerLists.create(
    { ...head, warnings: [...warnings, ...notice] },
    { sets, unmapped },
  );
}

/** Refuses what would be ambiguous, and drops repeats within a set. */
function checked(given: readonly MarkerSet[], warnings: Warning[]): MarkerSet[] {
  const names = new Set<string>();
  const sets = given.map((set, at) => {
    if (names.has(set.name))
      throw invalidField(
        `sets[${at}].name`,
        `Two sets are named ${JSON.stringify(set.name)}. Rename one.`,
      );
    names.add(set.name);
    if (set.scores && set.scores.length !== set.features.length)
      throw invalidField(
        `sets[${at}].scores`,
        `The set has ${set.scores.length} scores for ${set.features.length} features.`,
      );
    return withEntries(set, entriesOf(set));
  });
  const shortened = sets.filter(
    ({ features }, at) => features.length !== given[at]?.features.length,
  );
  if (shortened.length > 0)
    warnings.push({
      code: 'repeated-markers',
      message: `Repeated markers were dropped from ${listed(shortened.map(({ name }) => name))}.`,
    });
  return sets;
}

export async function uploadMarkerList(
  context: TaskContext,
  { id, upload, query }: { id: string; upload: Upload; query: MarkerUploadQuery },
): Promise<MarkerList> {
  const warnings: Warning[] = [];
  let given: MarkerSet[] = [];
  let name: string | undefined;
  if ('json' in upload) {
    if (query.layout)
      throw invalidField('layout', "The query's layout is for files, and the body is JSON.");
    ({ name, sets: given } = parseJsonBody(MarkerListRequest, upload.json));
  } else {
    const options = { limits: readerLimits(context.limits), layout: query.layout };
    for (const file of upload.files) {
      name ??= file.name?.slice(0, 256);
      const read = await within('markers', () =>
        readFeatureSets(file.path, file.name ?? 'markers', options),
      );
      given = given.concat(read.sets);
      warnings.push(...read.warnings);
    }
  }
  const head = { id, name: query.name ?? (name || 'markers'), source: null };
  return save(context, head, { sets: checked(given, warnings), unmapped: [], warnings });
}

export async function deriveMarkerList(
  context: TaskContext,
  { id, source, name, steps }: MarkerDeriveRequest & { id: string; source: MarkerList },
): Promise<MarkerList> {
  const { sets } = await readMarkers(context, source.id);
  return save(
    context,
    { id, name: name ?? source.name, source: source.id },
    await applySteps(context, sets, steps),
  );
}

export async function listSignatureMarkers(
  context: TaskContext,
  {
    id,
    address,
    name,
    ...query
  }: SelectionQuery & { id: string; address: RankAddress; name?: string | undefined },
): Promise<MarkerList> {
  const rank = await openRank(context, address);
  const { sweep, k } = rank;
  const w = await readFactor(context, sweep, pickRun(rank, query.run), 'w', query.normalize);
  const { names } = await readAxis(context, sweep.experimentId, 'features');
  const selection = selectionOf(query);
  const sets = signatureFeatures(w, selection).map(({ rows, scores }, at) => ({
    name: signatureId(at),
    features: Array.from(rows, (row) => names[row] as string),
    scores: Array.from(scores, (score) => shortestFloat32(Math.fround(score))),
  }));
  return save(
    context,
    { id, name: name ?? `${selection.method} features at k = ${k}`, source: sweep.id },
    { sets, unmapped: [], warnings: [] },
  );
}

/** How a list matches an experiment's features. It refuses one that does not at all. */
export async function matchMarkerList(
  context: TaskContext,
  { id, experimentId }: { id: string; experimentId: string },
): Promise<Warning[]> {
  return [...(await locateList(context, id, experimentId)).warnings];
}
