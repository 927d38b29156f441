/** Row-major values; NaN marks a missing entry. */
export interface DenseMatrix {
  readonly storage: 'dense';
  readonly rows: number;
  readonly columns: number;
  readonly values: Float32Array;
}

/** Compressed sparse rows, as in scipy. Indices ascend within a row and never repeat. */
export interface SparseMatrix {
  readonly storage: 'sparse';
  readonly rows: number;
  readonly columns: number;
  /** `rows + 1` offsets into `columnIndices` and `values`. */
  readonly rowStarts: BigInt64Array;
  readonly columnIndices: Int32Array;
  readonly values: Float32Array;
}

export type NumericMatrix = DenseMatrix | SparseMatrix;

/** Something that was skipped, renamed or guessed. */
export interface InputWarning {
  readonly code: string;
  readonly message: string;
}

/** One value for each name of an axis, in the axis's order; null where there is none. */
export type AnnotationColumn =
  | { readonly name: string; readonly type: 'category'; readonly values: (string | null)[] }
  | { readonly name: string; readonly type: 'number'; readonly values: (number | null)[] };

export type AxisKind = 'features' | 'samples';

/** The rows (features) or the columns (samples) of a matrix. Plain JSON. */
export interface Axis {
  /** Unique. Where the input had none, they are "1", "2" and so on. */
  readonly names: string[];
  /** Whether the names came from an input. */
  readonly named: boolean;
  /** Column names are unique, and none is `id`, `feature` or `sample`. */
  readonly annotations: AnnotationColumn[];
}

/** A cell of the loaded matrix, counted from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Occurrences {
  readonly count: number;
  /** The first few, row by row. */
  readonly first: Place[];
}

export type MatrixFormat =
  | 'text'
  | 'gct'
  | 'geo'
  | 'mtx'
  | 'npy'
  | 'npz'
  | '10x'
  | '10x-h5'
  | 'h5ad'
  | 'xlsx'
  | 'arrow'
  | 'parquet';

/** A checked matrix with features in rows. All but `matrix` is plain JSON. */
export interface LoadedMatrix {
  readonly matrix: NumericMatrix;
  readonly format: MatrixFormat | 'json' | 'computed';
  readonly features: Axis;
  readonly samples: Axis;
  /** Of the values as they were written, before rounding to float32. */
  readonly sum: number;
  readonly nonZeros: number;
  readonly negatives: Occurrences;
  readonly missing: Occurrences;
  /** Indices of the rows that hold nothing but zeros and missing values. */
  readonly zeroRows: number[];
  readonly zeroColumns: number[];
  readonly warnings: InputWarning[];
}

export interface Limits {
  /** Bytes of a file after gunzip. */
  readonly maxUnpackedBytes: number;
  /** Rows, and also columns. */
  readonly maxDimension: number;
  /** Bytes of the matrix as it is stored. */
  readonly maxMatrixBytes: number;
}

export type DelimiterName = 'tab' | 'comma' | 'semicolon' | 'pipe' | 'space';

/** Overrides for delimited text. Whatever is left out is detected. */
export interface TextOptions {
  /** A WHATWG label, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly encoding?: string | undefined;
  readonly delimiter?: DelimiterName | undefined;
  /** The decimal mark. The other mark may then group thousands. */
  readonly decimal?: 'point' | 'comma' | undefined;
  /** Whether the table's first line names its columns. */
  readonly header?: boolean | undefined;
  /** Lines above the table. */
  readonly skipLines?: number | undefined;
  /** Of a workbook: a sheet's name, or its number from 1. */
  readonly sheet?: string | undefined;
  readonly limits?: Partial<Limits> | undefined;
}

export interface ReadOptions extends TextOptions {
  /** The input has samples in rows. */
  readonly transpose?: boolean | undefined;
  readonly storage?: NumericMatrix['storage'] | undefined;
  /** Leading columns of delimited text that hold names and annotations; 0 for none. */
  readonly labelColumns?: number | undefined;
  /** Of an .h5ad: a layer, or `raw`. Of an old 10x .h5: a genome. */
  readonly layer?: string | undefined;
  /** Of an archive: a file, or the folder of a 10x matrix. */
  readonly member?: string | undefined;
}

export interface MatrixJson {
  readonly rowNames?: readonly string[] | undefined;
  readonly columnNames?: readonly string[] | undefined;
  /** An array of rows; null marks a missing entry. */
  readonly values: readonly (readonly (number | null)[])[];
}

export type Cell = string | number | boolean | null;

export interface NamedMatrix {
  readonly matrix: NumericMatrix;
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: Iterable<readonly Cell[]>;
}

export interface TextOutputOptions {
  readonly format: 'tsv' | 'csv';
  /** Put `'` before text that a spreadsheet would evaluate. Default true. */
  readonly escape?: boolean | undefined;
}

export interface MatrixOutputOptions extends Omit<TextOutputOptions, 'format'> {
  readonly format: 'tsv' | 'csv' | 'npy';
  /** The header above the row names. Default `id`. */
  readonly corner?: string | undefined;
}
