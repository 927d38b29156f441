import { type Dataset, Group } from 'h5wasm';
import { mixedTypesWarning } from '../../annotations/tenx.js';
import { fitsFloat32, outOfRange } from '../../check/tally.js';
import { InputError } from '../../errors.js';
import { checkDimensions } from '../../limits.js';
import type { RawMatrix, ReadContext } from '../../read/reader.js';
import { checkUnpackedBytes } from '../../read/source.js';
import { collectSparse, type NumberList } from '../../storage/compressed.js';
import { RowCollector } from '../../storage/row-collector.js';
import { listed, quoted } from '../../wording.js';
import { attribute, groupAt, Hdf5File } from './file.js';
import { columnOf, readFrame } from './frame.js';

const DENSE_STEP = 2 ** 22;

/** The lines that `indptr` starts are the features, or else the samples. */
function readCompressed(
  file: Hdf5File,
  group: Group,
  [rows = 0, columns = 0]: readonly number[],
  byFeature: boolean,
  context: ReadContext,
): RawMatrix {
  const list = (name: string): NumberList => file.numbers(file.dataset(group, name));
  const [rowIndices, columnIndices] = byFeature
    ? [list('indptr'), list('indices')]
    : [list('indices'), list('indptr')];
  return collectSparse(
    {
      rows,
      columns,
      rowIndices,
      columnIndices,
      values: list('data'),
      compressed: byFeature ? 'rows' : 'columns',
    },
    context,
  );
}

/** Cells × genes. */
function readDense(file: Hdf5File, dataset: Dataset, context: ReadContext): RawMatrix {
  const [cells = 0, genes = 0, more] = dataset.shape ?? [];
  if (cells * genes === 0 || more !== undefined)
    throw new InputError(
      'empty-input',
      `The dataset ${quoted(dataset.path)} is no matrix with rows and columns.`,
    );
  checkDimensions(genes, cells, context.limits);
  checkUnpackedBytes(cells * genes * dataset.metadata.size, context.limits);
  const list = file.numbers(dataset);
  const collector = new RowCollector(genes, context);
  const step = Math.ceil(DENSE_STEP / genes);
  for (let first = 0; first < cells; first += step) {
    const values = list.slice(first, Math.min(first + step, cells));
    for (let at = 0; at < values.length; collector.commit()) {
      for (let gene = 0; gene < genes; gene++) {
        const value = values[at++] as number;
        if (!fitsFloat32(value))
          throw outOfRange(`The value of feature ${gene + 1}, sample ${collector.rows + 1}`);
        context.tally.add(value);
        collector.block[collector.offset + gene] = value;
      }
    }
  }
  return { matrix: collector.finish(), turned: true };
}

function readH5ad(file: Hdf5File, context: ReadContext): RawMatrix {
  const { root } = file;
  const { options, warnings } = context;
  const keys = root.keys();
  const raw = groupAt(root, 'raw')?.keys().includes('X')
    ? 'raw/'
    : keys.includes('raw.X') && 'raw.';
  const layers = [...(groupAt(root, 'layers')?.keys() ?? []), ...(raw ? ['raw'] : [])];
  const { layer = 'X' } = options;
  const choices =
    layers.length > 0 ? `Set layer to one of ${listed(layers)}.` : 'It has no layers.';
  if (layer === 'X' ? !keys.includes('X') : !layers.includes(layer)) {
    throw new InputError(
      'invalid-option',
      `The .h5ad file has no matrix ${quoted(layer)}. ${choices}`,
    );
  }
  if (options.layer === undefined && layers.length > 0)
    warnings.push({ code: 'layer-chosen', message: `Read X. For another matrix: ${choices}` });
  const prefix = layer === 'raw' && raw ? raw : '';
  const entity = root.get(layer === 'X' || prefix ? `${prefix}X` : `layers/${layer}`);
  let read: RawMatrix;
  if (entity instanceof Group) {
    const encoding = String(
      attribute(entity, 'encoding-type') ?? attribute(entity, 'h5sparse_format'),
    );
    if (!/^cs[rc]/.test(encoding))
      throw new InputError(
        'unsupported-format',
        `The matrix is stored as ${quoted(encoding)}. Save it dense, as CSR or as CSC.`,
      );
    const shape = [attribute(entity, 'shape') ?? attribute(entity, 'h5sparse_shape')]
      .flat()
      .map(Number);
    read = readCompressed(file, entity, shape.toReversed(), encoding.startsWith('csc'), context);
  } else {
    read = readDense(file, file.checked(entity, layer), context);
  }
  const { rows, columns } = read.matrix;
  const [genes, cells] = read.turned ? [columns, rows] : [rows, columns];
  return {
    ...read,
    rows: readFrame(file, root.get(`${prefix}var`), genes, warnings),
    columns: readFrame(file, root.get('obs'), cells, warnings),
    format: 'h5ad',
  };
}

function readTenx(file: Hdf5File, group: Group, context: ReadContext): RawMatrix {
  const shape = file.cells(file.dataset(group, 'shape'), 2).map(Number);
  const read = readCompressed(file, group, shape, false, context);
  const texts = (parent: Group, name: string, size = shape[0]): string[] =>
    file.cells(file.dataset(parent, name), size).map(String);
  const features = groupAt(group, 'features');
  const fields = features
    ? Object.entries({
        symbol: 'name',
        feature_type: 'feature_type',
        genome: 'genome',
        interval: 'interval',
      })
    : [['symbol', 'gene_names'] as const];
  const parent = features ?? group;
  const rows = {
    names: texts(parent, features ? 'id' : 'genes'),
    annotations: fields
      .filter(([, key]) => parent.keys().includes(key))
      .map(([name, key]) => columnOf(name, texts(parent, key), true)),
  };
  context.warnings.push(...mixedTypesWarning(rows));
  return {
    ...read,
    rows,
    columns: { names: texts(group, 'barcodes', shape[1]) },
    format: '10x-h5',
  };
}

function readKnownLayout(file: Hdf5File, context: ReadContext): RawMatrix {
  const keys = file.root.keys();
  if (keys.includes('obs') && keys.includes('var')) return readH5ad(file, context);
  const genomes = keys.filter((key) =>
    ['barcodes', 'indptr'].every((name) => groupAt(file.root, key)?.keys().includes(name)),
  );
  const { layer = genomes.length === 1 ? genomes[0] : undefined } = context.options;
  if (layer !== undefined && genomes.includes(layer))
    return readTenx(file, groupAt(file.root, layer) as Group, context);
  if (genomes.length > 0)
    throw new InputError(
      'ambiguous-input',
      `The 10x file holds the matrices ${listed(genomes)}. Set layer to one of them.`,
    );
  const remedy = keys.includes('row_attrs')
    ? 'Convert it in Python: anndata.read_loom("FILE").write("matrix.h5ad")'
    : 'Save it as .h5ad or Matrix Market.';
  throw new InputError(
    'unsupported-format',
    `The HDF5 file holds ${listed(keys) || 'nothing'}, and so is neither an .h5ad nor a 10x matrix. ${remedy}`,
  );
}

export function readHdf5(path: string, context: ReadContext, progress: () => void): RawMatrix {
  const file = new Hdf5File(path, progress);
  try {
    return readKnownLayout(file, context);
  } finally {
    file.close();
  }
}
