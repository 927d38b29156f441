import {
  type MarkerSet,
  ServiceError,
  type UnmappedMarker,
  type Warning,
} from '@ranksweep/contract';
import { type Axis, type Cell, listed } from '@ranksweep/matrix';
import { annotationNamed } from '../results/axes.js';

export interface LocatedSet {
  readonly name: string;
  /** A marker may stand for several rows, as a gene does for its probes. */
  readonly rows: readonly number[];
  /** One for each row. */
  readonly scores: readonly (number | null)[];
}

export interface MarkerFinder {
  rowsOf(marker: string): readonly number[];
  readonly unmapped: UnmappedMarker[];
  readonly warnings: Warning[];
}

/** Without its case, and without the version of an Ensembl id. */
function loosely(id: string): string {
  return id.toUpperCase().replace(/^(ENS[A-Z]*\d+)\.\d+$/, '$1');
}

function indexOf(values: readonly Cell[], keyOf: (id: string) => string): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [row, value] of values.entries()) {
    if (value === null) continue;
    const key = keyOf(String(value));
    if (!index.get(key)?.push(row)) index.set(key, [row]);
  }
  return index;
}

/** The features' ids, or the annotation that a request's `field` names. */
export function featureIds(features: Axis, name: string, field: string): readonly Cell[] {
  return name === 'id' ? features.names : annotationNamed(features, name, field).values;
}

/** Looks in the column `by`, or else in the one that holds most of the markers. */
export function findMarkers(
  sets: readonly MarkerSet[],
  features: Axis,
  by: string | undefined,
): MarkerFinder {
  const ids = [...new Set(sets.flatMap((set) => set.features))];
  const columns = by === undefined ? ['id', ...features.annotations.map(({ name }) => name)] : [by];
  let best = { column: '', found: -1, loose: new Map<string, number[]>() };
  for (const column of columns) {
    const loose = indexOf(featureIds(features, column, 'by'), loosely);
    const found = ids.filter((id) => loose.has(loosely(id))).length;
    if (found > best.found) best = { column, found, loose };
    if (found === ids.length) break;
  }
  const values = featureIds(features, best.column, 'by');
  if (best.found === 0) {
    const own = values.flatMap((value) => (value === null ? [] : String(value)));
    throw new ServiceError(
      'no_shared_features',
      `No marker is among the features, by ${listed(columns)}. The list has ${listed(ids) || 'no markers'}, and the features have ${listed(own)}. Annotate the features with the list's kind of ids.`,
      { place: { field: 'markers' } },
    );
  }
  const exact = indexOf(values, String);
  const rowsOf = (id: string): readonly number[] =>
    exact.get(id) ?? best.loose.get(loosely(id)) ?? [];
  const absent = ids.filter((id) => rowsOf(id).length === 0);
  const respelled = ids.filter((id) => !exact.has(id) && rowsOf(id).length > 0);
  const warnings: Warning[] = [];
  if (by === undefined && best.column !== 'id')
    warnings.push({
      code: 'matched-by-annotation',
      message: `The markers were matched by the annotation ${JSON.stringify(best.column)}.`,
    });
  if (respelled.length > 0)
    warnings.push({
      code: 'matched-loosely',
      message: `Case or an id's version was ignored to match ${listed(respelled)}.`,
    });
  if (absent.length > 0)
    warnings.push({
      code: 'markers-absent',
      message: `The features lack ${absent.length} of the ${ids.length} markers: ${listed(absent)}.`,
    });
  const unmapped = sets.flatMap(({ name: set, features: own }) =>
    own.filter((id) => rowsOf(id).length === 0).map((feature) => ({ set, feature })),
  );
  return { rowsOf, unmapped, warnings };
}

export function locateSets(sets: readonly MarkerSet[], { rowsOf }: MarkerFinder): LocatedSet[] {
  return sets.map(({ name, features, scores }) => {
    const found = new Map<number, number | null>();
    for (const [at, id] of features.entries()) {
      for (const row of rowsOf(id)) if (!found.has(row)) found.set(row, scores?.[at] ?? null);
    }
    return { name, rows: [...found.keys()], scores: [...found.values()] };
  });
}
