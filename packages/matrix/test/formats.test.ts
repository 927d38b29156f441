import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encodeNpy, readMatrix, writeMatrix } from '../src/index.js';
import { DATA, expectSurvivesDamage, hasData, read, tableOf, valuesOf } from './support.js';

const BANNER = '%%MatrixMarket matrix coordinate real general\n';
const MTX = `${BANNER}% a note\n2 3 3\n2 3 6.5\n1 1 1\n1 2 2\n`;
const VALUES = [
  [1, 2, 0],
  [0, 0, 6.5],
];
const NPY = Buffer.concat(encodeNpy(Float64Array.from(VALUES.flat()), [2, 3]));
const fortran = Buffer.concat(encodeNpy(Float32Array.of(1, 0, 2, 0, 0, 6.5), [2, 3]));
fortran.write('True, ', fortran.indexOf('False,'));

describe('Matrix Market, .npy and JSON', () => {
  it.each([
    ['coordinates in any order', MTX],
    ['a banner in quotes', MTX.replace('%%MatrixMarket', '"%%MatrixMarket"')],
    ['gzipped coordinates', gzipSync(MTX)],
    [
      'a Matrix Market array',
      '%%MatrixMarket matrix array real general\n2 3\n1\n0\n2\n0\n0\n6.5\n',
    ],
    ['float64 rows', NPY],
    ['float32 columns', fortran],
    ['JSON', JSON.stringify({ values: VALUES })],
  ])('reads %s into either storage', async (_, content) => {
    for (const storage of ['dense', 'sparse']) {
      const loaded = await read(content, { storage });
      expect([loaded.matrix.storage, valuesOf(loaded), loaded.sum]).toEqual([storage, VALUES, 9.5]);
    }
  });

  it('mirrors a symmetric pattern', async () => {
    const text = '%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n';
    expect(valuesOf(await read(text)).flat()).toEqual([1, 1, 1, 0]);
  });

  it('chooses the storage by the data, not by the format', async () => {
    const diagonal = Float32Array.from({ length: 40_000 }, (_, i) => Number(i % 201 === 0));
    const fromNpy = await read(Buffer.concat(encodeNpy(diagonal, [200, 200])));
    expect([fromNpy.matrix.storage, (await read(MTX)).matrix.storage]).toEqual(['sparse', 'dense']);
  });

  it('keeps more than 2³¹ cells sparse', async () => {
    const { matrix } = await read(`${BANNER}60000 55000 2\n1 1 1\n60000 55000 2\n`);
    expect([matrix.storage, ...matrix.columnIndices]).toEqual(['sparse', 0, 54_999]);
  });

  it.each([
    ['too few entries', MTX.replace('1 2 2\n', ''), 'damaged-file'],
    ['an index beyond the size', MTX.replace('2 3 6.5', '3 3 6.5'), 'damaged-file'],
    ['a claim of a huge size', `${BANNER}99999999999 2 1\n1 1 1\n`, 'limit-exceeded'],
    ['complex values', MTX.replace('real', 'complex'), 'unsupported-format'],
    ['a cut .npy', NPY.subarray(0, -3), 'damaged-file'],
  ])('refuses %s', async (_, content, code) => {
    await expect(read(content)).rejects.toHaveProperty('code', code);
  });
});

describe('properties', () => {
  const value = fc.oneof(fc.nat(999), fc.float({ min: 2 ** -100, max: 2 ** 100, noNaN: true }));
  const rows = fc
    .integer({ min: 1, max: 6 })
    .chain((n) => fc.array(fc.array(value, { minLength: n, maxLength: n }), { minLength: 1 }));

  it('reads what it wrote', async () => {
    const property = fc.asyncProperty(
      rows,
      fc.constantFrom('tsv', 'csv', 'npy'),
      async (values, format) => {
        const rowNames = values.map((_, row) => `gene "${row}", x`);
        const columnNames = values[0].map((_, column) => `sample ${column}`);
        const shape = { storage: 'dense', rows: values.length, columns: columnNames.length };
        const matrix = { ...shape, values: Float32Array.from(values.flat()) };
        const loaded = await read(
          Buffer.concat([...writeMatrix({ matrix, rowNames, columnNames }, { format })]),
        );
        const names = format === 'npy' ? {} : { rows: rowNames, columns: columnNames };
        expect(tableOf(loaded)).toMatchObject({ values, ...names });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('answers any cut or changed byte with a matrix or an InputError', async () => {
    const files = [MTX, gzipSync(MTX), NPY, 'id,a,"b"\nx,1,2.5\ny,3,4\n', '{"values":[[1,2]]}'];
    await expectSurvivesDamage(files, 1500);
  });
});

describe.skipIf(!hasData)('public data sets (need ../shared/data)', () => {
  it.each([
    ['bratwurst-leukemia/ALL_AML_data.txt', 4951, 38, 73_892_209],
    ['formats/golub.gct', 5000, 38, 65_006_387],
    ['formats/golub-negative.gct', 7129, 38, 172_776_501],
    ['formats/GSE19161_series_matrix.txt.gz', 658, 61, expect.closeTo(269_210.4, 2)],
    ['formats/10x-v3.h5', 507, 1107, 41_549],
    ['formats/10x-v2.h5', 343, 12, 12],
    ['formats/sbs96-21-samples.txt', 96, 21, 183_916],
    ['signatures-5/catalog.csv', 96, 200, 5_965_580],
    ['pbmc3k/matrix.mtx.gz', 13_714, 2638, 6_254_880],
  ])('%s', async (file, rows, columns, sum) => {
    expect(await readMatrix(join(DATA, file))).toMatchObject({ matrix: { rows, columns }, sum });
  });
});
