import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { PLOT_FIELDS } from '@ranksweep/contract';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { golub } from '../../apps/cli/test/support.js';
import { NASTY, PLANTED, SETS, svgAt, sweepPlanted } from '../planted.js';
import { ENDLESS, useService } from '../support.js';
import { has } from '../tools.js';

const TOKEN = 't'.repeat(24);
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

const quoted = (cell) => `"${String(cell).replaceAll('"', '""')}"`;
const file = (name, rows) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(rows.map((row) => `${row.map(quoted).join('\t')}\n`).join('')),
});

describe.skipIf(!has('chromium', '--version'))('in Chromium', () => {
  const service = useService({ RANKSWEEP_TOKEN: TOKEN });
  let browser: Browser;
  beforeAll(async () => {
    const executablePath = spawnSync('sh', ['-c', 'command -v chromium']).stdout.toString().trim();
    browser = await chromium.launch({ executablePath, args: OFFLINE });
  });
  afterAll(() => browser?.close());

  /** A script's error, a breach of the page's policy or a request to another host fails the test. */
  async function newPage() {
    const page = await browser.newPage();
    const faults = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content Security/.test(message.text()) && faults.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        new URL(request.url()).origin === service.url ||
        /^data:/.test(request.url()) ||
        faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    return page;
  }

  async function signIn(address = '') {
    const page = await newPage();
    await page.goto(`${service.url}/${address}`);
    await page.getByRole('alert').getByText('The request has no token').waitFor();
    await page.getByLabel('Token').fill(TOKEN);
    await page.keyboard.press('Enter');
    await page.locator('#algorithms option').first().waitFor({ state: 'attached' });
    return page;
  }

  /** Reaches a button with Tab alone. */
  async function press(page, name) {
    for (
      let presses = 0;
      (await page.evaluate(() => document.activeElement.textContent)) !== name;
      presses++
    ) {
      expect(presses, name).toBeLessThan(100);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  }

  async function download(page, name) {
    const [saved] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
    return readFileSync(await saved.path(), 'utf8');
  }

  const cellsOf = (page, id, row = 0) =>
    page.locator(`#${id} tbody tr`).nth(row).locator('td').allTextContents();
  const SLOWLY = { timeout: 60_000 };

  it('the page goes from an upload to a downloaded table, by keyboard', async () => {
    const page = await signIn();
    const { rowNames, columnNames, values } = PLANTED.matrix;
    const matrix = [['gene', ...columnNames], ...values.map((row, at) => [rowNames[at], ...row])];
    await page
      .getByLabel('Matrix', { exact: true })
      .setInputFiles(file('m.tsv', [...matrix, ['silent', ...values[0].map(() => 0)]]));
    await page
      .getByLabel('Sample annotations')
      .setInputFiles(
        file('s.tsv', [['id', 'type'], ...PLANTED.samples.map(({ id, type }) => [id, type])]),
      );
    await page
      .getByLabel('Feature annotations')
      .setInputFiles(
        file('f.tsv', [
          ['id', 'chrom', 'start', 'end'],
          ...PLANTED.features.map(({ id, chrom, start, end }) => [id, chrom, start, end]),
        ]),
      );
    await press(page, 'Upload');
    await page.locator('#experiment .warning').getByText(/zero/).first().waitFor();

    await page.getByLabel('Highest rank').fill('99');
    await press(page, 'Start the sweep');
    await page.getByRole('alert').getByText('99').waitFor();
    await page.getByLabel('Highest rank').fill('4');
    await page.getByLabel('Seed').fill('1');
    await press(page, 'Start the sweep');
    await page.getByAltText('Exposures (H) at rank 3').waitFor();
    const sweep = `/v1/sweeps/${new URL(page.url()).hash.slice(1)}`;

    await page.getByLabel('Search').fill('<SCRIPT');
    await page.getByText('1 selected and 0 other features').waitFor();
    expect((await cellsOf(page, 'features')).slice(0, 2)).toEqual(['S1', NASTY]);

    await page.getByLabel('Marker or gene sets').setInputFiles(
      file(
        'sets.gmt',
        SETS.slice(0, 1).map(({ name, features }) => [name, 'na', ...features]),
      ),
    );
    await press(page, 'Attach the sets');
    await page.getByLabel('Reference signatures').setInputFiles(
      file(
        'r.tsv',
        matrix.map((row) => row.slice(0, 4)),
      ),
    );
    await press(page, 'Match');
    await page.getByLabel('Region sets').setInputFiles(file('b.bed', [[1, 1000, 2000]]));
    await press(page, 'Test the regions');
    await press(page, 'Classify the samples');
    for (const [id, cells, row] of [
      ['enrichment', ['S1', NASTY, '10 of 10']],
      ['matches', ['S1', NASTY, '1']],
      ['regions', ['S2', 'b', '10 of 10']],
      // With no least distance, rounding decides whether the six flat features count.
      ['classifier', ['1', '0.5', '30', '1'], 1],
    ]) {
      await expect
        .poll(async () => (await cellsOf(page, id, row)).slice(0, cells.length), SLOWLY)
        .toEqual(cells);
    }

    await press(page, 'Lower rank');
    await page.getByAltText('Exposures (H) at rank 2').waitFor();
    await press(page, 'Choose this rank');
    await page.getByText('You chose rank 2.').waitFor();
    expect(await download(page, 'H as TSV')).toBe(
      (await service.http.get(`${sweep}/ranks/opt/h-matrix?format=tsv`)).text,
    );
    expect(await download(page, 'Report')).toContain('Signatures at k = 2');
    expect(await page.locator('body script').count()).toBe(0);

    await page.reload();
    await page.getByAltText('Exposures (H) at rank 2').waitFor();
  });

  it('the example takes one click', async () => {
    const page = await signIn();
    await page.getByRole('button', { name: 'Run the example' }).click();
    await page.getByAltText('Statistics by rank').waitFor();
    await page.getByLabel('Search').fill('myeloperoxidase');
    await expect
      .poll(async () => (await cellsOf(page, 'features')).join(), SLOWLY)
      .toContain('MPO');
  });

  it('the page shows a running sweep, and cancels it', async () => {
    const sweep = await service.submit(await service.upload(PLANTED), ENDLESS);
    const page = await signIn(`#${sweep.split('/').at(-1)}`);
    await page.getByText('running: 0 of 20 runs').waitFor();
    await press(page, 'Cancel');
    await page.getByText('was cancelled').waitFor();
  });

  it('the report holds a name as text, and loads nothing', async () => {
    const page = await newPage();
    await page.setContent(
      (await service.http.get(`${(await sweepPlanted(service)).sweep}/report`)).text,
    );
    expect(await page.title()).toBe(`Rank sweep of ${NASTY}`);
    expect(await page.locator('svg .column').allTextContents()).toContain(NASTY);
    expect(await page.locator('script').count()).toBe(0);
  });

  it('no text of any plot is cut off, or lies on another', async () => {
    const { body: experiment } = await service.http
      .post('/v1/experiments')
      .attach('matrix', golub('matrix'))
      .attach('samples', golub('samples'));
    const page = await newPage();
    for (const sweep of [
      await service.sweep(experiment, { kMax: 6, seed: 1 }),
      (await sweepPlanted(service)).sweep,
    ]) {
      for (const name of Object.keys(PLOT_FIELDS)) {
        await page.setContent(await svgAt(service, `${sweep}/plots/${name}`));
        const clashes = await page.evaluate(() => {
          const frame = document.querySelector('svg').getBoundingClientRect();
          const boxes = [...document.querySelectorAll('text')].map((text) => ({
            text: text.textContent,
            ...text.getBoundingClientRect().toJSON(),
          }));
          const shared = (a, b) => [
            Math.min(a.right, b.right) - Math.max(a.left, b.left),
            Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
          ];
          // A box is a little higher than its letters.
          return boxes.flatMap((a, at) => [
            ...(shared(a, frame)[0] < a.width - 0.1 || shared(a, frame)[1] < a.height - 0.1
              ? [a.text]
              : []),
            ...boxes
              .slice(0, at)
              .filter((b) => Math.min(...shared(a, b)) > 1.5)
              .map((b) => `${a.text} on ${b.text}`),
          ]);
        });
        expect(clashes, name).toEqual([]);
      }
    }
  });
});
