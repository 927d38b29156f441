import { categoryColours, drawFigure, encodePicture, signatureColours } from '@ranksweep/plots';
import { lab } from 'd3-color';
import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { drawn, fillsOf, legendOf, textsOf } from '../../../test/svg.js';

const VALUES = [
  [0, 1, 10, 11],
  [4, 4, 0, 0],
  [1, 2, 9, 12],
];
const [BLACK, WHITE] = ['#000000', '#ffffff'];
const PLAIN = { rows: { cluster: false }, columns: { cluster: false } };
const dense = (values) => ({
  storage: 'dense',
  rows: values.length,
  columns: values[0].length,
  values: Float32Array.from(values.flat()),
});

function draw(options, { values = VALUES, columns = {} } = {}) {
  const axis = (prefix, length) => ({
    names: Array.from({ length }, (_, at) => prefix + (at + 1)),
    annotations: [],
  });
  const heatmap = {
    matrix: dense(values),
    valueName: 'value',
    rows: axis('r', values.length),
    columns: { ...axis('c', values[0].length), ...columns },
    options,
  };
  return drawFigure({ title: 'T', heatmaps: [heatmap] }, options);
}

const cellTexts = (svg) =>
  [...svg.matchAll(/class="cell"[^\n]*\n<text[^>]*>([^<]*)/g)].map(([, text]) => Number(text));

describe('the order', () => {
  it('follows the tree, lighter sides first, and the labels follow it', () => {
    const {
      svg,
      orders: [{ rows }],
    } = draw({});
    expect(rows.names).toEqual(['r2', 'r1', 'r3']);
    expect(textsOf(svg, 'row')).toEqual(rows.names);
    expect(rows.trees[0].height).toEqual([2, Math.sqrt(246)]);
    expect(drawn(svg, 'tree')).toHaveLength(2);
  });

  it.each([
    [{ weights: [1, 9, 0] }, ['r3', 'r1', 'r2']],
    [{ order: ['r3', 'r2'] }, ['r3', 'r2']],
    [{ names: ['r3', 'r2'], cluster: false }, ['r2', 'r3']],
    [{ mostVariable: 2, cluster: false }, ['r1', 'r3']],
  ])('obeys %j', (rows, names) => expect(textsOf(draw({ rows }).svg, 'row')).toEqual(names));

  it('is found before scaling', () => {
    const values = [
      [1, 2],
      [100, 200],
      [2, 1],
    ];
    expect(draw({ scale: 'r1' }, { values }).orders[0].rows.names.at(-1)).toBe('r2');
  });

  it('can come from another matrix', () => {
    const { orders } = draw({}, { columns: { clusterOn: dense([[0], [10], [1], [12]]) } });
    expect(orders[0].columns.names).toEqual(['c1', 'c3', 'c2', 'c4']);
  });

  it('has gaps between the clusters of a cut, and between groups', () => {
    const gapsOf = ({ svg }) =>
      drawn(svg, 'cell')
        .slice(0, 4)
        .map(({ x, width }, at, all) => Math.round((all[at + 1]?.x ?? x + width) - x - width));
    const cut = draw({ columns: { cut: 2 } });
    expect([cut.orders[0].columns.clusters, gapsOf(cut)]).toEqual([
      [1, 1, 2, 2],
      [0, 4, 0, 0],
    ]);
    const annotations = [{ name: 'g', type: 'category', values: ['b', null, 'a', 'b'] }];
    const grouped = draw({ columns: { groupBy: 'g' } }, { columns: { annotations } });
    expect([grouped.orders[0].columns.names, gapsOf(grouped)]).toEqual([
      ['c3', 'c1', 'c4', 'c2'],
      [4, 0, 4, 0],
    ]);
  });
});

