import { describe, expect, it } from 'vitest';
import { derive, replay } from '../src/index.js';
import { read, tableOf, valuesOf } from './support.js';

const COUNTS = 'id,kind,a,b,c\nw,x,1,0,4\nx,y,3,2,0\ny,x,0,0,0\nz,y,4,6,12\n';
const SIGNED = 'id,a,b,c\nw,-1,0,4\nx,3,NA,1\n';
const near = (rows) =>
  rows.map((row) => row.map((value) => (Number.isNaN(value) ? value : expect.closeTo(value, 5))));
const V = [
  [1, 0, 4],
  [3, 2, 0],
  [0, 0, 0],
  [4, 6, 12],
];
const over = (sizes) => V.map((row) => row.map((value, column) => value / sizes[column]));

describe.each(['dense', 'sparse'])('%s', (storage) => {
  const derived = async (text, ...steps) =>
    derive(await read(text, { storage }), steps, { storage });

  it.each([
    [{ op: 'select', names: ['z', 'w'] }, ['w', 'z']],
    [{ op: 'select', annotation: 'kind', values: ['x'], exclude: true }, ['x', 'z']],
    [{ op: 'drop-empty' }, ['w', 'x', 'z']],
    [{ op: 'drop-rare', minSamples: 3 }, ['z']],
    [{ op: 'most-variable', count: 2 }, ['w', 'z']],
    // var / mean is 2.6, 1.4, undefined and 2.36.
    [{ op: 'most-overdispersed', count: 1 }, ['w']],
    [{ op: 'transpose' }, ['a', 'b', 'c']],
  ])('%j keeps %j', async (step, names) => {
    expect((await derived(COUNTS, step)).loaded.features.names).toEqual(names);
  });

  // The sizes are those of R's colSums, quantile and sd.
  it.each([
    [{ op: 'select', axis: 'samples', names: ['c'] }, COUNTS, [[4], [0], [0], [12]]],
    [{ op: 'library-size' }, COUNTS, over([1, 1, 2])],
    [{ op: 'library-size', total: 1 }, COUNTS, over([8, 8, 16])],
    [{ op: 'upper-quartile' }, COUNTS, over([3.5, 5, 10])],
    [
      { op: 'unit-variance' },
      COUNTS,
      V.map((row, at) => row.map((value) => value / [2.081666, 1.5275252, 1, 4.163332][at])),
    ],
    [{ op: 'log1p', base: 2 }, COUNTS, V.map((row) => row.map((value) => Math.log2(1 + value)))],
    [
      { op: 'rank' },
      COUNTS,
      [
        [2, 1.5, 3],
        [3, 3, 1.5],
        [1, 1.5, 1.5],
        [4, 4, 4],
      ].map((row) => row.map((rank) => rank / 4)),
    ],
    [
      { op: 'sigmoid' },
      COUNTS,
      over([3.85, 5.4, 10.8]).map((row) => row.map((x) => 2 / (1 + Math.exp(-2 * x)) - 1)),
    ],
    [
      { op: 'clip-negatives' },
      SIGNED,
      [
        [0, 0, 4],
        [3, Number.NaN, 1],
      ],
    ],
    [
      { op: 'shift' },
      SIGNED,
      [
        [0, 1, 5],
        [4, Number.NaN, 2],
      ],
    ],
    [
      { op: 'split-negatives' },
      SIGNED,
      [
        [0, 0, 4],
        [3, Number.NaN, 1],
        [1, 0, 0],
      ],
    ],
    [
      { op: 'fill-missing', method: 'mean' },
      SIGNED,
      [
        [-1, 0, 4],
        [3, 2, 1],
      ],
    ],
  ])('%j gives its values', async (step, text, values) => {
    expect(valuesOf((await derived(text, step)).loaded)).toEqual(near(values));
  });

  it('treats a new sample as it treated the same sample before', async () => {
    const steps = [
      { op: 'library-size' },
      { op: 'log1p' },
      { op: 'most-variable', count: 2 },
      { op: 'unit-variance' },
    ];
    const { loaded, fitted } = await derived(COUNTS, ...steps);
    const again = tableOf(
      replay(
        await read('id,c\nz,12\ny,0\nx,0\nw,4\n', { storage }),
        JSON.parse(JSON.stringify(fitted)),
      ),
    );
    expect(again.rows).toEqual(loaded.features.names.toReversed());
    expect(again.values).toEqual(
      valuesOf(loaded)
        .map((row) => [row[2]])
        .toReversed(),
    );
  });

  it('names the step and the place of a fault', async () => {
    await expect(derived(SIGNED, { op: 'drop-empty' }, { op: 'log1p' })).rejects.toThrow(
      /Step 2, log1p.*"w".*"a"/,
    );
    await expect(derived(COUNTS, { op: 'select', names: ['q'] })).rejects.toThrow(
      'Nothing matches',
    );
  });
});
