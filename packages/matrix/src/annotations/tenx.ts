import type { RawAxis } from '../read/reader.js';
import type { InputWarning } from '../types.js';
import { listed } from '../wording.js';

type Row = readonly string[];

const FIELDS = ['id', 'symbol', 'feature_type', 'chrom', 'start', 'end'];
const FEATURE_TYPE = /^(?:Gene Expression|Peaks|Custom|[\w ]+ Capture)$/;
const ENSEMBL_GENE = /^(?:\w+_)?ENS[A-Z]*G\d+/;

/** Cell Ranger's features.tsv or genes.tsv, neither of which has a header. */
export function isTenxFeatures(rows: readonly Row[]): boolean {
  const width = rows[0]?.length ?? 0;
  if (width > 2)
    return width <= FIELDS.length && rows.every(([, , type = '']) => FEATURE_TYPE.test(type));
  const isGene = ([id = '', symbol]: Row): boolean => ENSEMBL_GENE.test(id) || id === symbol;
  return width === 2 && isGene(rows[0] as Row) && 2 * rows.filter(isGene).length > rows.length;
}

export function tenxHeader([first = []]: readonly Row[]): string[] {
  return first.map((_, column) => FIELDS[column] ?? `column${column + 1}`);
}

/** Antibody counts dwarf those of genes, so a mixture is worth a word. */
export function mixedTypesWarning({ annotations }: RawAxis): InputWarning[] {
  const types = [
    ...new Set(annotations?.find(({ name }) => name === 'feature_type')?.values.map(String)),
  ];
  if (types.length < 2) return [];
  const message = `The features are of several types: ${listed(types)}. To keep one, derive with a select step on feature_type.`;
  return [{ code: 'mixed-feature-types', message }];
}
