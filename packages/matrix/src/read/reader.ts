import type { ValueTally } from '../check/tally.js';
import type {
  AnnotationColumn,
  InputWarning,
  Limits,
  LoadedMatrix,
  NumericMatrix,
  ReadOptions,
} from '../types.js';
import type { ByteSource } from './source.js';

/** The labels of a file's rows or columns, as they were written. */
export interface RawAxis {
  readonly names?: readonly string[] | undefined;
  readonly annotations?: readonly AnnotationColumn[] | undefined;
}

/** What a reader found, before the checks that all formats share. */
export interface RawMatrix {
  readonly matrix: NumericMatrix;
  /** The rows of `matrix` are the file's columns. The axes below are always the file's. */
  readonly turned?: boolean;
  /** Where the reader knows several. */
  readonly format?: LoadedMatrix['format'];
  readonly rows?: RawAxis;
  readonly columns?: RawAxis;
}

export interface ReadContext {
  readonly options: ReadOptions;
  readonly limits: Limits;
  /** Every value passes through it. */
  readonly tally: ValueTally;
  readonly warnings: InputWarning[];
}

export interface MatrixReader {
  readonly format: LoadedMatrix['format'];
  /** Those that it heeds, beside `transpose` and `storage`. */
  readonly options: readonly (keyof ReadOptions)[];
  /** `start` is the file's beginning as text, one character a byte unless it is UTF-16. */
  recognises(start: string): boolean;
  read(source: ByteSource, context: ReadContext): Promise<RawMatrix>;
}

export const TEXT_OPTIONS = [
  'encoding',
  'delimiter',
  'decimal',
  'header',
  'skipLines',
  'labelColumns',
] as const;

/** Reads a file of any format, such as a member of an archive. */
export type ReadFile = (path: string, context: ReadContext) => Promise<RawMatrix>;
