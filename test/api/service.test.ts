import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { useService } from '../support.js';

const service = useService({ RANKSWEEP_MAX_RANK: '40', RANKSWEEP_THREADS: '1' });

it('serves the committed OpenAPI file', async () => {
  const served = await (await fetch(`${service.url}/openapi.yaml`)).text();
  expect(served).toBe(readFileSync(new URL('../../openapi.yaml', import.meta.url), 'utf8'));
});

it('serves a docs page with all that it loads', async () => {
  const page = await fetch(`${service.url}/docs`);
  const links = [...(await page.text()).matchAll(/(?:src|href)="([^"]+)"/g)].map(
    ([, link]) => new URL(link, page.url),
  );
  expect(links.length).toBeGreaterThan(2);
  expect(links.filter(({ origin }) => origin !== service.url)).toEqual([]);
  for (const link of links) expect((await fetch(link)).status, link.href).toBe(200);
});

it('describes its workers, limits and components', async () => {
  expect((await service.get('/v1/workers')).items).toMatchObject([
    { device: 'cpu', threads: 1, sweepId: null },
  ]);
  const { limits, components } = await service.get('/v1/system');
  expect(limits.maxRank).toBe(40);
  expect(components.slice(0, 2)).toEqual([
    { name: 'cpu', usable: true, reason: null },
    { name: 'cuda', usable: false, reason: expect.stringContaining('No GPU worker') },
  ]);
});
