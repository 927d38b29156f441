import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));

function bench(...args: string[]): { status: number | null; stdout: string; stderr: string } {
  const env = { ...process.env, CUDA_VISIBLE_DEVICES: '' };
  return spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8', env });
}

it('measures a workload through the service, and names a missing data set', () => {
  const args = ['golub', 'cells', '--quick', '--no-peers', '--data', 'nowhere', '--seed', '3'];
  const { status, stdout, stderr } = bench(...args, '--json');
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    seed: 3,
    results: [
      { name: 'hardware' },
      { name: 'golub', rows: 5000, quality: [{ k: 2 }, { k: 3 }, { k: 4 }] },
      { name: 'cells', verdicts: [{ met: null, text: expect.stringMatching(/pbmc3k.*--data/) }] },
    ],
  });
});

it('says why it cannot measure a GPU', () => {
  expect(bench('--device', 'cuda')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('needs a usable GPU'),
  });
});

it('recommends the planted rank of at least 90% of 60 matrices', () => {
  const { stdout, stderr } = bench('ranks', '--quick', '--seed', '1', '--json');
  const all = JSON.parse(stdout).results[1].groups.at(-1);
  expect(all.matrices, stderr).toBe(60);
  expect(all.exact).toBeGreaterThanOrEqual(54);
}, 120_000);
