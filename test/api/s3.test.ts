import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { golub } from '../../apps/cli/test/support.js';
import { hasS3, useS3 } from '../s3.js';
import { useService } from '../support.js';

describe.skipIf(!hasS3)('a service on S3 (needs minio)', () => {
  useS3();
  const services = [useService(), useService({ RANKSWEEP_DATA: 's3://lab/ranksweep' })];

  it('gives the same bits from S3 as from a folder, also after an extension', async () => {
    const [expected, found] = await Promise.all(
      services.map(async (service) => {
        const experiment = await service.upload(readFileSync(golub('matrix')));
        const first = await service.sweep(experiment, { kMax: 3, runs: 3, seed: 1 });
        const { body } = await service.http.post(`${first}/extend`).send({ kMax: 4 }).expect(202);
        const sweep = await service.succeeded(`/v1/sweeps/${body.id}`);
        await service.http.delete(first).expect(204);
        const results = await Promise.all(
          ['h-matrix-list', 'opt-k-stats', 'ranks/2/w-matrix'].map((path) =>
            service.get(`${sweep}/${path}`),
          ),
        );
        await service.http.delete(`/v1/experiments/${experiment.id}?force=true`).expect(204);
        expect((await service.get('/v1/sweeps')).items).toEqual([]);
        return results;
      }),
    );
    expect(found).toEqual(expected);
  });
});
