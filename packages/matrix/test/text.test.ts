import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { codes, read, tableOf, valuesOf } from './support.js';

const CLEAN = 'gene\tctrl\tTräger\tlate\nTP53\t1.5\t0\t1000\nMYC\t2\t3.25\t4\nKRAS\t7\t8\t9.5\n';
const TABLE = {
  rows: ['TP53', 'MYC', 'KRAS'],
  columns: ['ctrl', 'Träger', 'late'],
  values: [
    [1.5, 0, 1000],
    [2, 3.25, 4],
    [7, 8, 9.5],
  ],
};
const commas = CLEAN.replaceAll('\t', ',');

describe('one table', () => {
  it.each(
    Object.entries({
      tabs: CLEAN,
      commas,
      'semicolons and decimal commas': CLEAN.replaceAll('\t', ';').replaceAll('.', ','),
      'runs of spaces': CLEAN.replaceAll('\t', '   '),
      'a byte-order mark': `\ufeff${commas}`,
      'UTF-16 with a mark': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(CLEAN, 'latin1'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'bare CR': CLEAN.replaceAll('\n', '\r'),
      'no last line end': CLEAN.trimEnd(),
      quotes: commas.replace(/[^,\n]+/g, '"$&"'),
      'a title and a comment': `Counts of March\n# made by hand\n\n${CLEAN}`,
      'empty rows': commas.replace('MYC', ',,,\n\nMYC'),
      'trailing separators': commas.replaceAll('\n', ',\n'),
      "R's short header": CLEAN.replace('gene\t', ''),
      "pandas' empty corner": commas.replace('gene', ''),
      exponents: CLEAN.replace('1000', '1e3').replace('3.25', '325E-2'),
      "htseq's totals": `${CLEAN}__no_feature\t5\t5\t5\n`,
      gzip: gzipSync(CLEAN),
    }),
  )('reads the same with %s', async (_, content) => {
    const loaded = await read(content);
    expect(tableOf(loaded)).toEqual(TABLE);
    expect(loaded.sum).toBe(1035.25);
  });

  it('warns of nothing when clean, and can be turned', async () => {
    const loaded = await read(CLEAN, { transpose: true });
    expect(loaded.warnings).toEqual([]);
    expect(tableOf(loaded)).toMatchObject({ rows: TABLE.columns, columns: TABLE.rows });
    expect(valuesOf(loaded)[2]).toEqual([1000, 4, 9.5]);
  });
});

describe('guesses', () => {
  it('takes numbers under an id header for names, unless overruled', async () => {
    const text = 'entrez,a,b\n7157,1,2\n4609,3,4\n';
    const loaded = await read(text);
    expect([loaded.features.names, codes(loaded)]).toEqual([['7157', '4609'], ['numeric-ids']]);
    expect(valuesOf(await read(text, { labelColumns: 0 }))[0]).toEqual([7157, 1, 2]);
  });

  it('skips a stray separator before a full row, and keeps a missing first value', async () => {
    const loaded = await read(
      '19769\tR11\t12\r\t151\t484\t118\r\n\t20\t30\r\n4\t5\t6\r\n7\t8\t9\r\n',
    );
    expect(loaded.samples.names).toEqual(['19769', 'R11', '12']);
    expect(valuesOf(loaded).slice(0, 2)).toEqual([
      [151, 484, 118],
      [Number.NaN, 20, 30],
    ]);
    expect(codes(loaded)).toContain('stray-separator');
  });

  it('joins label columns where none is unique', async () => {
    const loaded = await read('type,context,a\nC>A,ACA,1\nC>A,ACC,2\nC>G,ACA,3\nC>G,ACC,4\n');
    expect(loaded.features.names).toEqual(['C>A:ACA', 'C>A:ACC', 'C>G:ACA', 'C>G:ACC']);
  });

  it('keeps repeated features, and warns of dates', async () => {
    const loaded = await read('gene,a\nX,1\nX,2\n1-Mar,3\nY,4\nZ,5\n');
    expect(loaded.features.names).toEqual(['X', 'X.1', '1-Mar', 'Y', 'Z']);
    expect(codes(loaded).sort()).toEqual(['date-names', 'duplicate-features']);
  });

  it('counts missing and negative values, and zero lines', async () => {
    const loaded = await read('id,a,b,c\nx,NA,-1,0\ny,,NaN,0\nz,2,3,0\n');
    expect(loaded).toMatchObject({
      sum: 4,
      missing: { count: 3 },
      negatives: { count: 1, first: [{ row: 0, column: 1 }] },
      zeroRows: [1],
      zeroColumns: [2],
    });
  });
});

describe('refusals', () => {
  it.each([
    ['a short row', CLEAN.replace('\t3.25', ''), 'ragged-row', 3, 4],
    ['a long row', CLEAN.replace('\t4', '\t4\t5'), 'ragged-row', 3, 5],
    ['a typo', CLEAN.replace('3.25', '3.2S'), 'not-a-number', 3, 3],
    ['infinity', CLEAN.replace('9.5', 'Inf'), 'value-out-of-range', 4, 4],
    ['a value beyond float32', CLEAN.replace('9.5', '1e39'), 'value-out-of-range', 4, 4],
    ['an open quote', CLEAN.replace('MYC', '"MYC'), 'damaged-file', 3, 1],
    ['a mark that may group thousands', 'id\ta\nx\t1,234\ny\t2,500\n', 'ambiguous-input', 2, 2],
    ['repeated samples', CLEAN.replace('late', 'ctrl'), 'duplicate-samples'],
    ['an empty file', '', 'empty-input'],
    ['a cut gzip', gzipSync(CLEAN).subarray(0, 40), 'damaged-file'],
    ['an R object', 'X\n\0\0\0\x03', 'unsupported-format'],
  ])('names the place of %s', async (_, content, code, line?, column?) => {
    await expect(read(content)).rejects.toMatchObject({ code, line, column });
  });

  it('keeps to the limits', async () => {
    for (const limits of [{ maxDimension: 2 }, { maxUnpackedBytes: 20 }]) {
      await expect(read(gzipSync(CLEAN), { limits })).rejects.toHaveProperty(
        'code',
        'limit-exceeded',
      );
    }
  });
});
