import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { useService } from '../support.js';

const DATA = fileURLToPath(new URL('../../../shared/data/', import.meta.url));

const columnsOf = ({ values }) => values[0].map((_, a) => values.map((row) => row[a]));
const dot = (x, y) => x.reduce((sum, value, at) => sum + value * y[at], 0);
const cosine = (x, y) => dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));

describe.skipIf(!existsSync(DATA))('mutation catalogues (need ../shared/data)', () => {
  const service = useService();

  it("matches each of 5 signatures to its true one, with the reference's rows shuffled", async () => {
    const read = (name) => readFileSync(`${DATA}signatures-5/${name}.csv`, 'utf8');
    const [header, ...rows] = read('sigs').trim().split('\n');
    const shuffled = await service.upload(
      [header, ...rows.map((_, at) => rows[(37 * at + 5) % 96])].join('\n'),
    );
    const truth = await service.get(
      `/v1/experiments/${(await service.upload(read('sigs'))).id}/matrix`,
    );
    const sweep = await service.sweep(await service.upload(read('catalog')), {
      algorithm: 'poisson',
      ranks: [5],
      seed: 1,
    });
    const { items } = await service.get(`${sweep}/ranks/5/matches?reference=${shuffled.id}`);
    expect(items.map(({ reference }) => reference).sort()).toEqual(truth.columnNames.toSorted());
    for (const [a, found] of columnsOf(await service.get(`${sweep}/ranks/5/w-matrix`)).entries()) {
      expect(items[a].cosine).toBeCloseTo(
        cosine(found, columnsOf(truth)[truth.columnNames.indexOf(items[a].reference)]),
        5,
      );
      expect(items[a].cosine).toBeGreaterThan(0.9);
    }
  });

  it.each([
    { k: 5, kMax: 9, recommended: [5], matched: 5 },
    { k: 11, kMax: 14, recommended: [10, 11], matched: 10 },
  ])('poisson finds the $k signatures', async ({ k, kMax, recommended, matched }) => {
    const upload = (name) => service.upload(readFileSync(`${DATA}signatures-${k}/${name}.csv`));
    const sweep = await service.sweep(await upload('catalog'), {
      algorithm: 'poisson',
      kMax,
      seed: 1,
    });
    expect(recommended).toContain((await service.get(`${sweep}/opt-k`)).recommended);
    const truth = columnsOf(
      await service.get(`/v1/experiments/${(await upload('sigs')).id}/matrix`),
    );
    for (const path of ['w-matrix', 'consensus-w-matrix']) {
      const found = columnsOf(await service.get(`${sweep}/ranks/${k}/${path}`));
      const best = truth.map((signature) =>
        Math.max(...found.map((each) => cosine(signature, each))),
      );
      expect(
        best.filter((value) => value >= 0.9).length,
        `${path}: ${best}`,
      ).toBeGreaterThanOrEqual(matched);
    }
  });
});
