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
