import { InputError } from '../errors.js';
import type { RawAxis } from '../read/reader.js';
import type { AnnotationColumn, Axis, AxisKind, InputWarning } from '../types.js';
import { counted, listed, quoted } from '../wording.js';

/** The annotation that keeps the names of features as they were before being made unique. */
export const ORIGINAL_NAME = 'original_name';

const RESERVED_COLUMNS = ['id', 'feature', 'sample'];
const COUNTER_SUMMARY =
  /^(?:__(?:no_feature|ambiguous|too_low_aQual|not_aligned|alignment_not_unique)|N_(?:unmapped|multimapping|noFeature|ambiguous))$/;
/** What spreadsheets make of MARCH1, SEPT2, DEC1 and OCT4. */
const MONTH = '(?:jan|feb|mar|mrz|mär|apr|may|mai|jun|jul|aug|sep|o[ck]t|nov|de[cz])';
const DATE = new RegExp(
  `^(?:\\d\\d?[-./ ] ?${MONTH}(?:[-./ ]\\d{2,4})?|${MONTH}[-./ ]\\d\\d|` +
    '\\d{4}-\\d\\d-\\d\\d(?: 00:00:00)?|\\d\\d?[/.]\\d\\d?[/.]\\d{4})$',
  'i',
);
const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i;

/** Whether a name is one of the totals that htseq-count and STAR list among the genes. */
export function isCounterSummary(name: string): boolean {
  return COUNTER_SUMMARY.test(name);
}

export function summariesDropped(names: readonly string[]): InputWarning {
  return {
    code: 'summary-rows-dropped',
    message: `Dropped ${listed(names)}: these are totals of htseq-count or STAR, not features.`,
  };
}

/** Adds .1, .2 and so on to repeats, avoiding every name that is in use. */
function makeUnique(names: readonly string[], reserved: readonly string[] = []): string[] {
  const taken = new Set([...reserved, ...names]);
  const lastSuffix = new Map(reserved.map((name) => [name, 0]));
  return names.map((name) => {
    let suffix = lastSuffix.get(name);
    if (suffix === undefined) {
      lastSuffix.set(name, 0);
      return name;
    }
    do suffix++;
    while (taken.has(`${name}.${suffix}`));
    lastSuffix.set(name, suffix);
    taken.add(`${name}.${suffix}`);
    return `${name}.${suffix}`;
  });
}

function repeatedNames(names: readonly string[]): string[] {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const name of names) {
    if (seen.size === seen.add(name).size) repeated.add(name);
  }
  return [...repeated];
}

/** Renames columns whose name is reserved or taken by an earlier one. */
export function uniqueColumns(
  columns: readonly AnnotationColumn[],
  warnings: InputWarning[],
): AnnotationColumn[] {
  const names = makeUnique(
    columns.map(({ name }) => name),
    RESERVED_COLUMNS,
  );
  return columns.map((column, index) => {
    const name = names[index] as string;
    if (name === column.name) return column;
    warnings.push({
      code: 'annotation-renamed',
      message: `The annotation ${quoted(column.name)} is named ${quoted(name)}, as its name is taken.`,
    });
    return { ...column, name };
  });
}

function fillEmptyNames(
  names: readonly string[],
  kind: AxisKind,
  warnings: InputWarning[],
): string[] {
  const given: string[] = [];
  const filled = names.map((name, index) => {
    if (name !== '') return name;
    given.push(`unnamed_${index + 1}`);
    return `unnamed_${index + 1}`;
  });
  if (given.length > 0) {
    const message = `Some ${kind} have no name, and were named by position: ${listed(given)}.`;
    warnings.push({ code: 'empty-names', message });
  }
  return filled;
}

function warnOfOddNames(names: readonly string[], kind: AxisKind, warnings: InputWarning[]): void {
  const dates = kind === 'features' ? names.filter((name) => DATE.test(name)) : [];
  // Where all names are dates, they are meant to be.
  if (dates.length > 0 && dates.length < names.length) {
    warnings.push({
      code: 'date-names',
      message:
        `Some feature names look like dates: ${listed(dates)}. ` +
        'A spreadsheet may have made them from gene names such as MARCH1 or SEPT2.',
    });
  }
  const totals = names.filter((name) => TOTAL.test(name));
  if (totals.length > 0) {
    warnings.push({
      code: 'total-kept',
      message: `${listed(totals)} is kept among the ${kind}. Remove it if it sums the others.`,
    });
  }
}

/** Gives an axis unique names, and its annotations too. */
export function checkAxis(
  raw: RawAxis,
  size: number,
  kind: AxisKind,
  warnings: InputWarning[],
): Axis {
  const annotations = [...(raw.annotations ?? [])];
  if (!raw.names) {
    const names = Array.from({ length: size }, (_, index) => String(index + 1));
    return { names, named: false, annotations: uniqueColumns(annotations, warnings) };
  }
  let names = fillEmptyNames(raw.names, kind, warnings);
  warnOfOddNames(names, kind, warnings);
  const repeated = repeatedNames(names);
  if (repeated.length > 0) {
    if (kind === 'samples') {
      throw new InputError(
        'duplicate-samples',
        `Sample names must be unique, but these repeat: ${listed(repeated)}. Rename them. ` +
          'If they are features, set transpose; if they are values, set header=false.',
      );
    }
    annotations.push({ name: ORIGINAL_NAME, type: 'category', values: names });
    names = makeUnique(names);
    warnings.push({
      code: 'duplicate-features',
      message:
        `${counted(repeated.length, 'feature name repeats', 'feature names repeat')}: ` +
        `${listed(repeated)}. All are kept, with .1, .2 and so on added to the repeats.`,
    });
  }
  return { names, named: true, annotations: uniqueColumns(annotations, warnings) };
}
