import { distance } from 'fastest-levenshtein';

interface Named {
  readonly name: string;
  readonly aliases: readonly string[];
}

const SUGGESTIONS = 3;
const LONGEST_NAME = 64;

function namesOf({ name, aliases }: Named): string[] {
  return [name, ...aliases].map((each) => each.toLowerCase());
}

export function exactMatch<Entry extends Named>(
  entries: readonly Entry[],
  text: string,
): Entry | undefined {
  return entries.find((entry) => namesOf(entry).includes(text.toLowerCase()));
}

/**
 * By a name or an alias in any case, or else by a prefix that one entry alone has. `refuse` gets a
 * sentence that names the nearest entries.
 */
export function lookUp<Entry extends Named>(
  entries: readonly Entry[],
  text: string,
  refuse: (detail: string) => Error,
): Entry {
  const wanted = text.toLowerCase().slice(0, LONGEST_NAME + 1);
  const exact = exactMatch(entries, wanted);
  if (exact) return exact;
  const starting = entries.filter(
    (entry) => wanted !== '' && namesOf(entry).some((name) => name.startsWith(wanted)),
  );
  if (starting.length === 1) return starting[0] as Entry;
  const list = (some: readonly Entry[]): string => some.map(({ name }) => name).join(', ');
  const shown = JSON.stringify(text.slice(0, LONGEST_NAME));
  if (starting.length > 1)
    throw refuse(`${shown} begins several names: ${list(starting)}. Give more of it.`);
  const gapOf = (entry: Entry): number =>
    Math.min(...namesOf(entry).map((name) => distance(name, wanted)));
  const nearest = entries.toSorted((a, b) => gapOf(a) - gapOf(b)).slice(0, SUGGESTIONS);
  throw refuse(`Nothing is named ${shown}. The nearest names are ${list(nearest)}.`);
}
