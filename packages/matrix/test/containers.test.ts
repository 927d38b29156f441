import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { Header } from 'tar';
import { describe, expect, it } from 'vitest';
import { ZipFile } from 'yazl';
import {
  encodeNpyHeader,
  featureRegions,
  readMatrix,
  writeArrowMatrix,
  writeH5ad,
} from '../src/index.js';
import {
  codes,
  DATA,
  expectSurvivesDamage,
  folder,
  hasData,
  read,
  saved,
  tableOf,
} from './support.js';

function zipOf(files) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

function tarOf(files, claimedSize) {
  const members = Object.entries(files).flatMap(([path, content]) => {
    const bytes = Buffer.from(content);
    const header = new Header({
      path,
      size: claimedSize ?? bytes.length,
      type: 'File',
      mode: 0o644,
    });
    header.encode();
    return [header.block, bytes, Buffer.alloc(-bytes.length & 511)];
  });
  return Buffer.concat([...members, Buffer.alloc(1024)]);
}

const dense = (values) => ({
  storage: 'dense',
  rows: values.length,
  columns: values[0].length,
  values: Float32Array.from(values.flat()),
});
const arrowOf = ({ rows, columns, values }) =>
  buffer(
    writeArrowMatrix({ corner: 'gene', rowNames: rows, columnNames: columns }, [dense(values)]),
  );

const TABLE = {
  rows: ['g1', 'g2'],
  columns: ['a', 'b', 'c'],
  values: [
    [1, 0, 3],
    [0, 5, 6],
  ],
};
const TENX = {
  'run/matrix.mtx.gz': gzipSync(
    '%%MatrixMarket matrix coordinate integer general\n2 3 4\n1 1 1\n2 2 5\n1 3 3\n2 3 6\n',
  ),
  'run/features.tsv': 'g1\tA\tGene Expression\ng2\tB\tGene Expression\n',
  'run/barcodes.tsv.gz': gzipSync('a\nb\nc\n'),
};
const TEXTS = {
  'GCT 1.2': '#1.2\n2\t3\nName\tDescription\ta\tb\tc\ng1\tfirst\t1\t0\t3\ng2\t7\t0\t5\t6\n',
  'GCT 1.3':
    '#1.3\n2\t3\t1\t1\nid\tlength\ta\tb\tc\ndose\tna\t1\t2\t4\ng1\t10\t1\t0\t3\ng2\t20\t0\t5\t6\n',
  GEO: '!Series_title\t"x"\n!Sample_title\t"one"\t"two"\t"three"\n!Sample_geo_accession\t"a"\t"b"\t"c"\n!series_matrix_table_begin\n"ID_REF"\t"a"\t"b"\t"c"\n"g1"\t1\t0\t3\n"g2"\t0\t5\t6\n!series_matrix_table_end\n',
  featureCounts:
    '# Program:featureCounts v2.0.1\nGeneid\tChr\tStart\tEnd\tStrand\tLength\ta\tb\tc\ng1\t1;1\t11;31\t20;40\t+;+\t20\t1\t0\t3\ng2\t2\t5\t9\t-\t5\t0\t5\t6\n',
};
const PACKED = {
  'a 10x zip': await zipOf(TENX),
  'a 10x tar': tarOf(TENX),
  'a zipped table': await zipOf({ 'x.gct': TEXTS['GCT 1.2'], '__MACOSX/._x.gct': 'x' }),
};
const COLUMNAR = {
  Arrow: await arrowOf(TABLE),
  Parquet: Buffer.from(
    parquetWriteBuffer({
      columnData: [
        { name: 'gene', data: TABLE.rows },
        ...TABLE.columns.map((name, at) => ({ name, data: TABLE.values.map((row) => row[at]) })),
      ],
    }),
  ),
};
const annotationsOf = (axis) =>
  Object.fromEntries(axis.annotations.map(({ name, values }) => [name, values]));

it.each(Object.entries({ ...TEXTS, ...PACKED, ...COLUMNAR }))(
  'reads %s, plain or gzipped',
  async (_, content) => {
    expect(tableOf(await read(content))).toEqual(TABLE);
    expect(tableOf(await read(gzipSync(content)))).toEqual(TABLE);
  },
);

it('keeps what the formats say of features and samples', async () => {
  expect(annotationsOf((await read(TEXTS['GCT 1.2'])).features)).toEqual({
    Description: ['first', '7'],
  });
  expect(annotationsOf((await read(TEXTS['GCT 1.3'])).samples)).toEqual({ dose: [1, 2, 4] });
  expect(annotationsOf((await read(TEXTS.GEO)).samples).title).toEqual(['one', 'two', 'three']);
  expect(annotationsOf((await read(PACKED['a 10x zip'])).features).symbol).toEqual(['A', 'B']);
  expect(featureRegions((await read(TEXTS.featureCounts)).features)).toEqual([
    { chrom: '1', start: 10, end: 40 },
    { chrom: '2', start: 4, end: 9 },
  ]);
});

