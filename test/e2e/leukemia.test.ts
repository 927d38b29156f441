import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { expectClose, useService } from '../support.js';

const FOLDER = fileURLToPath(new URL('../../../shared/data/bratwurst-leukemia/', import.meta.url));
/** Bratwurst's published least errors for k = 2, 3, 4. */
const PUBLISHED = [0.5583456, 0.5139639, 0.4641748];

describe.skipIf(!existsSync(FOLDER))("Bratwurst's leukemia files (need ../shared/data)", () => {
  const service = useService();
  let experiment: { id: string };
  beforeAll(async () => {
    const { body } = await service.http
      .post('/v1/experiments')
      .attach('matrix', `${FOLDER}ALL_AML_data.txt`)
      .attach('samples', `${FOLDER}sample_annotation.txt`)
      .attach('features', `${FOLDER}microarray_annotation.txt`)
      .attach('features', `${FOLDER}microarray_genes.bed`)
      .expect(201);
    experiment = body;
  });

  it('load as they are', async () => {
    const first = async (kind) =>
      (await service.get(`/v1/experiments/${experiment.id}/${kind}`)).items[0];
    expect(experiment).toMatchObject({ rows: 4951, columns: 38, sum: 73_892_209 });
    const { values } = await service.get(`/v1/experiments/${experiment.id}/matrix`);
    expect(values[0].slice(0, 3)).toEqual([151, 484, 118]);
    expect(await first('samples')).toEqual({ id: '19769', column2: 'ALL', column3: 'B-cell' });
    expect(await first('features')).toMatchObject({
      id: 'A28102_at',
      column3: 'GABRA3',
      chrom: 'chrX',
    });
  });

  // The optimum of the squared error mixes the B and T cells at this rank.
  it.each(['poisson', 'brunet'])(
    'name the signatures of %s after the three leukemias',
    async (algorithm) => {
      const sweep = await service.sweep(experiment, { algorithm, ranks: [3], seed: 1 });
      const { items } = await service.get(`${sweep}/ranks/3/signature-names`);
      expect(items.map(({ name }) => /^(ALL [BT]-cell|AML)/.exec(name)?.[0]).sort()).toEqual([
        'ALL B-cell',
        'ALL T-cell',
        'AML',
      ]);
    },
  );

  it('give a classifier that calls a third of the samples from the others', async () => {
    const { items } = await service.get(`/v1/experiments/${experiment.id}/samples`);
    const part = async (isIn) => {
      const names = items.filter((_, at) => isIn(at)).map(({ id }) => id);
      const { body } = await service.http
        .post(`/v1/experiments/${experiment.id}/derive`)
        .send({ steps: [{ op: 'select', axis: 'samples', names }] })
        .expect(201);
      const classes = items
        .filter((_, at) => isIn(at))
        .map(({ id, column2, column3 }) => ({ id, kind: column2 === 'AML' ? 'AML' : column3 }));
      await service.http
        .put(`/v1/experiments/${body.id}/samples`)
        .send({ items: classes })
        .expect(200);
      return body;
    };
    const sweep = await service.sweep(await part((at) => at % 3 < 2), {
      algorithm: 'brunet',
      ranks: [3],
      seed: 1,
    });
    const { body } = await service.http
      .post(`${sweep}/ranks/3/classify`)
      .send({ class: 'kind', experimentId: (await part((at) => at % 3 === 2)).id })
      .expect(200);
    expect(body.samples).toHaveLength(12);
    expect(body.grid[0].accuracy).toBeGreaterThanOrEqual(11 / 12);
  });

  it('give the published errors with brunet, and lower ones with hals', async () => {
    const least = async (algorithm) => {
      const sweep = await service.sweep(experiment, { algorithm, kMax: 4, runs: 10, seed: 1 });
      return (await service.get(`${sweep}/opt-k-stats`)).items.map(({ min }) => min);
    };
    expectClose(await least('brunet'), PUBLISHED, 5e-4);
    expect((await least('hals')).map((min, index) => min < PUBLISHED[index] - 5e-4)).toEqual([
      true,
      true,
      true,
    ]);
  });
});
