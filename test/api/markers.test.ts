import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { genes, SETS, sweepPlanted } from '../planted.js';
import { readReference, useService } from '../support.js';

const service = useService();
let sweep: string;
let experimentId: string;
beforeAll(async () => {
  const made = await sweepPlanted(service);
  [sweep, experimentId] = [made.sweep, made.experiment.id];
});

const pathOf = async (request) => (await request.expect(201)).headers.location;
const create = (sets) => pathOf(service.http.post('/v1/marker-lists').send({ sets }));
const upload = (content, name, query = {}) =>
  service.http.post('/v1/marker-lists').query(query).attach('markers', Buffer.from(content), name);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

async function contentOf(list) {
  const sets = Object.fromEntries(
    (await service.get(`${list}/sets`)).items.map(({ set }) => [set, []]),
  );
  for (const { set, feature } of (await service.get(`${list}/markers`)).items)
    sets[set].push(feature);
  return sets;
}

describe('a file', () => {
  it.each([
    ['a.gmt', 'B\tna\tCD19\tMS4A1\nT\thttp://x\tCD3D\n'],
    ['a.gmt.gz', gzipSync('B\t\tCD19\tMS4A1\t\r\nT\t\tCD3D\r\n')],
    ['gmt.txt', 'B\tna\tCD19\tMS4A1\nT\tna\tCD3D\n'],
    ['long.tsv', '\ufeffgene\tcell type\nCD19\tB\nCD3D\tT\nMS4A1\tB\n'],
    [
      'seurat.csv',
      '"","p_val","avg_log2FC","cluster","gene"\n"CD19",0,2.5,"B","CD19"\n"MS4A1",0,2,"B","MS4A1"\n"CD3D",0,1,"T","CD3D"\n',
    ],
    ['excel.csv', 'set;feature;score\nB;CD19;2,5\nB;MS4A1;2\nT;CD3D;1\n'],
    ['bare.txt', 'B\tCD19\nB\tMS4A1\nT\tCD3D\n'],
    ['wide.csv', 'B,T\nCD19,CD3D\nMS4A1,\n', { layout: 'wide' }],
  ])('%s is read', async (name, content, query) => {
    expect(await contentOf(await pathOf(upload(content, name, query)))).toEqual({
      B: ['CD19', 'MS4A1'],
      T: ['CD3D'],
    });
  });

  it.each([
    ['B\tT\tNK\tDC\nCD19\tCD3D\tNKG7\tFCER1A\nMS4A1\tCD3E\tGNLY\n', 'set layout to'],
    ['set,feature,score\nB,CD19,high\n', '"high" is no finite number'],
    ['set,feature\nB,\n', 'lacks its set or its feature'],
    ['\n', 'no marker'],
  ])('%j is refused', async (content, message) => {
    expect((await upload(content, 'a.txt').expect(422)).body.detail).toContain(message);
  });

  it('that we wrote is read again', async () => {
    const list = await create(SETS);
    const tsv = (await service.http.get(`${list}/markers?format=tsv`)).text;
    expect(await service.get(`${await pathOf(upload(tsv, 'a.tsv'))}/markers`)).toEqual(
      await service.get(`${list}/markers`),
    );
    const gmt = (await service.http.get(`${list}/gmt`)).text;
    expect(await contentOf(await pathOf(upload(gmt, 'a.gmt')))).toEqual(await contentOf(list));
  });
});

it('summarises a list, and gives its incidence and overlap', async () => {
  const list = await create([
    { name: 'a', features: ['x', 'y', 'x'], scores: [1, 3, 5] },
    { name: 'b', features: ['y', 'z'] },
  ]);
  const record = await service.get(list);
  expect([record.sets, record.markers, record.features, codesOf(record)]).toEqual([
    2,
    4,
    3,
    ['repeated-markers'],
  ]);
  expect((await service.get(`${list}/sets`)).items[0]).toMatchObject({
    size: 2,
    minScore: 1,
    medianScore: 2,
    maxScore: 3,
  });
  expect(await service.get(`${list}/incidence`)).toEqual({
    rowNames: ['x', 'y', 'z'],
    columnNames: ['a', 'b'],
    values: [
      [1, 0],
      [1, 1],
      [0, 1],
    ],
  });
  expect((await service.get(`${list}/overlap`)).values).toEqual([
    [2, 1],
    [1, 2],
  ]);
  expect((await service.get('/v1/marker-lists')).items[0]).toEqual(record);
});

