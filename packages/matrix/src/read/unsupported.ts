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
const isZip = magic('PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08');
const HDF5_MAGIC = '\x89HDF\r\n\x1a\n';

const SAVE_SHEET = 'Save the sheet as CSV.';
const UNPACK = 'Unpack it, and send the matrix file plain or gzipped.';
const EXPORT = 'Save the values as CSV, TSV, Matrix Market or .npy.';

const FOREIGN_FORMATS: readonly ForeignFormat[] = [
  {
    name: 'a GCT file',
    matches: pattern(/^"?#1\.[23]"?[ \t,;]*[\r\n]/),
    remedy: 'Remove its first two lines and any rows of sample metadata, and send the table.',
  },
  {
    name: 'a GEO series matrix or SOFT file',
    matches: pattern(/^\s*"?(?:!(?:series|sample)_|\^(?:DATABASE|SERIES|DATASET|SAMPLE) =)/i),
    remedy: "Keep the table alone: zcat -f FILE | grep -v '^[!^]' > matrix.tsv",
  },
  { name: 'a MATLAB file', matches: pattern(/^MATLAB \d\.\d MAT-file/), remedy: EXPORT },
  {
    name: 'an HDF5 file (.h5, .h5ad or .loom)',
    matches: (start) => [0, 512, 1024, 2048].some((at) => start.startsWith(HDF5_MAGIC, at)),
    remedy: 'Save the matrix as Matrix Market, for example with scipy.io.mmwrite.',
  },
  {
    name: 'a workbook (.xlsx or .ods)',
    matches: (start) => isZip(start) && /\[Content_Types\]\.xml|xl\/|opendocument/.test(start),
    remedy: SAVE_SHEET,
  },
  {
    name: 'a numpy or scipy archive (.npz)',
    matches: (start) => isZip(start) && start.slice(0, 256).includes('.npy'),
    remedy: 'Save the matrix with numpy.save or scipy.io.mmwrite.',
  },
  { name: 'a zip archive', matches: isZip, remedy: UNPACK },
  {
    name: 'a tar archive',
    matches: (start) => start.startsWith('ustar', 257) && start.slice(0, 257).includes('\0'),
    remedy: UNPACK,
  },
  {
    name: 'an old Excel workbook (.xls)',
    matches: magic('\xd0\xcf\x11\xe0'),
    remedy: 'Convert it: soffice --headless --convert-to csv FILE.xls',
  },
  {
    name: 'an Arrow or Feather file',
    matches: magic('ARROW1\0', 'FEA1\0', '\xff\xff\xff\xff'),
    remedy: 'Convert it in Python: pandas.read_feather("FILE").to_csv("matrix.csv")',
  },
  {
    name: 'a Parquet file',
    matches: magic('PAR1\x15'),
    remedy: 'Convert it in Python: pandas.read_parquet("FILE").to_csv("matrix.csv")',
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
    remedy: UNPACK,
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
