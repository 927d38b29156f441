import { InputError } from '../errors.js';

interface ForeignFormat {
  readonly name: string;
  readonly matches: (start: string) => boolean;
  readonly remedy: string;
}

const magic =
  (...prefixes: string[]) =>
  (start: string): boolean =>
    prefixes.some((prefix) => start.startsWith(prefix));
const pattern =
  (expression: RegExp) =>
  (start: string): boolean =>
    expression.test(start);

const UNPACK = 'Unpack it, and send the matrix file plain or gzipped.';
const EXPORT = 'Save the values as CSV, TSV, Matrix Market or .npy.';

const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  {
    name: 'a GEO SOFT file',
    matches: pattern(/^\s*"?\^(?:DATABASE|SERIES|DATASET|SAMPLE) =/i),
    remedy: 'Send the series matrix file instead.',
  },
  { name: 'a MATLAB file', matches: pattern(/^MATLAB \d\.\d MAT-file/), remedy: EXPORT },
  {
    name: 'an old Excel workbook (.xls)',
    matches: magic('\xd0\xcf\x11\xe0'),
    remedy: 'Convert it: soffice --headless --convert-to csv FILE.xls',
  },
  {
    name: 'a Feather file of version 1',
    matches: magic('FEA1\0'),
    remedy: 'Convert it in Python: pandas.read_feather("FILE").to_csv("matrix.csv")',
  },
  {
    name: 'an R object (.rds)',
    matches: (start) =>
      magic('X\n\0\0\0', 'B\n\x02\0', 'B\n\x03\0')(start) || /^A\n[23]\n\d{6}\n/.test(start),
    remedy: 'Convert it in R: write.csv(as.matrix(readRDS("FILE.rds")), "matrix.csv")',
  },
  {
    name: 'an R workspace (.RData)',
    matches: pattern(/^RD[XAB][23]\n/),
    remedy: 'Convert it in R: write.csv(as.matrix(get(load("FILE.RData"))), "matrix.csv")',
  },
  { name: 'a file that was gzipped twice', matches: magic('\x1f\x8b'), remedy: UNPACK },
  {
    name: 'compressed with bzip2, xz, zstd or 7-Zip',
    matches: (start) =>
      /^BZh\d1AY&SY/.test(start) || magic('\xfd7zXZ', '\x28\xb5\x2f\xfd', '7z\xbc\xaf')(start),
    remedy: `${UNPACK} If it is an .rds file, convert it in R: write.csv(as.matrix(readRDS("FILE.rds")), "matrix.csv")`,
  },
  {
    name: 'an HTML, XML, RTF or PDF document',
    matches: pattern(/^\s*(?:<(?:!doctype|\?xml|html|table)|\{\\rtf|%PDF-)/i),
    remedy: `If it was downloaded, check that it is the data and not a web page. ${EXPORT}`,
  },
  {
    name: 'a Git LFS pointer',
    matches: magic('version https://git-lfs'),
    remedy: 'Fetch the data with git lfs pull.',
  },
];

/** Throws for a format that is known but has no reader, so that it is never taken for text. */
export function refuseForeignFormat(start: string): void {
  const format = FOREIGN_FORMATS.find(({ matches }) => matches(start));
  if (!format) return;
  throw new InputError(
    'unsupported-format',
    `The file is ${format.name}, which cannot be read. ${format.remedy}`,
  );
}
