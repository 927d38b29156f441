import { readAnnotations } from '../annotations/source.js';
import { mixedTypesWarning, tenxHeader } from '../annotations/tenx.js';
import { InputError } from '../errors.js';
import type { RawAxis, RawMatrix, ReadContext } from '../read/reader.js';

export interface TenxFiles {
  readonly matrix: string;
  readonly features: string | undefined;
  readonly samples: string | undefined;
}

/** The files that go with a Matrix Market file. GEO gives all three one prefix. */
export function findTenx(names: readonly string[], matrix: string): TenxFiles {
  const prefix =
    /^(.*)matrix\.mtx(?:\.gz)?$/i.exec(matrix)?.[1] ??
    /^(.*\/|)[^/]*\.mtx(?:\.gz)?$/i.exec(matrix)?.[1];
  const find = (kinds: string): string | undefined => {
    const rest = new RegExp(`^(?:${kinds})\\.(?:tsv|txt|csv)(?:\\.gz)?$`, 'i');
    return names.find(
      (name) =>
        prefix !== undefined && name.startsWith(prefix) && rest.test(name.slice(prefix.length)),
    );
  };
  return { matrix, features: find('features|genes'), samples: find('barcodes') };
}

async function readNames(
  path: string | undefined,
  size: number,
  kind: string,
  { options, warnings }: ReadContext,
): Promise<RawAxis> {
  if (path === undefined) {
    warnings.push({
      code: 'no-names',
      message: `The archive has no file of ${kind}, so they have no names.`,
    });
    return {};
  }
  const source = await readAnnotations(path, kind, { limits: options.limits });
  const hasHeader = source.header || source.rows.length === size + 1;
  const rows = source.rows.slice(hasHeader ? 1 : 0);
  if (rows.length !== size) {
    throw new InputError(
      'annotation-mismatch',
      `The matrix has ${size} ${kind}, but their file has ${rows.length} rows. Pack the three files of one 10x folder.`,
    );
  }
  const header = hasHeader
    ? (source.rows[0] ?? [])
    : tenxHeader(rows).map((name, column) => (kind === 'features' ? name : `column${column + 1}`));
  const cellsOf = (column: number): string[] => rows.map((row) => row[column] ?? '');
  return {
    names: cellsOf(0),
    annotations: header
      .slice(1)
      .map((name, at) => source.toColumn(name, cellsOf(at + 1), warnings)),
  };
}

export async function readTenx(
  raw: RawMatrix,
  features: string | undefined,
  barcodes: string | undefined,
  context: ReadContext,
): Promise<RawMatrix> {
  const { rows, columns } = raw.matrix;
  const [down, across] = raw.turned ? [columns, rows] : [rows, columns];
  const named = {
    rows: await readNames(features, down, 'features', context),
    columns: await readNames(barcodes, across, 'barcodes', context),
  };
  context.warnings.push(...mixedTypesWarning(named.rows));
  return { ...raw, ...named, format: '10x' };
}
