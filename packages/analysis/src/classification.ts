import { finiteOrNull } from './descriptive.js';

type Label = string | null;

export interface ClassScores {
  /** A row a true class; a column a called class, and a last one for no call. */
  readonly confusion: number[][];
  readonly f1: (number | null)[];
  readonly macroF1: number | null;
  readonly accuracy: number | null;
}

/** The commonest class of each cluster; null for one without a labelled sample. */
export function commonestClasses(
  clusters: ArrayLike<number>,
  labels: readonly Label[],
  k: number,
): Label[] {
  return Array.from({ length: k }, (_, cluster) => {
    const counts = new Map<string, number>();
    for (const [at, label] of labels.entries()) {
      if (label !== null && clusters[at] === cluster)
        counts.set(label, (counts.get(label) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? null;
  });
}

/** Samples without a true class are left out. */
export function scoreCalls(
  truth: readonly Label[],
  calls: readonly Label[],
  classes: readonly string[],
): ClassScores {
  const confusion = classes.map(() => new Array<number>(classes.length + 1).fill(0));
  const placeOf = new Map<Label | undefined, number>(classes.map((name, place) => [name, place]));
  for (const [at, label] of truth.entries()) {
    const row = confusion[placeOf.get(label) ?? -1];
    if (row) (row[placeOf.get(calls[at]) ?? classes.length] as number)++;
  }
  const total = (values: readonly (number | undefined)[]): number =>
    values.reduce<number>((sum, value = 0) => sum + value, 0);
  const f1 = confusion.map((row, a) =>
    finiteOrNull(
      (2 * (row[a] as number)) / (total(row) + total(confusion.map((other) => other[a]))),
    ),
  );
  const defined = f1.filter((score) => score !== null);
  const accuracy = finiteOrNull(total(confusion.map((row, a) => row[a])) / total(confusion.flat()));
  return { confusion, f1, macroF1: finiteOrNull(total(defined) / defined.length), accuracy };
}