it('asks which of two tables to read', async () => {
  const zip = await zipOf({ 'x.gct': TEXTS['GCT 1.2'], 'y.csv': 'id,a\nx,1\n' });
  await expect(read(zip)).rejects.toThrow(/x.gct.*y.csv.*member/);
  expect(codes(await read(zip, { member: 'x.gct' }))).toEqual(['members-skipped']);
});

it.each([
  ['GCT 1.2', 'g2'],
  ['GEO', '"g2"'],
])('notices that %s is cut short', async (name, lastRow) => {
  await expect(read(TEXTS[name].slice(0, TEXTS[name].indexOf(lastRow)))).rejects.toHaveProperty(
    'name',
    'InputError',
  );
});

it('makes no path of a name in an archive', async () => {
  const target = join(folder, 'escaped.gct');
  for (const name of [target, `../..${target}`])
    expect(tableOf(await read(tarOf({ [name]: TEXTS['GCT 1.2'] })))).toEqual(TABLE);
  expect(existsSync(target)).toBe(false);
});

it.skipIf(process.platform !== 'linux')(
  'refuses huge claims and bombs, in a process with 1 GB for data',
  async () => {
    const zeros = gzipSync(Buffer.alloc(2 ** 26, '0\t'));
    const boastful = await zipOf({ 'x.tsv': '1' });
    boastful.writeUInt32LE(4e9, boastful.indexOf('PK\x01\x02') + 24);
    const files = [
      '%%MatrixMarket matrix array real general\n9000000 9000000\n1\n',
      '%%MatrixMarket matrix coordinate real general\n9000000000 9 1\n1 1 1\n',
      '#1.2\n9000000000\t9000000000\nName\tDescription\ta\ng\tx\t1\n',
      encodeNpyHeader('float32', [9_000_000, 9_000_000]),
      tarOf({ 'matrix.mtx': 'x' }, 2 ** 40),
      Buffer.concat(Array(600).fill(zeros)),
      boastful,
    ];
    const script = `const { readMatrix } = await import('${new URL('../dist/index.js', import.meta.url)}');
    for (const path of process.argv.slice(1)) console.log(await readMatrix(path).catch((error) => error.code));`;
    const output = execFileSync('prlimit', [
      `--data=${2 ** 30}`,
      process.execPath,
      '--input-type=module',
      '-e',
      script,
      ...files.map(saved),
    ]);
    expect(String(output).trim().split('\n')).toEqual(files.map(() => 'limit-exceeded'));
  },
);

describe('properties', () => {
  it('reads the Arrow and .h5ad that it wrote', async () => {
    const value = fc.oneof(
      fc.constant(0),
      fc.float({ min: 2 ** -100, max: 2 ** 100, noNaN: true }),
    );
    const matrices = fc
      .integer({ min: 1, max: 5 })
      .chain((n) => fc.array(fc.array(value, { minLength: n, maxLength: n }), { minLength: 1 }));
    const property = fc.asyncProperty(
      matrices,
      fc.constantFrom('dense', 'sparse'),
      async (values, storage) => {
        const table = {
          rows: values.map((_, at) => `gène ${at}`),
          columns: values[0].map((_, at) => `s/${at}`),
          values,
        };
        const loaded = await read(await arrowOf(table), { storage });
        expect(tableOf(loaded)).toEqual(table);
        const path = saved('');
        await writeH5ad(path, { ...loaded, obsm: {}, varm: {}, uns: {} });
        expect(tableOf(await readMatrix(path))).toEqual(table);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 6 });
  });

  it('survives damage to text and archives', () =>
    expectSurvivesDamage(Object.values({ ...TEXTS, ...PACKED }), 1000));
  it('survives damage to Arrow and Parquet', () =>
    expectSurvivesDamage(Object.values(COLUMNAR), 20));
});

describe.skipIf(!hasData)('public data sets (need ../shared/data)', () => {
  it.each([
    ['10x-v3', 507, 1107, 41_549],
    ['10x-v2', 343, 12, 12],
  ])('%s as zip, tar.gz and .h5', async (name, rows, columns, sum) => {
    const source = join(DATA, 'formats', name);
    const files = Object.fromEntries(
      readdirSync(source).map((file) => [file, readFileSync(join(source, file))]),
    );
    const zipped = await read(await zipOf(files));
    expect(zipped).toMatchObject({ matrix: { rows, columns }, sum });
    expect(tableOf(await read(gzipSync(tarOf(files))))).toEqual(tableOf(zipped));
    expect(tableOf(await readMatrix(`${source}.h5`))).toEqual(tableOf(zipped));
  });

  it('keeps the descriptions and counts the negatives of GCT, and the sample lines of GEO', async () => {
    const gct = await readMatrix(join(DATA, 'formats/golub-negative.gct'));
    expect(gct.negatives.count).toBe(77_175);
    expect(gct.features.annotations[0].name).toBe('Description');
    const geo = await readMatrix(join(DATA, 'formats/GSE19161_series_matrix.txt.gz'));
    expect(annotationsOf(geo.samples).title).toHaveLength(61);
  });
});