it.each(['specific', 'kim', 'max', 'top', 'share'])(
  "lists the signatures' features by %s",
  async (method) => {
    const { matrix, runs } = readReference('statistics');
    const sweep = await service.sweep(await service.upload({ matrix }), { runs }, 'sweeps/import');
    const list = await pathOf(service.http.post(`${sweep}/ranks/3/marker-lists`).send({ method }));
    const pairs = async (path) =>
      (await service.get(path)).items.map((item) => [item.set ?? item.signature, item.feature]);
    expect(await pairs(`${list}/markers`)).toEqual(
      await pairs(`${sweep}/ranks/3/signature-features?method=${method}`),
    );
  },
);

describe('derive', () => {
  const sets = [
    { name: 'B', features: ['g25', 'g12', 'nope', 'g11'], scores: [1, 2, 3, 4] },
    { name: 'T', features: ['g1', 'g20'], scores: [0, 0] },
  ];
  const derive = async (...steps) =>
    service.http.post(`${await create(sets)}/derive`).send({
      steps: steps.map((step) =>
        ['features', 'reorder', 'convert'].includes(step.op) ? { ...step, experimentId } : step,
      ),
    });

  it.each([
    [[{ op: 'sets', names: ['T'] }], { T: ['g1', 'g20'] }],
    [[{ op: 'features' }], { B: ['g25', 'g12', 'g11'], T: ['g1', 'g20'] }],
    [[{ op: 'scores', min: 2, max: 3 }], { B: ['g12', 'nope'], T: [] }],
    [[{ op: 'scores', min: 4 }, { op: 'drop-empty' }], { B: ['g11'] }],
    [
      [
        { op: 'top', count: 1 },
        { op: 'combine', names: ['B', 'T'], into: 'both' },
      ],
      { both: ['g25', 'g1'] },
    ],
    [[{ op: 'reorder', class: 'type' }], { B: ['g11', 'g12', 'g25', 'nope'], T: ['g20', 'g1'] }],
    [[{ op: 'convert', to: 'alias' }], { B: ['A25', 'A12', 'A11'], T: ['A20'] }],
  ])('%j', async (steps, expected) =>
    expect(await contentOf((await derive(...steps)).headers.location)).toEqual(expected),
  );

  it('reports what did not map', async () => {
    const { body, headers } = await derive({ op: 'convert', to: 'alias' });
    expect(codesOf(body)).toEqual(['markers-absent', 'markers-unconverted']);
    expect((await service.get(`${headers.location}/unmapped`)).items).toEqual([
      { set: 'B', feature: 'nope' },
      { set: 'T', feature: 'g1' },
    ]);
  });

  it('refuses to leave nothing', async () => {
    expect((await derive({ op: 'scores', min: 99 })).body).toMatchObject({
      status: 400,
      place: { field: 'steps[0]' },
    });
  });
});

describe('attaching', () => {
  const attach = async (features) =>
    service.http
      .put(`${sweep}/markers`)
      .send({ markerListId: (await create([{ name: 'a', features }])).split('/').at(-1) });

  it('finds the column and the case of the ids, and names those that are unknown', async () => {
    const { body } = await attach(['a10', 'A11', 'nope']);
    expect(codesOf(body)).toEqual(['matched-by-annotation', 'matched-loosely', 'markers-absent']);
    expect(body.warnings[2].message).toContain('1 of the 3 markers: "nope"');
    const { body: tests, headers } = await service.http
      .get(`${sweep}/ranks/3/enrichment`)
      .expect(200);
    expect(tests.items.map(({ overlap }) => overlap)).toEqual([0, 2, 0]);
    expect(headers['ranksweep-warnings']).toContain('markers-absent');
  });

  it('refuses a list of which nothing matches, with ids of both sides', async () => {
    const { body } = await attach(['ENSG1']);
    expect(body.code).toBe('no_shared_features');
    expect(body.detail).toMatch(/ENSG1.*g1/);
  });

  it('ends with null, or with the list', async () => {
    for (const end of [
      () => service.http.put(`${sweep}/markers`).send({ markerListId: null }),
      (id) => service.http.delete(`/v1/marker-lists/${id}`),
    ]) {
      const { markerListId } = (await attach(genes)).body;
      expect((await service.get(`${sweep}/markers`)).markerListId).toBe(markerListId);
      await end(markerListId);
      expect((await service.get(`${sweep}/markers`)).markerListId).toBeNull();
    }
  });
});
