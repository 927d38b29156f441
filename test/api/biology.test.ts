import { beforeAll, describe, expect, it } from 'vitest';
import { CLASSES, genes, NASTY, PLANTED, SETS, samples, svgAt, sweepPlanted } from '../planted.js';
import { expectClose, readReference, useService } from '../support.js';
import { textsOf } from '../svg.js';

const service = useService();
let sweep: string;
let rank: string;
beforeAll(async () => {
  ({ sweep } = await sweepPlanted(service));
  rank = `${sweep}/ranks/3`;
});
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

it("lineage is R's", async () => {
  const { matrix, runs, expected } = readReference('statistics');
  const imported = await service.sweep(await service.upload({ matrix }), { runs }, 'sweeps/import');
  const { items } = await service.get(`${imported}/lineage`);
  expect(items.map(({ from }) => from)).toEqual(expected.lineage.map(({ from }) => from));
  for (const [at, { weights }] of expected.lineage.entries())
    expectClose(items[at].weights, weights, 1e-5);
});

it('lineage on H finds a planted split', async () => {
  const runs = [
    { w: [[1], [1]], h: [[2, 3]] },
    {
      w: [
        [1, 0],
        [0, 1],
      ],
      h: [
        [1, 0],
        [0, 1],
      ],
    },
  ];
  const imported = await service.sweep(
    await service.upload({
      matrix: {
        values: [
          [1, 2],
          [2, 1],
        ],
      },
    }),
    { runs },
    'sweeps/import',
  );
  const [header, ...rows] = (await service.http.get(`${imported}/lineage?on=h&format=csv`)).text
    .trim()
    .split('\n');
  expect([header, ...rows.map((row) => row.slice(0, 9))]).toEqual([
    'from,fromSignature,to,toSignature,weight',
    '1,S1,2,S1',
    '1,S1,2,S2',
  ]);
  expectClose(
    rows.map((row) => Number(row.slice(10))),
    [2, 3],
    1e-9,
  );
});

describe('references', () => {
  async function uploadReference(columnNames, columnsOf) {
    const { values } = await service.get(`${rank}/w-matrix`);
    return (
      await service.upload({
        matrix: {
          rowNames: genes.toReversed(),
          columnNames,
          values: values.map(columnsOf).toReversed(),
        },
      })
    ).id;
  }

  it('are matched by feature name, one to one, and label the plots', async () => {
    const reference = await uploadReference(['third', 'first'], ([a, , c]) => [5 * c, a]);
    const { items } = await service.get(`${rank}/matches?reference=${reference}`);
    expect(items.map((match) => match.reference)).toEqual(['first', null, 'third']);
    expectClose([items[0].cosine, items[2].cosine], [1, 1], 1e-6);
    expect(
      textsOf(await svgAt(service, `${sweep}/plots/h-matrix?reference=${reference}`), 'row'),
    ).toEqual(['S1 first (1.00)', 'S2', 'S3 third (1.00)']);
    expect(await svgAt(service, `${sweep}/plots/riverplot?reference=${reference}`)).toContain(
      'S3 third (1.00)',
    );
  });

  it('explain a signature as a mixture', async () => {
    const { values } = await service.get(`${rank}/w-matrix`);
    const reference = await uploadReference(['head', 'tail'], ([a], row) =>
      row < 5 ? [7 * a, 0] : [0, a],
    );
    const [{ parts, partsCosine }] = (await service.get(`${rank}/matches?reference=${reference}`))
      .items;
    const head = values.slice(0, 5).reduce((sum, [a]) => sum + a, 0);
    expectClose(
      [parts.find((part) => part.reference === 'head').share, partsCosine],
      [head, 1],
      1e-5,
    );
  });

  it('with other features are refused', async () => {
    const { id } = await service.upload({ matrix: { rowNames: ['x', 'y'], values: [[1], [2]] } });
    expect((await service.http.get(`${rank}/matches?reference=${id}`)).body.code).toBe(
      'no_shared_features',
    );
  });
});

