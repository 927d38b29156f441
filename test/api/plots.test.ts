import { spawnSync } from 'node:child_process';
import { PLOT_FIELDS } from '@ranksweep/contract';
import { signatureColours } from '@ranksweep/plots';
import { beforeAll, describe, expect, it } from 'vitest';
import { genes, NASTY, PLANTED, SETS, svgAt, sweepPlanted } from '../planted.js';
import { expectClose, useService } from '../support.js';
import { drawn, fillsOf, legendOf, textsOf } from '../svg.js';
import { has } from '../tools.js';

const service = useService();
const LABELS = [`S1 ${NASTY}`, 'S2 B', 'S3 T'];
const COLOURS = signatureColours(3);
let sweep: string;
let experiment: { id: string };
let markers: string;
beforeAll(async () => {
  ({ sweep, experiment } = await sweepPlanted(service));
  markers = (await service.http.post('/v1/marker-lists').send({ sets: SETS }).expect(201)).body.id;
});
const plot = (path, options?) => svgAt(service, `${sweep}/plots/${path}`, options);
const bytes = (path) => service.http.get(`${sweep}/plots/${path}`).responseType('blob').expect(200);
const shares = (values) => values.map((value) => value / Math.max(...values));
const heightsOf = (svg) => drawn(svg, 'bar').map(({ height }) => height);

