import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { golub, ranksweep, readyUrl, scratchFolder, waitForLine } from './support.js';

const ENDLESS = ['--k', '2..30', '--runs', '200', '--algorithm', 'brunet'];

function readTable(...path: string[]): string[][] {
  const lines = readFileSync(join(...path), 'utf8').split('\n');
  return lines.slice(0, -1).map((line) => line.split('\t'));
}

function readValues(...path: string[]): number[][] {
  return readTable(...path)
    .slice(1)
    .map((row) => row.slice(1).map(Number));
}

function saved(text: string): string {
  const path = join(scratchFolder(), 'table.csv');
  writeFileSync(path, text);
  return path;
}

async function listed(url: string, resource: string): Promise<unknown[]> {
  const answer = await fetch(`${url}/v1/${resource}`);
  return ((await answer.json()) as { items: unknown[] }).items;
}

describe('with a private service', () => {
  it('sweeps a file, prints the statistics and writes results that fit it', async () => {
    const probes = readTable(golub('features')).slice(1);
    const more = saved(`probe,panel\n${probes.map(([id]) => `${id},hu6800\n`).join('')}`);
    const { ended, folder } = ranksweep(
      [
        ...['run', golub('matrix'), '--k', '2..4', '--runs', '5', '--seed', '7', '--out', 'out'],
        ...['--samples', golub('samples'), '--features', golub('features'), '--features', more],
      ],
      { PORT: 'ignored', REDIS_URL: 'ignored' },
    );
    const { code, stdout, stderr } = await ended;
    expect(code, stderr).toBe(0);
    expect(stdout).toMatch(/5000 features × 38 samples[\s\S]*k 2\.\.4, 5 runs a rank, seed 7/);
    expect(stdout).toMatch(
      /OptKStats\nk +min .*meanAmariDist\n2 .*\n3 .*\n4 .*\n\nRecommended rank: [234]\n/,
    );
    expect(readdirSync(folder)).toEqual(['out', 'tmp']);
    expect(readdirSync(join(folder, 'tmp'))).toEqual([]);

    const out = join(folder, 'out');
    expect(readdirSync(out)).toHaveLength(5 + 3 * 6);
    expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain('<svg');
    const w = readValues(out, 'w-matrix-k3.tsv');
    const h = readValues(out, 'h-matrix-k3.tsv');
    let residual = 0;
    let squares = 0;
    for (const [i, row] of readValues(golub('matrix')).entries()) {
      for (const [j, value] of row.entries()) {
        const fitted = h.reduce((sum, line, s) => sum + Number(w[i]?.[s]) * Number(line[j]), 0);
        residual += (value - fitted) ** 2;
        squares += value ** 2;
      }
    }
    const error = Math.sqrt(residual / squares);
    expect(readValues(out, 'opt-k-stats.tsv')[1]?.[0]).toBeCloseTo(error, 6);
    const errors = readValues(out, 'frob-error.tsv').map((row) => Number(row[1]));
    expect(errors).toHaveLength(5);
    expect(Math.min(...errors)).toBeCloseTo(error, 6);
    expect(readTable(out, 'signature-names-k3.tsv').join()).toContain('AML');
    expect(readTable(out, 'signature-features-k3.tsv')[0]).toEqual(
      expect.arrayContaining(['description', 'panel']),
    );
  });

  it('passes reading and fitting options on, and shows warnings and undefined statistics', async () => {
    const matrix = saved('id,g1,g2,g3,g4\na,1,2,0,4\nb,2,1,0,1\nc,5,3,0,1\n');
    const fitting = ['--k', '1,2', '--runs', '1', '--param', 'sketch=false', '--param', 'l2W=0.5'];
    const { ended, folder } = ranksweep(['run', matrix, '--transpose', ...fitting]);
    const { code, stdout, stderr } = await ended;
    expect(code, stderr).toBe(0);
    expect(stdout).toMatch(/4 features × 3 samples[\s\S]* NA\n[\s\S]*Recommended rank: none/);
    expect(stderr).toMatch(/Warning: .*g3/);
    const { spec } = JSON.parse(readFileSync(join(folder, 'ranksweep-results/sweep.json'), 'utf8'));
    expect(spec).toMatchObject({ ranks: [1, 2], params: { sketch: false, l2W: 0.5 } });
  });

  it("prints the service's refusal of a file, without a stack", async () => {
    const matrix = saved('id,a,b\ng1,1,2\ng2,3\ng3,4,5\n');
    const { ended, folder } = ranksweep(['run', matrix, '--k', '2']);
    const { code, stderr } = await ended;
    expect(code).toBe(1);
    expect(stderr).toMatch(/^ranksweep: .*line 3.*\n$/i);
    expect(readdirSync(join(folder, 'tmp'))).toEqual([]);
  });

  it('leaves nothing behind after Ctrl-C', async () => {
    const { child, ended, folder } = ranksweep(['run', golub('matrix'), ...ENDLESS]);
    await waitForLine(child, /runs a rank/);
    const group = -(child.pid as number);
    process.kill(group, 'SIGINT');
    expect(await ended).toMatchObject({
      code: 130,
      stderr: expect.not.stringContaining('Warning'),
    });
    expect(readdirSync(join(folder, 'tmp'))).toEqual([]);
    expect(() => process.kill(group, 0)).toThrow(/ESRCH/);
  });
});

