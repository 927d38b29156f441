import { isInteger } from '../text/numbers.js';

type Row = readonly string[];

const FIELDS = [
  ...['chrom', 'start', 'end', 'name', 'score', 'strand'],
  ...['thickStart', 'thickEnd', 'itemRgb', 'blockCount', 'blockSizes', 'blockStarts'],
];
const CHROMOSOME = /^(?:chr.+|\d{1,2}|[IVX]+|[YZW]|MT?|[23][LR])$/i;

export const BED_NAME_COLUMN = 3;

export function isBedPreamble(cells: Row): boolean {
  return /^(?:track \w+=|browser (?:position|hide|pack|full|dense) )/.test(cells.join(' '));
}

/** Unplaced scaffolds have any names, so most chromosomes need to look like one, not all. */
export function isBed(rows: readonly Row[]): boolean {
  const isRegion = ([, start = '', end = '']: Row): boolean =>
    isInteger(start) && isInteger(end) && Number(start) <= Number(end);
  if (rows.length === 0 || !rows.every(isRegion)) return false;
  const chromosomes = rows.map(([chromosome = '']) => chromosome);
  const prefixed = chromosomes.some((name) => /^chr/i.test(name));
  // Ids 1, 2, 3 above two columns of counts are no chromosomes: those repeat.
  if (!prefixed && new Set(chromosomes).size === rows.length) return false;
  return 2 * chromosomes.filter((name) => CHROMOSOME.test(name)).length > rows.length;
}

export function bedHeader([first = []]: readonly Row[]): string[] {
  return first.map((_, column) => FIELDS[column] ?? `column${column + 1}`);
}

/** The ways in which matrices name a row after its region. */
export function regionNames(rows: readonly Row[]): string[][] {
  return [':-', '--', '__', '::'].map(([first, second]) =>
    rows.map(([chromosome, start, end]) => `${chromosome}${first}${start}${second}${end}`),
  );
}
