import { gzipSync } from 'node:zlib';
import { decodeNpy } from '@ranksweep/matrix';
import { describe, expect, it } from 'vitest';
import { filesUnder, useService } from '../support.js';

const service = useService({
  RANKSWEEP_MAX_UPLOAD_BYTES: '100000',
  RANKSWEEP_MAX_JSON_VALUES: '500',
});
const TEXT = 'gene\ta\tb\tc\n=g1\t1\t2\t3\ng2\t4\tNA\t0.1\n';
const MATRIX = {
  rowNames: ['=g1', 'g2'],
  columnNames: ['a', 'b', 'c'],
  values: [
    [1, 2, 3],
    [4, null, 0.1],
  ],
};
const SAMPLES = [
  { id: 'a', group: 'x', age: 3 },
  { id: 'b', group: 'y', age: null },
  { id: 'c', group: 'x', age: 5 },
];
const post = () => service.http.post('/v1/experiments');

describe('an upload', () => {
  it.each([
    ['a raw body', () => post().type('application/x-www-form-urlencoded').send(TEXT)],
    ['a gzipped body', () => post().type('application/gzip').send(gzipSync(TEXT))],
    ['JSON', () => post().send({ matrix: MATRIX })],
    ['multipart', () => post().attach('matrix', Buffer.from(TEXT), 'counts.tsv')],
  ])('as %s is read back', async (_, send) => {
    const { body, headers } = await send().expect(201);
    expect(body).toMatchObject({ rows: 2, columns: 3, storage: 'dense', sum: 10.1, missing: 1 });
    expect(await service.get(headers.location)).toEqual(body);
    expect(await service.get(`${headers.location}/matrix`)).toEqual(MATRIX);
  });

  it('joins annotations by id, and lets them be replaced', async () => {
    const { headers } = await post()
      .attach('matrix', Buffer.from(TEXT), 'm.tsv')
      .attach('samples', Buffer.from('id,group,age\nc,x,5\na,x,3\nb,y,\n'), 's.csv')
      .attach('features', Buffer.from('chr1\t0\t9\tg2\nchr2\t5\t7\t=g1\n'), 'f.bed')
      .expect(201);
    const samples = `${headers.location}/samples`;
    expect((await service.get(samples)).items).toEqual(SAMPLES);
    expect((await service.get(`${headers.location}/features`)).items[1]).toEqual({
      id: 'g2',
      chrom: 'chr1',
      start: 0,
      end: 9,
    });

    await service.http.put(samples).type('text/csv').send('id,site\nz,1\n').expect(422);
    expect((await service.get(samples)).items).toEqual(SAMPLES);
    await service.http
      .put(samples)
      .send({ items: [{ id: 'b', site: 'K' }] })
      .expect(200);
    expect((await service.get(`${samples}?limit=2`)).items).toEqual([
      { id: 'a', site: null },
      { id: 'b', site: 'K' },
    ]);
  });

  it('comes back as TSV, CSV and .npy', async () => {
    const path = `/v1/experiments/${(await service.upload(TEXT, { storage: 'sparse' })).id}/matrix`;
    const csv = await service.http
      .get(path)
      .accept('text/csv')
      .expect('content-type', /text\/csv/);
    expect(csv.text).toBe("feature,a,b,c\n'=g1,1,2,3\ng2,4,NA,0.1\n");
    const tsv = await service.http.get(`${path}?format=tsv&escape=false`);
    expect(tsv.text).toBe(TEXT.replace('gene', 'feature'));
    const npy = await fetch(`${service.url}${path}?format=npy`);
    const { values } = decodeNpy(new Uint8Array(await npy.arrayBuffer()), 'float32');
    expect(values).toEqual(Float32Array.of(1, 2, 3, 4, Number.NaN, 0.1));
  });

  it('is refused as JSON where that would be too large', async () => {
    const { id } = await service.upload({ matrix: { values: Array(30).fill(Array(30).fill(1)) } });
    const { body } = await service.http.get(`/v1/experiments/${id}/matrix`).expect(406);
    expect(body.detail).toContain('format=');
  });
});

describe('a bad upload', () => {
  const raw = (text) => post().type('text/plain').send(text);
  const withMatrix = () => post().attach('matrix', Buffer.from(TEXT), 'm.tsv');

  it.each([
    ['a ragged file', () => raw(`${TEXT}g3\t1\n`), 422, /"g3" has 2 cells/, { line: 4, column: 3 }],
    [
      'text in a number cell',
      () => raw(`${TEXT}g3\t1\t2\tx7\n`),
      422,
      /"x7" is not a number/,
      { line: 4, column: 4 },
    ],
    [
      'an unknown field',
      () => post().send({ matrix: MATRIX, nmae: 'x' }),
      400,
      /"nmae"/,
      { field: 'nmae' },
    ],
    ['an unknown option', () => raw(TEXT).query({ flip: 1 }), 400, /"flip"/, { field: 'flip' }],
    ['an unknown part', () => withMatrix().field('extra', 'x'), 400, /"extra"/, { field: 'extra' }],
    [
      'foreign annotations',
      () => withMatrix().attach('samples', Buffer.from('p,q\nr,s\n'), 's.csv'),
      422,
      /"s.csv": No column/,
      { field: 'samples' },
    ],
    ['broken JSON', () => post().type('json').send('{"matrix":'), 400, /not valid JSON/],
    ['too large a body', () => raw('1\t2\n'.repeat(30_000)), 413, /RANKSWEEP_MAX_UPLOAD_BYTES/],
  ])(
    'with %s names the cause and the place, and stores nothing',
    async (_, send, status, detail, place?) => {
      const before = filesUnder(service.data);
      const { body } = await send()
        .expect(status)
        .expect('content-type', /application\/problem\+json/);
      expect(body).toMatchObject({
        status,
        detail: expect.stringMatching(detail),
        ...(place && { place }),
      });
      expect(filesUnder(service.data)).toEqual(before);
    },
  );
});

it('lists experiments newest first, a page at a time', async () => {
  const [older, newer] = [await service.upload(TEXT), await service.upload(TEXT)];
  const first = await service.get('/v1/experiments?limit=1');
  const second = await service.get(`/v1/experiments?limit=1&cursor=${first.nextCursor}`);
  expect([...first.items, ...second.items]).toEqual([newer, older]);
});

it('deletes an experiment with sweeps only by force, and leaves no file', async () => {
  const before = filesUnder(service.data);
  const experiment = await service.upload(TEXT.replace('NA', '5'));
  const sweep = await service.sweep(experiment, { kMax: 2 });
  const path = `/v1/experiments/${experiment.id}`;
  await service.http.delete(path).expect(409);
  await service.http.delete(`${path}?force=true`).expect(204);
  for (const gone of [path, sweep]) await service.http.get(gone).expect(404);
  expect(filesUnder(service.data)).toEqual(before);
});