describe('the colours', () => {
  it.each([
    ['row', [-1, 0, 1, -0.58, -0.58, 1.2]],
    ['column', [-0.71, 0, -0.71, 0.71, 0, 0.71]],
    ['r1', [0.17, 0.33, 0.5, 0.2, 0.2, 0.6]],
    ['c1', [0.33, 0.5, 0.33, 0.67, 0.5, 0.67]],
    ['rmax', [0.33, 0.67, 1, 0.33, 0.33, 1]],
    ['cmax', [0.5, 1, 0.5, 1, 1, 1]],
    ['r01', [0, 0.5, 1, 0, 0, 1]],
    ['c01', [0, 0, 0, 1, 0, 1]],
  ])('are of values scaled by %s', (scale, expected) => {
    expect(
      cellTexts(
        draw(
          { ...PLAIN, scale, cellText: true },
          {
            values: [
              [1, 2, 3],
              [2, 2, 6],
            ],
          },
        ).svg,
      ),
    ).toEqual(expected);
  });

  it.each([
    [{ palette: '-RdYlBu2:100' }, [0, 9], ['#4575b4', '#d73027']],
    [{ palette: 'viridis' }, [0, 9], ['#440154', '#fde725']],
    [{ palette: 'Greys:2' }, [0, 4, 6, 10], [WHITE, WHITE, BLACK, BLACK]],
    [
      { colors: ['white', 'black'], breaks: [0, 1, 100] },
      [-5, 0.5, 2, 200],
      [WHITE, WHITE, BLACK, BLACK],
    ],
    [{ palette: 'Greys:2', center: 0 }, [-1, 1, 10], [WHITE, BLACK, BLACK]],
    [
      { palette: 'Greys:2', quantile: 0.75 },
      [0, 1, 2.5, 3, 1000],
      [WHITE, WHITE, BLACK, BLACK, BLACK],
    ],
    [{ palette: 'Greys:2', missingColor: 'red' }, [0, Number.NaN, 1], [WHITE, '#ff0000', BLACK]],
  ])('follow %j', (options, row, fills) => {
    expect(fillsOf(draw({ ...PLAIN, ...options }, { values: [row] }).svg, 'cell')).toEqual(fills);
  });

  it('fill the shape that is asked for', () => {
    const first = (options) => drawn(draw(options).svg, 'cell')[0];
    expect(first({ shape: 'circle', borderColor: 'black' })).toMatchObject({
      tag: 'circle',
      stroke: BLACK,
    });
    expect(first({ shape: 'rounded' }).rx).toBeGreaterThan(0);
  });

  it('of tracks are chosen or fixed, with one for missing values', () => {
    const annotations = [
      { name: 'g', type: 'category', values: ['b', null, 'a', 'b'] },
      { name: 'n', type: 'number', values: [0, 9, 9, 9] },
    ];
    const trackColors = { g: { a: 'red' }, n: { low: 'white', high: 'black' } };
    const { svg } = draw({ ...PLAIN, trackColors }, { columns: { annotations } });
    expect(fillsOf(svg, 'track')).toEqual([
      '#e69f00',
      '#e3e3e3',
      '#ff0000',
      '#e69f00',
      WHITE,
      BLACK,
    ]);
    expect(legendOf(svg)).toEqual({ a: '#ff0000', b: '#e69f00', missing: '#e3e3e3' });
    expect(
      legendOf(draw({ columns: { names: ['c1'] } }, { columns: { annotations } }).svg),
    ).toEqual({ b: '#e69f00' });
  });

  // Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
  it.each([
    [
      'protanopia',
      [
        [0.152286, 1.052583, -0.204868],
        [0.114503, 0.786281, 0.099216],
        [-0.003882, -0.048116, 1.051998],
      ],
    ],
    [
      'deuteranopia',
      [
        [0.367322, 0.860646, -0.227968],
        [0.280085, 0.672501, 0.047413],
        [-0.01182, 0.04294, 0.968881],
      ],
    ],
    [
      'tritanopia',
      [
        [1.255528, -0.076749, -0.178779],
        [-0.078411, 0.930809, 0.147602],
        [0.004733, 0.691367, 0.3039],
      ],
    ],
  ])('of classes and of signatures stay apart under %s', (_, matrix) => {
    const seen = (hex) => {
      const linear = [1, 3, 5].map(
        (at) => (Number.parseInt(hex.slice(at, at + 2), 16) / 255) ** 2.2,
      );
      return lab(
        `rgb(${matrix.map((row) =>
          Math.round(
            255 *
              Math.max(
                0,
                row.reduce((sum, weight, at) => sum + weight * linear[at], 0),
              ) **
                (1 / 2.2),
          ),
        )})`,
      );
    };
    for (const colours of [categoryColours(9).map(seen), signatureColours(9).map(seen)]) {
      const gaps = colours.flatMap((x, at) =>
        colours.slice(0, at).map((y) => Math.hypot(x.l - y.l, x.a - y.a, x.b - y.b)),
      );
      expect(Math.min(...gaps)).toBeGreaterThan(10);
    }
  });
});

it('averages what is finer than a pixel, and says so', () => {
  const values = [Array.from({ length: 20_000 }, (_, at) => (at < 10_000 ? 1 : 2 * (at % 2)))];
  const { svg, notes } = draw(
    { ...PLAIN, width: 100, colors: ['black', 'red', 'white'], breaks: [0, 0.5, 1.5, 2] },
    { values },
  );
  const { data, width } = decode(Buffer.from(/base64,([^"]+)/.exec(svg)[1], 'base64'));
  expect([...data.subarray(0, 3 * width)]).toEqual(Array(200).fill([255, 0, 0]).flat());
  expect(notes).toEqual(['A pixel is the mean of up to 100 of the 20,000 columns.']);
  expect(textsOf(svg, 'note').join(' ')).toBe(notes[0]);
});

it('paints a PNG where the SVG has its cells', async () => {
  const picture = draw({ ...PLAIN, colors: ['blue', 'red'] }, { values: [[0, 1]] });
  const { data, width, channels } = decode(await encodePicture(picture, 'png'));
  const [left, top] = /viewBox="(\S+) (\S+)/.exec(picture.svg).slice(1).map(Number);
  const pixels = drawn(picture.svg, 'cell').map(({ x, y }) => {
    const at =
      channels * (Math.round(2.5 * (y + 5 - top)) * width + Math.round(2.5 * (x + 5 - left)));
    return [...data.subarray(at, at + 3)];
  });
  expect(pixels).toEqual([
    [0, 0, 255],
    [255, 0, 0],
  ]);
});

it.each([
  [{ palette: 'nice' }, 'no palette'],
  [{ colors: ['url(x)'] }, 'no colour'],
  [{ breaks: [1, 1] }, 'must rise'],
  [{ rows: { names: ['x'] } }, 'None of "x"'],
  [{ rows: { weights: [1] } }, '1 weights for 3 rows'],
  [{ rows: { tracks: ['x'] } }, 'no annotation "x"'],
])('refuses %j', (options, message) => expect(() => draw(options)).toThrow(message));