describe('enrichment', () => {
  /** 1 over the ways to draw 10 of 36. */
  const ALL_TEN = 1 / 254_186_856;
  const regions = (files, query = '') =>
    Object.entries(files).reduce(
      (request, [name, text]) => request.attach('regions', Buffer.from(text), name),
      service.http.post(`${rank}/region-enrichment?${query}`),
    );

  it('finds each planted set, with the correction across sets', async () => {
    const { id } = (await service.http.post('/v1/marker-lists').send({ sets: SETS })).body;
    const { items } = await service.get(`${rank}/enrichment?markers=${id}`);
    expect([0, 3, 6].map((at) => items[at].set)).toEqual(CLASSES);
    expect(items[0]).toMatchObject({ features: 10, overlap: 10, inSet: 10, total: 36 });
    expectClose(
      [items[0].foldChange, items[0].pValue / ALL_TEN, items[0].adjustedPValue / ALL_TEN],
      [3.6, 1, 3],
      1e-9,
    );
  });

  it('matches 1 to chr1, leaves out what only touches, and tests top shares', async () => {
    const { body } = await regions(
      { 'b.bed': 'track name=b\n1\t950\t2000\n', 'gaps.bed': '1\t50\t100\nY\t0\t9\n' },
      'fractions=0.2,1',
    ).expect(200);
    expect(codesOf(body)).toEqual(['chromosomes-respelled', 'chromosomes-absent', 'sets-untested']);
    expect(body.items.filter(({ signature }) => signature === 'S2')).toMatchObject([
      { set: 'b', fraction: 0.2, features: 2, overlap: 2, inSet: 10 },
      { fraction: 1, overlap: 10 },
    ]);
    const sets = [{ name: 'b', regions: [{ chrom: 'chr1', start: 950, end: 2000 }] }];
    expect(
      (await service.http.post(`${rank}/region-enrichment?fractions=0.2,1`).send({ sets })).body
        .items,
    ).toEqual(body.items);
  });

  it.each([
    ['NC_000001.11\t0\t9\n', /NC_000001.11.*chr1/],
    ['chr1\t0\t9\nchr1\t9\t5\n', /no region/],
  ])('explains %j', async (text, message) =>
    expect((await regions({ 'a.bed': text }).expect(422)).body.detail).toMatch(message),
  );
});

it('associates each signature with its class, which it recovers first', async () => {
  const { items } = await service.get(`${rank}/associations`);
  expect(
    items.filter(({ effect }) => effect === 1).map(({ signature, level }) => [signature, level]),
  ).toEqual(CLASSES.map((level, a) => [`S${a + 1}`, level]));
  expect(items.filter(({ annotation }) => annotation === 'age')).toHaveLength(3);
  const curve = (await service.get(`${rank}/recovery`)).items.filter(
    ({ signature, level }) => signature === 'S2' && level === 'B',
  );
  expectClose(
    curve.slice(0, 6).map(({ recovered }) => recovered),
    [0, 0.25, 0.5, 0.75, 1, 1],
    1e-9,
  );
});

it('classifies other samples over a grid, and counts a wrong label', async () => {
  const other = await service.upload({
    ...PLANTED,
    samples: samples.with(1, { ...samples[1], type: 'T' }),
  });
  const { body } = await service.http
    .post(`${rank}/classify`)
    .send({ experimentId: other.id, class: 'type', oddsVar: [1], deltaCenters: [0, 2] })
    .expect(200);
  expect(body).toMatchObject({ classes: CLASSES, signatureClasses: CLASSES });
  expect(body.grid[0]).toMatchObject({
    features: 30,
    confusion: [
      [4, 0, 0, 0],
      [0, 3, 0, 0],
      [0, 1, 4, 0],
    ],
    f1: [1, 6 / 7, 8 / 9],
  });
  expect([body.grid[1].features, body.grid[1].accuracy, codesOf(body)]).toEqual([
    0,
    0,
    ['no-features'],
  ]);
});

it('the report has every part, and names as text', async () => {
  const { id: markers } = (await service.http.post('/v1/marker-lists').send({ sets: SETS })).body;
  const { id: reference } = await service.upload(PLANTED);
  const { text } = await service.http
    .get(`${sweep}/report`)
    .query({ markers, reference, class: 'type' })
    .expect(200);
  expect([...text.matchAll(/<h2>([^<]*)/g)].map(([, title]) => title)).toEqual([
    'The rank',
    'Signatures at k = 3',
    'Samples',
    'Reference signatures',
    'Marker sets',
    'Exposures and annotations',
    'Classifier',
    'Methods',
    'Settings',
  ]);
  expect(text.match(/<svg/g)).toHaveLength(11);
  expect(text).toContain((await service.get(`${sweep}/opt-k`)).reason);
  expect(text).toContain('36 features and 12 samples at k = 2, 3, 4 with the algorithm hals');
  expect(text).not.toContain(NASTY);
  await service.http.get(`${sweep}/report?class=nope`).expect(400);
});