it.each(Object.keys(PLOT_FIELDS))(
  '%s comes as SVG that holds names as text, and as PNG and PDF',
  async (name) => {
    const path = `${name}?${PLOT_FIELDS[name].includes('markers') ? `markers=${markers}&` : ''}title=${encodeURIComponent(NASTY)}`;
    const svg = await plot(path);
    expect(textsOf(svg, 'title')).toEqual([NASTY]);
    expect(svg).not.toMatch(/<script|&(?!#)|NaN|undefined|Infinity/);
    const png = (await bytes(`${path}&format=png`)).body;
    expect(Math.abs(png.readUInt32BE(16) - 2.5 * Number(/width="(\d+)/.exec(svg)[1]))).toBeLessThan(
      1,
    );
    expect((await bytes(`${path}&format=pdf`)).body.toString('latin1', 0, 5)).toBe('%PDF-');
  },
);

it.skipIf(!has('pdftotext', '-v'))('a PDF has its labels as text', async () => {
  const input = (await bytes('h-matrix').accept('application/pdf')).body;
  expect(spawnSync('pdftotext', ['-', '-'], { input }).stdout.toString()).toContain(LABELS[0]);
});

describe('heatmaps', () => {
  it('h-matrix names the signatures, groups the classes, and gives that order as JSON', async () => {
    const svg = await plot('h-matrix');
    const {
      heatmaps: [{ columns }],
    } = await service.get(`${sweep}/plots/h-matrix?format=json`);
    expect([textsOf(svg, 'row'), textsOf(svg, 'column')]).toEqual([LABELS, columns.names]);
    const classes = columns.names.map((name) => PLANTED.samples.find(({ id }) => id === name).type);
    expect(classes.filter((name, at) => name !== classes[at - 1])).toHaveLength(3);
    expect(textsOf(svg, 'legend-title')).toEqual(['exposure', 'basis', 'type', 'age']);
    expect(textsOf(await plot('h-matrix?k=all'), 'panel')).toEqual(['k = 2', 'k = 3', 'k = 4']);
  });

  it('a class and a signature keep their colours from plot to plot', async () => {
    const classes = { [NASTY]: '#0072b2', B: '#e69f00', T: '#009e73' };
    for (const name of ['h-matrix', 'coefmap', 'consensusmap', 'markermap', 'recovery'])
      expect(legendOf(await plot(name))).toMatchObject(classes);
    expect(legendOf(await svgAt(service, `/v1/experiments/${experiment.id}/heatmap`))).toEqual(
      classes,
    );
    for (const name of ['h-matrix', 'w-matrix', 'basismap', 'consensusmap'])
      expect(legendOf(await plot(name))).toMatchObject({
        S1: COLOURS[0],
        S2: COLOURS[1],
        S3: COLOURS[2],
      });
    expect(Object.values(legendOf(await plot('exposures')))).toEqual(COLOURS);
  });

  it('w-matrix shows the selected features', async () => {
    expect(textsOf(await plot('w-matrix?cluster=010'), 'row').sort()).toEqual(genes.slice(10, 20));
    expect(textsOf(await plot('w-matrix?method=top&count=1'), 'row')).toEqual([
      NASTY,
      'g10',
      'g20',
    ]);
    expect(textsOf(await plot('basismap'), 'row').sort()).toEqual(genes.toSorted());
  });

  it('consensusmap has its tracks, and one order both ways', async () => {
    const svg = await plot('consensusmap');
    expect(textsOf(svg, 'legend-title').slice(1, 4)).toEqual(['basis', 'consensus', 'silhouette']);
    expect(textsOf(svg, 'row')).toEqual(textsOf(svg, 'column'));
    expect(fillsOf(svg, 'cell').slice(0, 12)).toEqual([
      ...Array(4).fill('#a50026'),
      ...Array(8).fill('#313695'),
    ]);
  });

  it('markers are the rows of markermap, and a track elsewhere', async () => {
    for (const on of ['v', 'w'])
      expect(textsOf(await plot(`markermap?markers=${markers}&on=${on}`), 'row')).toEqual(
        genes.slice(0, 30),
      );
    for (const path of [`${sweep}/plots/basismap`, `/v1/experiments/${experiment.id}/heatmap`]) {
      expect(legendOf(await svgAt(service, `${path}?markers=${markers}`))).toHaveProperty(
        'unassigned',
      );
    }
  });

  it('can be ordered as another matrix is', async () => {
    const orderOf = async (path, columns) =>
      (
        await service.http
          .post(`${path}?format=json`)
          .send({ columns: { distance: 'L2', linkage: 'AVER', ...columns } })
          .expect(200)
      ).body.heatmaps[0].columns;
    const { names, trees } = await orderOf(`/v1/experiments/${experiment.id}/heatmap`, {});
    const ofV = {
      names,
      trees: [{ ...trees[0], height: trees[0].height.map((height) => expect.closeTo(height, 9)) }],
    };
    expect(await orderOf(`${sweep}/plots/h-matrix`, { clusterOn: 'v' })).toEqual(ofV);
    expect(await orderOf(`${sweep}/plots/coefmap`, { clusterOnExperiment: experiment.id })).toEqual(
      ofV,
    );
    expect(await orderOf(`${sweep}/plots/h-matrix`, {})).not.toEqual(ofV);
  });
});

describe('charts', () => {
  it('k-stats marks the chosen rank', async () => {
    const svg = await plot('k-stats');
    const tick = drawn(svg, 'x').find(({ text }) => text === '3');
    expect(drawn(svg, 'mark')[0].d).toMatch(`M${tick.x} `);
    expect(textsOf(svg, 'note')).toEqual(['The dashed line marks the chosen rank, k = 3.']);
  });

  it('ranked-errors and residuals have every run', async () => {
    const heights = drawn(await plot('ranked-errors?k=4'), 'point').map(({ cy }) => cy);
    expect(heights).toHaveLength(4);
    expect(heights).toEqual(heights.toSorted((a, b) => b - a));
    expect(drawn(await plot('residuals'), 'line')).toHaveLength(12);
  });

  it('summary compares algorithms', async () => {
    const other = (await service.sweep(experiment, { kMax: 4, runs: 2, algorithm: 'brunet' }))
      .split('/')
      .at(-1);
    const svg = await plot(`summary?sweeps=${other}&class=type`);
    expect(Object.keys(legendOf(svg))).toEqual(['hals', 'brunet']);
    expect(textsOf(svg, 'panel')).toContain('Purity');
  });

  it('bars are as high as their values', async () => {
    const { values: w } = await service.get(`${sweep}/ranks/3/w-matrix`);
    expectClose(
      shares(heightsOf(await plot('profiles')).slice(0, 36)),
      shares(w.map(([first]) => first)),
      1e-3,
    );
    const { values: h } = await service.get(`${sweep}/ranks/3/h-matrix`);
    const svg = await plot('exposures?width=1500');
    const order = textsOf(svg, 'x').map((name) => PLANTED.matrix.columnNames.indexOf(name));
    const bars = drawn(svg, 'bar');
    const stacks = drawn(svg, 'x').map((label) =>
      bars
        .filter(({ x, width }) => x < label.x && label.x < x + width)
        .reduce((sum, { height }) => sum + height, 0),
    );
    expectClose(shares(stacks), shares(order.map((at) => h[0][at] + h[1][at] + h[2][at])), 1e-3);
  });

  it('signature-features counts the combinations', async () => {
    const { items } = await service.get(`${sweep}/ranks/3/feature-stats`);
    const svg = await plot('signature-features?single=true');
    expect(fillsOf(svg, 'bar')).toEqual(COLOURS);
    expectClose(
      shares(heightsOf(svg)),
      shares(
        ['100', '010', '001'].map(
          (digits) => items.filter(({ cluster }) => cluster === digits).length,
        ),
      ),
      1e-3,
    );
    expect(heightsOf(await plot('signature-features'))).toHaveLength(
      new Set(items.map(({ cluster }) => cluster)).size,
    );
  });

  it('profiles sorts 96 mutation channels into the usual colours', async () => {
    const names = [...'ACGT'].flatMap((before) =>
      ['T>G', 'C>A', 'C>G', 'C>T', 'T>A', 'T>C'].flatMap((change) =>
        [...'ACGT'].map((after) => `${before}[${change}]${after}`),
      ),
    );
    const catalogue = await service.upload({
      matrix: {
        rowNames: names,
        values: names.map((name) => (name === 'A[C>T]G' ? [50, 100] : [1, 2])),
      },
    });
    const svg = await svgAt(
      service,
      `${await service.sweep(catalogue, { ranks: [1], runs: 1 })}/plots/profiles?k=1`,
    );
    expect(fillsOf(svg, 'bar')).toEqual(
      ['#03bcee', '#010101', '#e32926', '#cac9c9', '#a1ce63', '#ebc6c4'].flatMap((colour) =>
        Array(16).fill(colour),
      ),
    );
    expect([shares(heightsOf(svg)).indexOf(1), textsOf(svg, 'x')[34]]).toEqual([34, 'ACG']);
  });

  it('the riverplot has a node a signature, and drops bands below the cut-off', async () => {
    const counts = async (query) => {
      const svg = await plot(`riverplot?${query}`);
      return [drawn(svg, 'node').length, drawn(svg, 'band').length];
    };
    const { items } = await service.get(`${sweep}/lineage`);
    const all = items.flatMap(({ weights }) =>
      weights.flatMap((row) => row.map((weight) => weight / row.reduce((a, b) => a + b))),
    );
    for (const cutoff of [0.01, 0.9])
      expect(await counts(`cutoff=${cutoff}`)).toEqual([
        9,
        all.filter((share) => share >= cutoff).length,
      ]);
  });

  it('marker charts show each marker', async () => {
    const of = (name) => plot(`${name}?markers=${markers}`);
    const points = drawn(await of('beeswarm'), 'point').slice(30, 60);
    expect(points.toSorted((a, b) => a.cy - b.cy).map(({ fill }) => fill)).toEqual([
      ...Array(10).fill('#e69f00'),
      ...Array(20).fill('#aaaaaa'),
    ]);
    expect(drawn(await of('profplot'), 'line')).toHaveLength(33);
    expect(shares(heightsOf(await of('marker-scores')))).toEqual(Array(30).fill(1));
    expect(Object.keys(legendOf(await of('marker-counts')))).toEqual(['all', NASTY, 'B', 'T']);
    expect(drawn(await of('marker-condition'), 'point')).toHaveLength(10);
  });
});

it.each([
  ['k-stats?cluster=100', {}, 'cluster'],
  ['k-stats?format=json', {}, 'format'],
  ['profiles', { palette: 'viridis' }, 'palette'],
  ['profiles?k=all', {}, 'k'],
  ['w-matrix?cluster=10', {}, 'cluster'],
  ['h-matrix', { columns: { distance: 'euclidian' } }, 'columns.distance'],
  ['h-matrix', { columns: { clusterOn: 'w' } }, 'columns.clusterOn'],
  ['h-matrix', { columns: { order: ['s1'], cut: 2 } }, 'columns.order'],
  ['h-matrix', { missingColor: '"/><script>' }, 'missingColor'],
])('%s with %j names its fault', async (path, options, field) => {
  const { body } = await service.http.post(`${sweep}/plots/${path}`).send(options).expect(400);
  expect(body.place).toEqual({ field });
});

it('gives distances and similarities as a Matrix', async () => {
  const { id } = await service.upload({
    matrix: {
      values: [
        [3, 0],
        [0, 4],
      ],
    },
  });
  const values = async (query) =>
    (await service.get(`/v1/experiments/${id}/distances?${query}`)).values;
  expect(await values('')).toEqual([
    [0, 5],
    [5, 0],
  ]);
  expectClose(
    await values('distance=manhattan&between=features&similarity=true'),
    [
      [1, 1 / 8],
      [1 / 8, 1],
    ],
    1e-6,
  );
  const { values: w } = await service.get(`${sweep}/ranks/3/w-matrix`);
  const dot = (a, b) => w.reduce((sum, row) => sum + row[a] * row[b], 0);
  const found = await service.get(`${sweep}/ranks/3/distances?distance=cosine&similarity=true`);
  expectClose(
    found.values[0],
    [0, 1, 2].map((b) => dot(0, b) / Math.sqrt(dot(0, 0) * dot(b, b))),
    1e-6,
  );
  expect((await service.get(`${sweep}/ranks/3/distances?between=samples`)).rowNames).toEqual(
    PLANTED.matrix.columnNames,
  );
});

it('draws every plot of a degenerate sweep, or says why not', async () => {
  const cases = [
    [[[1]], { ranks: [1], runs: 1 }],
    [
      [
        [0, 0, 0],
        [0, 2, 2],
        [0, 2, 2],
      ],
      { kMin: 1, kMax: 2, runs: 2, keep: 'best' },
    ],
    [
      [
        [1, null, 3],
        [4, 2, null],
        [1, 2, 9],
      ],
      { kMax: 2, runs: 2 },
    ],
    [
      [
        [1, -2, 3],
        [-4, 2, 1],
        [1, 2, -9],
      ],
      { kMax: 3, runs: 2, algorithm: 'semi' },
    ],
  ];
  for (const [values, request] of cases) {
    const path = await service.sweep(await service.upload({ matrix: { values } }), {
      ...request,
      seed: 1,
    });
    const k = request.kMax ?? 1;
    for (const route of [
      `report?k=${k}`,
      'report',
      ...Object.keys(PLOT_FIELDS).map(
        (name) => `plots/${name}?k=${name === 'riverplot' ? 'all' : k}`,
      ),
    ]) {
      const answer = await service.http.get(`${path}/${route}`).buffer();
      const [status, body] = [answer.status, answer.text ?? answer.body];
      expect(
        route.startsWith('report') ? [200] : [200, 400],
        `${route} of ${values}: ${body}`,
      ).toContain(status);
      expect(body.toString().replace(/base64,[^"]+/g, ''), `${route} of ${values}`).not.toMatch(
        /NaN|undefined|Infinity/,
      );
    }
  }
});
