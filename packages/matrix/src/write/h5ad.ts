import type { Dataset, Group } from 'h5wasm/node';
import { transposeMatrix } from '../storage/transpose.js';
import type { Labelled } from '../transform/types.js';
import type { AnnotationColumn, Axis, DenseMatrix, NumericMatrix } from '../types.js';

/** The library copies what it writes into a heap of 2 GB, so large arrays go in parts. */
const STEP_VALUES = 2 ** 22;
const CHUNK_VALUES = 2 ** 18;

export interface AnnData extends Labelled {
  /** By name: matrices with a row for each sample, or for each feature. */
  readonly obsm: Readonly<Record<string, DenseMatrix>>;
  readonly varm: Readonly<Record<string, DenseMatrix>>;
  readonly uns: Readonly<Record<string, string>>;
}

type Values = Float32Array | Float64Array | Int32Array | BigInt64Array;

function encoded<Entity extends Group | Dataset>(
  entity: Entity,
  type: string,
  version: string,
): Entity {
  entity.create_attribute('encoding-type', type);
  entity.create_attribute('encoding-version', version);
  return entity;
}

function writeArray(parent: Group, name: string, values: Values, width?: number): Dataset {
  const unit = width ?? 1;
  const rows = values.length / unit;
  const shapeOf = (count: number): number[] => (width === undefined ? [count] : [count, width]);
  if (values.length <= STEP_VALUES)
    return parent.create_dataset({ name, data: values, shape: shapeOf(rows) });
  const chunks = shapeOf(Math.ceil(CHUNK_VALUES / unit));
  const dataset = parent.create_dataset({
    name,
    data: values.subarray(0, unit),
    shape: shapeOf(1),
    maxshape: shapeOf(rows),
    chunks,
  });
  dataset.resize(shapeOf(rows));
  for (let first = 0, step = Math.ceil(STEP_VALUES / unit); first < rows; first += step) {
    const end = Math.min(first + step, rows);
    dataset.write_slice([[first, end]], values.subarray(first * unit, end * unit));
  }
  return dataset;
}

function writeDense(parent: Group, name: string, { values, columns }: NumericMatrix): void {
  encoded(writeArray(parent, name, values, columns), 'array', '0.2.0');
}

function writeTexts(parent: Group, name: string, texts: string[]): void {
  encoded(
    parent.create_dataset({ name, data: texts, shape: [texts.length], dtype: 'S' }),
    'string-array',
    '0.2.0',
  );
}

/** anndata has cells in rows, so our compressed rows are its compressed columns. */
function writeX(file: Group, matrix: NumericMatrix): void {
  if (matrix.storage === 'dense') {
    writeDense(file, 'X', transposeMatrix(matrix));
    return;
  }
  const group = encoded(file.create_group('X'), 'csc_matrix', '0.1.0');
  group.create_attribute('shape', Int32Array.of(matrix.columns, matrix.rows));
  writeArray(group, 'data', matrix.values);
  writeArray(group, 'indices', matrix.columnIndices);
  writeArray(group, 'indptr', matrix.rowStarts);
}

/** Categories go as text: a categorical needs a boolean attribute, which the library cannot write. */
function writeColumn(frame: Group, name: string, column: AnnotationColumn): void {
  if (column.type === 'category') {
    writeTexts(
      frame,
      name,
      column.values.map((value) => value ?? ''),
    );
    return;
  }
  const numbers = Float64Array.from(column.values, (value) => value ?? Number.NaN);
  encoded(writeArray(frame, name, numbers), 'array', '0.2.0');
}

function writeFrame(file: Group, name: string, { names, annotations }: Axis): void {
  const frame = encoded(file.create_group(name), 'dataframe', '0.2.0');
  const keys = ['_index'];
  for (const column of annotations) {
    // HDF5 takes a slash, or a lone dot, for a path.
    let key = column.name.replace(/\/|^\.?$/g, '_');
    while (keys.includes(key)) key += '_';
    keys.push(key);
    writeColumn(frame, key, column);
  }
  frame.create_attribute('_index', '_index');
  frame.create_attribute('column-order', keys.length > 1 ? keys.slice(1) : new Float64Array(0), [
    keys.length - 1,
  ]);
  writeTexts(frame, '_index', names);
}

export async function writeH5ad(path: string, data: AnnData): Promise<void> {
  const { default: h5wasm } = await import('h5wasm/node');
  (await h5wasm.ready).activate_throwing_error_handler();
  const file = encoded(new h5wasm.File(path, 'w'), 'anndata', '0.1.0');
  try {
    writeX(file, data.matrix);
    writeFrame(file, 'obs', data.samples);
    writeFrame(file, 'var', data.features);
    const dictionary = (name: string): Group => encoded(file.create_group(name), 'dict', '0.1.0');
    for (const name of ['obsm', 'varm'] as const) {
      const group = dictionary(name);
      for (const [key, matrix] of Object.entries(data[name])) writeDense(group, key, matrix);
    }
    const uns = dictionary('uns');
    for (const [name, text] of Object.entries(data.uns))
      encoded(uns.create_dataset({ name, data: text }), 'string', '0.2.0');
  } finally {
    file.close();
  }
}
