import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { ARROW_PYTHON, hasPyarrow, hasPython, hasR, PYTHON } from '../../../test/tools.js';
import { annotate, readAnnotations, readMatrix } from '../src/index.js';
import { codes, expectSurvivesDamage, folder, tableOf, valuesOf } from './support.js';

const TABLE = {
  rows: ['TP53', 'MYC, long', 'Müller', '7SK'],
  columns: ['a 1', 'b', 'ü'],
  values: [
    [1.5, 0, 3],
    [0, 1000, 0.25],
    [7, 0, 0],
    [0, 2, 9],
  ],
};
const open = (name, options) => readMatrix(join(folder, name), options);

describe.skipIf(!hasR)('files of R (need Rscript)', () => {
  beforeAll(() => {
    const script = `m <- matrix(c(${TABLE.values}), 4, byrow = TRUE, dimnames = list(c(${TABLE.rows.map((name) => `"${name}"`)}), c("a 1", "b", "ü")))
      write.table(m, "table.txt"); write.table(m, "table.tsv", sep = "\\t", quote = FALSE, col.names = NA)
      write.csv(m, "r.csv"); write.csv2(m, "r2.csv"); saveRDS(m, "r.rds")`;
    execFileSync('Rscript', ['-'], {
      cwd: folder,
      input: script,
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
  });

  it.each(['table.txt', 'table.tsv', 'r.csv', 'r2.csv'])('reads %s', async (name) => {
    expect(tableOf(await open(name))).toEqual(TABLE);
  });

  it('gives the line that converts an .rds', async () => {
    await expect(open('r.rds')).rejects.toThrow('write.csv(as.matrix(readRDS(');
  });
});

describe.skipIf(!hasPython)('files of Python (need python3-anndata and python3-openpyxl)', () => {
  beforeAll(() => {
    execFileSync(PYTHON, [fileURLToPath(new URL('write-files.py', import.meta.url))], {
      cwd: folder,
    });
  });

  it.each([
    ['pandas.csv', 'text'],
    ['pandas.tsv.gz', 'text'],
    ['pandas-german.csv', 'text'],
    ['pandas.xlsx', 'xlsx'],
    ['openpyxl.xlsx', 'xlsx'],
    ['anndata-dense.h5ad', 'h5ad'],
    ['anndata-csr.h5ad', 'h5ad'],
    ['anndata-csc.h5ad', 'h5ad'],
    ['10x-v2.h5', '10x-h5'],
    ['10x-v3.h5', '10x-h5'],
  ])('reads %s', async (name, format) => {
    const loaded = await open(name);
    expect(tableOf(loaded)).toEqual(TABLE);
    expect(loaded.format).toBe(format);
  });

  it.each([
    'numpy.npy',
    'numpy.npz',
    'scipy.mtx',
    'scipy-csr.npz',
    'scipy-csc.npz',
    'scipy-coo.npz',
  ])('reads %s, which has no names', async (name) => {
    expect(valuesOf(await open(name))).toEqual(TABLE.values);
  });

  it('takes a layer, and obs and var as annotations', async () => {
    const loaded = await open('anndata-csr.h5ad', { layer: 'twice' });
    expect(valuesOf(loaded)[0]).toEqual([3, 0, 6]);
    expect(loaded.samples.annotations).toEqual([
      { name: 'type', type: 'category', values: ['A', null, 'B'] },
      { name: 'age', type: 'number', values: [1.5, null, 3] },
    ]);
    expect(loaded.features.annotations[0].values).toEqual([1, 2, 3, 4]);
    await expect(open('anndata-csr.h5ad', { layer: 'counts' })).rejects.toThrow('twice');
  });

  it('says which sheet it read, and takes annotations from another', async () => {
    const loaded = await open('openpyxl.xlsx');
    expect(codes(loaded)).toContain('sheet-chosen');
    const source = await readAnnotations(join(folder, 'openpyxl.xlsx'), 'samples', {
      sheet: 'Samples',
    });
    expect(annotate(loaded, 'samples', [source]).samples.annotations).toEqual([
      { name: 'type', type: 'category', values: ['A', 'A', 'B'] },
      { name: 'age', type: 'number', values: [1.5, null, 3] },
    ]);
  });

  it('refuses a huge claim, and follows no link to another file', async () => {
    await expect(open('huge.h5ad')).rejects.toHaveProperty('code', 'limit-exceeded');
    await expect(open('linked.h5ad')).rejects.toHaveProperty('name', 'InputError');
  });

  it.each([
    ['anndata-csr.h5ad', 12],
    ['10x-v3.h5', 6],
    ['openpyxl.xlsx', 30],
    ['scipy-csr.npz', 200],
  ])('survives damage to %s', (name, runs) =>
    expectSurvivesDamage([readFileSync(join(folder, name))], runs),
  );
});

describe.skipIf(!hasPyarrow)('files of pyarrow (need pandas and pyarrow)', () => {
  const inBothFormats = (...names) =>
    names.flatMap((name) => [`${name}.feather`, `${name}.parquet`]);
  beforeAll(() => {
    execFileSync(ARROW_PYTHON, [fileURLToPath(new URL('write-arrow-files.py', import.meta.url))], {
      cwd: folder,
    });
  });

  it.each([
    ...inBothFormats('lz4', 'zstd', 'categories', 'narrow', 'views', 'bytes', 'filtered', 'levels'),
    ...['none', 'snappy', 'gzip', 'brotli', 'pages-2', 'split'].map((name) => `${name}.parquet`),
    'uncompressed.feather',
    'stream.arrows',
  ])('reads %s', async (name) => {
    expect(tableOf(await open(name))).toEqual(TABLE);
  });

  it.each([
    ['filtered.parquet', [0, 2, 3, 7]],
    ['levels.feather', [7157, 4609, 1, 2]],
  ])('keeps the numbers in the index of %s as an annotation', async (name, values) => {
    const loaded = await open(name);
    expect(loaded.features.annotations).toMatchObject([{ type: 'number', values }]);
    expect(codes(loaded)).toContain('annotation-columns');
  });

  it.each(inBothFormats('missing'))('takes the nulls of %s as missing', async (name) => {
    expect(valuesOf(await open(name))).toEqual([
      [Number.NaN, Number.NaN, 3],
      ...TABLE.values.slice(1),
    ]);
  });

  it.each(inBothFormats('long-lz4', 'long-zstd'))('reads every row of %s', async (name) => {
    const rows = Array.from({ length: 100_000 }, (_, row) => row);
    expect(tableOf(await open(name))).toEqual({
      rows: rows.map((row) => `g${row}`),
      columns: ['a', 'b'],
      values: rows.map((row) => [row % 97, 0.5]),
    });
  });
});
