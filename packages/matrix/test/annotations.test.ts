import { describe, expect, it } from 'vitest';
import { annotationsFromJson, joinAnnotations, readAnnotations } from '../src/index.js';
import { codes, read, saved } from './support.js';

const named = (...names) => ({ names, named: true, annotations: [] });
const UNNAMED = { names: ['1', '2', '3'], named: false, annotations: [] };
const SAMPLES = named('s1', 's2', 's3');

async function join(axis, kind, ...texts) {
  const sources = await Promise.all(texts.map((text) => readAnnotations(saved(text), 'file')));
  const joined = joinAnnotations(axis, kind, sources);
  const columns = Object.fromEntries(joined.axis.annotations.map((c) => [c.name, c.values]));
  return { names: joined.axis.names, columns, codes: codes(joined) };
}

describe('a table', () => {
  const CLEAN = 'sample\tgroup\tage\ns3\tB cell\t7.5\ns1\tT cell\t30\ns2\tB cell\tNA\n';

  it.each(
    Object.entries({
      tabs: CLEAN,
      'semicolons and decimal commas': CLEAN.replaceAll('\t', ';').replace('.', ','),
      'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'a title, CRLF and trailing tabs': `Cohort\n${CLEAN}`.replaceAll('\n', '\t\r\n'),
      "R's short header": CLEAN.replace('sample\t', ''),
      'a header in a comment': `#${CLEAN}`,
      'the ids last': CLEAN.replace(/^(\w+)\t(.*)$/gm, '$2\t$1'),
      'a short last row': CLEAN.replace('\tNA', ''),
    }),
  )('is joined by id with %s', async (_, text) => {
    expect((await join(SAMPLES, 'samples', text)).columns).toEqual({
      group: ['T cell', 'B cell', 'B cell'],
      age: [30, null, 7.5],
    });
  });

  it('needs no header', async () => {
    expect(await join(SAMPLES, 'samples', 's2\tAML\t\ns1\tALL\t\ns3\tALL\t\n')).toMatchObject({
      columns: { column2: ['ALL', 'AML', 'ALL'] },
      codes: [],
    });
  });

  it('says where the ids are, in the fourth column too', async () => {
    const joined = await join(named('s1', 's2'), 'samples', 'a,b,c,id\np,q,r,s2\nt,u,v,s1\n');
    expect(joined).toMatchObject({ columns: { a: ['t', 'p'] }, codes: ['annotation-key'] });
  });

  it('warns of absent and extra ids', async () => {
    expect(await join(SAMPLES, 'samples', 'id,g\ns1,a\ns9,b\ns3,c\n')).toMatchObject({
      columns: { g: ['a', null, 'c'] },
      codes: ['annotation-absent', 'annotation-extra'],
    });
  });

  it('matches names that R has respelled', async () => {
    expect(await join(named('X12', 'a.b'), 'samples', 'id,g\na-b,p\n12,q\n')).toMatchObject({
      columns: { g: ['q', 'p'] },
      codes: ['annotation-respelled'],
    });
  });

  it('gives repeated features their rows in order, or the only one', async () => {
    const { features } = await read('gene,s\nA,1\nB,2\nA,3\nB,4\nC,5\n');
    const { columns } = await join(features, 'features', 'id,g\nA,p\nA,q\nB,r\nC,s\n');
    expect(columns.g).toEqual(['p', 'r', 'q', 'r', 's']);
  });

  it.each([
    ['other ids, though the counts agree', SAMPLES, 'id,g\na,1\nb,2\nc,3\n', /No column holds/],
    ['two rows for a sample', SAMPLES, 'id,g\ns1,a\ns1,b\n', /several rows that differ: "s1"/],
    ['another count, with no ids to go by', UNNAMED, 'id,g\na,1\nb,2\n', /header and 2 rows/],
    ['a row too many and no header', UNNAMED, 'a,x\nb,x\nc,y\nd,y\n', /no header and 4 rows/],
    ['a long row', SAMPLES, 'id,g\ns1,a\ns2,b,c\ns3,d\n', /Line 3, column 3/],
  ])('is refused with %s', async (_, axis, text, message) => {
    await expect(join(axis, 'samples', text)).rejects.toThrow(message);
  });
});

describe('a matrix without ids', () => {
  it('takes its names from the first table, and the next is joined by them', async () => {
    const table = 'p1\tTP53\np2\tMYC\np3\tKRAS\n';
    const bed = 'track name=x\nchr8\t5\t9\tp2\nchr17\t1\t4\tp1\nchr12\t0\t2\tp3\n';
    expect(await join(UNNAMED, 'features', table, bed)).toMatchObject({
      names: ['p1', 'p2', 'p3'],
      columns: {
        column2: ['TP53', 'MYC', 'KRAS'],
        chrom: ['chr17', 'chr8', 'chr12'],
        end: [4, 9, 2],
      },
      codes: ['annotation-by-position', 'lines-skipped'],
    });
  });

  it('is joined by number where a table numbers its samples', async () => {
    const { columns } = await join(UNNAMED, 'samples', 'cell\ttype\n3\tNK\n1\tB\n2\tT\n');
    expect(columns).toEqual({ type: ['B', 'T', 'NK'] });
  });
});

it('joins BED without names by region', async () => {
  const axis = named('chr2:5-9', 'chr1:1-4');
  const { columns } = await join(axis, 'features', 'chr1\t1\t4\nchr2\t5\t9\n');
  expect(columns).toEqual({ chrom: ['chr2', 'chr1'], start: [5, 1], end: [9, 4] });
});

it('keeps the types of JSON, whose id may follow a field with a number for a name', () => {
  const rows = JSON.parse('[{"id":"b","2020":1,"code":"7"},{"id":"a","2020":null,"code":"8"}]');
  const { axis } = joinAnnotations(named('a', 'b'), 'samples', [annotationsFromJson(rows, 'rows')]);
  expect(axis.annotations).toEqual([
    { name: '2020', type: 'number', values: [null, 1] },
    { name: 'code', type: 'category', values: ['8', '7'] },
  ]);
});