it('with --server keeps a finished sweep, and removes a refused or interrupted one', async () => {
  const server = ranksweep(['serve']);
  const url = (await readyUrl(server.child)) as string;
  const args = ['run', golub('matrix'), '--server', url];

  const refused = await ranksweep([...args, '--k', '39']).ended;
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/39.*38/) });
  const interrupted = ranksweep([...args, ...ENDLESS]);
  await waitForLine(interrupted.child, /runs a rank/);
  interrupted.child.kill('SIGTERM');
  expect(await interrupted.ended).toMatchObject({ code: 143 });
  expect(await listed(url, 'experiments')).toEqual([]);

  const out = ['--out', scratchFolder()];
  expect(await ranksweep([...args, ...out, '--k', '2']).ended).toMatchObject({ code: 0 });
  expect(await ranksweep([...args, ...out, '--k', '3']).ended).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/earlier sweep: w-matrix-k2\.tsv\./),
  });
  expect(await listed(url, 'sweeps')).toMatchObject(Array(2).fill({ status: 'succeeded' }));

  server.child.kill('SIGTERM');
  await server.ended;
  expect(await ranksweep([...args, '--k', '2']).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`No answer from ${url}`),
  });
});

it('takes a 10x folder, applies steps and writes an export', async () => {
  const tenx = scratchFolder();
  const entries = '1 1 5\n2 2 4\n3 3 6\n1 3 1\n';
  writeFileSync(
    join(tenx, 'matrix.mtx'),
    `%%MatrixMarket matrix coordinate integer general\n4 3 4\n${entries}`,
  );
  writeFileSync(join(tenx, 'genes.tsv'), [1, 2, 3, 4].map((at) => `ENSG0${at}\tG${at}\n`).join(''));
  writeFileSync(join(tenx, 'barcodes.tsv'), 'AA-1\nAC-1\nAG-1\n');
  const steps = [
    '--step',
    'drop-rare:minSamples=1',
    '--step',
    'select:axis=samples,names=AA-1,AG-1,AC-1',
  ];
  const { folder, ended } = ranksweep([
    'run',
    tenx,
    '--k',
    '2',
    ...steps,
    '--export',
    'h5ad',
    '--out',
    'out',
  ]);
  expect(await ended).toMatchObject({ code: 0 });
  const text = (name) => readFileSync(join(folder, 'out', name), 'latin1');
  expect(text('w-matrix-k2.tsv').match(/^\w+/gm)).toEqual([
    'feature',
    'ENSG01',
    'ENSG02',
    'ENSG03',
  ]);
  expect(text('h-matrix-k2.tsv')).toMatch(/^signature\tAA-1\tAC-1\tAG-1\n/);
  expect(text('results.h5ad').slice(1, 4)).toBe('HDF');
});
