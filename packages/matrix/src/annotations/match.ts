import { ORIGINAL_NAME } from '../check/names.js';
import type { Axis } from '../types.js';

export const NO_ROW = -1;

export interface Match {
  /** For each name of the axis, its row among the ids, or `NO_ROW`. */
  readonly rowOf: number[];
  readonly count: number;
  /** The ids matched only as R's `make.names` writes them. */
  readonly respelled: boolean;
}

/** What R's `read.table` makes of a column name. */
function asRName(name: string): string {
  const dotted = name.replace(/[^\p{L}\p{N}._]/gu, '.');
  return /^(?:\p{L}|\.(?!\d))/u.test(dotted) ? dotted : `X${dotted}`;
}

/** The nth use of a name takes the nth row with that id, or else the last. */
function matchInOrder(names: readonly string[], ids: readonly string[]): number[] {
  const rowsOf = new Map<string, { rows: number[]; used: number }>();
  ids.forEach((id, row) => {
    const known = rowsOf.get(id);
    if (known) known.rows.push(row);
    else rowsOf.set(id, { rows: [row], used: 0 });
  });
  return names.map((name) => {
    const known = rowsOf.get(name);
    return known?.rows[Math.min(known.used++, known.rows.length - 1)] ?? NO_ROW;
  });
}

function toMatch(rowOf: number[], respelled: boolean): Match {
  return { rowOf, count: rowOf.filter((row) => row !== NO_ROW).length, respelled };
}

/** Finds the axis's names among `ids`, as they are or as they were before being made unique. */
export function matchIds({ names, annotations }: Axis, ids: readonly string[]): Match {
  const original = annotations.find(({ name }) => name === ORIGINAL_NAME)?.values.map(String);
  const byName = matchInOrder(names, ids);
  const byOriginal = original ? matchInOrder(original, ids) : byName;
  const exact = toMatch(
    byName.map((row, index) => (row === NO_ROW ? (byOriginal[index] as number) : row)),
    false,
  );
  if (exact.count === names.length) return exact;

  const respelledIds = ids.map(asRName);
  const respelledNames = names.map(asRName);
  const keepsApart =
    new Set(respelledIds).size === new Set(ids).size &&
    new Set(respelledNames).size === names.length;
  if (!keepsApart) return exact;
  const loose = toMatch(matchInOrder(respelledNames, respelledIds), true);
  return loose.count > exact.count ? loose : exact;
}
