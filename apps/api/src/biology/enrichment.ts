import { adjustPValues, enrichmentOf, signatureFeatures } from '@ranksweep/analysis';
import {
  type Enrichment,
  type EnrichmentQuery,
  type RegionEnrichmentQuery,
  ServiceError,
  type Warning,
} from '@ranksweep/contract';
import { listed } from '@ranksweep/matrix';
import { invalidField } from '../http/validation.js';
import { sweepMarkers } from '../markers/content.js';
import type { Reader } from '../results/cache.js';
import {
  openRank,
  pickRun,
  type RankAddress,
  type RankResults,
  readFactor,
  type Warned,
} from '../results/runs.js';
import { selectionOf } from '../results/selection.js';
import { signatureId } from '../results/signature-ids.js';

const MOST_TESTS = 1_000_000;

/** Features that could be in a set, and the sets as 1 for each row of V that is. */
export interface Universe {
  readonly total: number;
  readonly sets: readonly { readonly name: string; mark(): Uint8Array }[];
  readonly warnings: readonly Warning[];
  has(row: number): boolean;
}

/** By signature, by fraction, and then by rising p-value. */
export async function testSets(
  context: Reader,
  rank: RankResults,
  query: RegionEnrichmentQuery,
  universe: Universe,
): Promise<Warned<Enrichment>> {
  const { total, sets } = universe;
  const w = await readFactor(context, rank.sweep, pickRun(rank, query.run), 'w', query.normalize);
  const fractions = [...new Set((query.fractions ?? '1').split(',').map(Number))].sort(
    (a, b) => a - b,
  );
  const count = rank.k * fractions.length * sets.length;
  if (count > MOST_TESTS)
    throw new ServiceError(
      'limit_exceeded',
      `That makes ${count} tests; the limit is ${MOST_TESTS}. Take fewer sets or fractions.`,
    );
  const ranked = signatureFeatures(w, selectionOf(query)).map(({ rows }) =>
    rows.filter(universe.has),
  );
  const groups = ranked.flatMap((rows, a) =>
    // The product of a decimal and a count can land just above a whole number.
    fractions.map((fraction) => ({
      signature: signatureId(a),
      fraction,
      rows: rows.subarray(0, Math.ceil(fraction * rows.length - 1e-9)),
      items: [] as Enrichment[],
    })),
  );
  const empty: string[] = [];
  for (const { name: set, mark } of sets) {
    const isMarked = mark();
    let inSet = 0;
    for (let row = 0; row < isMarked.length; row++) inSet += isMarked[row] as number;
    if (inSet === 0) empty.push(set);
    else
      for (const { signature, fraction, rows, items } of groups)
        items.push({
          signature,
          set,
          fraction,
          inSet,
          total,
          ...enrichmentOf(rows, isMarked, inSet, total),
          adjustedPValue: 1,
        });
  }
  const warnings = [...universe.warnings];
  const bare = ranked.flatMap(({ length }, a) => (length === 0 ? signatureId(a) : []));
  if (empty.length > 0)
    warnings.push({
      code: 'sets-untested',
      message: `These sets hold none of the features, and were not tested: ${listed(empty)}.`,
    });
  if (bare.length > 0)
    warnings.push({
      code: 'no-features',
      message: `The method selects no feature of ${listed(bare)}. Try method=top.`,
    });
  const items = groups.flatMap(({ items: own }) => {
    const adjusted = adjustPValues(own.map(({ pValue }) => pValue));
    return own
      .map((item, at) => ({ ...item, adjustedPValue: adjusted[at] as number }))
      .sort((a, b) => a.pValue - b.pValue);
  });
  return { items, warnings };
}

export async function enrichInMarkers(
  context: Reader,
  { address, query }: { address: RankAddress; query: EnrichmentQuery },
): Promise<Warned<Enrichment>> {
  const rank = await openRank(context, address);
  const markers = await sweepMarkers(context, rank.sweep, query);
  if (!markers)
    throw invalidField(
      'markers',
      "There are no sets to test. Give a marker list's id as markers, or attach one to the sweep.",
    );
  const total = rank.sweep.rows;
  const sets = markers.sets.map(({ name, rows }) => ({
    name,
    mark(): Uint8Array {
      const isMarked = new Uint8Array(total);
      for (const row of rows) isMarked[row] = 1;
      return isMarked;
    },
  }));
  return testSets(context, rank, query, {
    total,
    sets,
    warnings: markers.warnings,
    has: () => true,
  });
}
