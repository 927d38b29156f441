/** The obs and var of an .h5ad, as each version of anndata has written them. */
import { Dataset, type Entity, Group } from 'h5wasm';
import { InputError } from '../../errors.js';
import type { RawAxis } from '../../read/reader.js';
import type { AnnotationColumn, InputWarning } from '../../types.js';
import { listed } from '../../wording.js';
import { attribute, groupAt, type Hdf5File } from './file.js';

/** Booleans become the categories that R and pandas print. */
export function columnOf(
  name: string,
  cells: readonly unknown[],
  isCategory = false,
): AnnotationColumn {
  const isNumber = (cell: unknown): boolean =>
    cell === null || typeof cell === 'number' || typeof cell === 'bigint';
  if (isCategory || !cells.every(isNumber)) {
    return {
      name,
      type: 'category',
      values: cells.map((cell) => (cell === null || cell === '' ? null : String(cell))),
    };
  }
  return {
    name,
    type: 'number',
    values: cells.map((cell) =>
      Number.isFinite(Number(cell ?? Number.NaN)) ? Number(cell) : null,
    ),
  };
}

function plainCells(file: Hdf5File, dataset: Dataset, size?: number): unknown[] {
  const cells = file.cells(dataset, size);
  return dataset.metadata.enum_type?.members.TRUE === 1 ? cells.map(Boolean) : cells;
}

/** Undefined for a kind of column that is not known. */
function readColumn(
  file: Hdf5File,
  frame: Group,
  name: string,
  size: number,
): AnnotationColumn | undefined {
  const entity = frame.get(name);
  const decoded = (codes: Dataset, levels: Dataset): AnnotationColumn => {
    const categories = plainCells(file, levels);
    return columnOf(
      name,
      file.cells(codes, size).map((code) => categories[Number(code)] ?? null),
      true,
    );
  };
  if (entity instanceof Dataset) {
    const levels = groupAt(frame, '__categories');
    if (levels?.keys().includes(name))
      return decoded(file.checked(entity, name), file.dataset(levels, name));
    return entity.shape?.length === 1
      ? columnOf(name, plainCells(file, file.checked(entity, name), size))
      : undefined;
  }
  if (!(entity instanceof Group)) return undefined;
  const keys = entity.keys();
  if (keys.includes('codes')) {
    const levels = groupAt(entity, 'categories');
    return decoded(
      file.dataset(entity, 'codes'),
      levels ? file.dataset(levels, 'values') : file.dataset(entity, 'categories'),
    );
  }
  if (!keys.includes('mask')) return undefined;
  const mask = file.cells(file.dataset(entity, 'mask'), size);
  return columnOf(
    name,
    plainCells(file, file.dataset(entity, 'values'), size).map((cell, at) =>
      mask[at] ? null : cell,
    ),
  );
}

/** Before version 0.7: one dataset of records, with the categories under uns. */
function readRecords(file: Hdf5File, dataset: Dataset, size: number): RawAxis {
  const records = file.cells(dataset, size) as unknown[][];
  const uns = groupAt(file.root, 'uns');
  const [index, ...columns] = (dataset.metadata.compound_type?.members ?? []).map(
    ({ name }, at) => {
      const cells = records.map((record) => record[at]);
      if (!uns?.keys().includes(`${name}_categories`)) return columnOf(name, cells);
      const categories = file.cells(file.dataset(uns, `${name}_categories`));
      return columnOf(
        name,
        cells.map((code) => categories[Number(code)] ?? null),
        true,
      );
    },
  );
  return { names: index?.values.map(String), annotations: columns };
}

export function readFrame(
  file: Hdf5File,
  frame: Entity | null,
  size: number,
  warnings: InputWarning[],
): RawAxis {
  if (frame instanceof Dataset) return readRecords(file, file.checked(frame, frame.path), size);
  if (!(frame instanceof Group)) return {};
  const index = readColumn(file, frame, String(attribute(frame, '_index') ?? '_index'), size);
  if (!index)
    throw new InputError(
      'damaged-file',
      `The table ${frame.path} of the .h5ad file has no index. Save it again.`,
    );
  const names = [attribute(frame, 'column-order') ?? []]
    .flat()
    .map(String)
    .filter((name) => name !== index.name);
  const columns = names.map((name) => readColumn(file, frame, name, size));
  const skipped = names.filter((_, at) => !columns[at]);
  if (skipped.length > 0)
    warnings.push({
      code: 'columns-skipped',
      message: `Skipped in ${frame.path}, as not plain columns: ${listed(skipped)}.`,
    });
  return {
    names: index.values.map((name) => String(name ?? '')),
    annotations: columns.filter((column) => column !== undefined),
  };
}
