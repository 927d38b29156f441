import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { golub, readyUrl, scratchFolder } from '../../apps/cli/test/support.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Each takes minutes, so they run where RANKSWEEP_TEST_PACKAGE names them. */
const wanted = process.env.RANKSWEEP_TEST_PACKAGE ?? '';
const env = { ...process.env, RANKSWEEP_CUDA: 'off', RANKSWEEP_DEVICE: 'cpu' };
const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env });

/** The page's files lie in other places than in a checkout. */
async function expectPage(cwd) {
  const child = spawn('node_modules/.bin/ranksweep', ['serve'], {
    cwd,
    env: { ...env, PORT: '0' },
  });
  const ended = once(child, 'exit');
  try {
    const url = await readyUrl(child);
    for (const path of [
      '',
      'web/main.js',
      'web/style.css',
      'web/client/browser.js',
      'web/client/openapi-fetch.js',
      'web/example/matrix.tsv',
    ]) {
      expect([path, (await fetch(`${url}/${path}`)).status]).toEqual([path, 200]);
    }
  } finally {
    child.kill();
    await ended;
  }
}

/** Resolves to what the first run printed on standard error. */
async function installAndRun(folder, ...source) {
  writeFileSync(join(folder, 'package.json'), '{"private":true}');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...source);
  const { stderr } = await run(
    folder,
    'node_modules/.bin/ranksweep',
    'run',
    golub('matrix'),
    '--k',
    '2..3',
    '--out',
    'out',
  );
  expect(readFileSync(join(folder, 'out/opt-k-stats.tsv'), 'utf8')).toMatch(/^k\t.*\n2\t.*\n3\t/);
  expect(readFileSync(join(folder, 'out/report.html'), 'utf8')).toContain('<svg');
  await expectPage(folder);
  return stderr;
}

it.skipIf(!wanted.includes('pack'))(
  'from npm pack, with install scripts blocked, the first run builds and sweeps',
  async () => {
    const folder = scratchFolder();
    const { stdout } = await run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder);
    expect(await installAndRun(folder, '--ignore-scripts', `./${stdout.trim()}`)).toContain(
      'Building Ranksweep',
    );
  },
  900_000,
);

it.skipIf(!wanted.includes('git'))(
  'from a git URL, the install builds',
  async () => {
    expect(
      await installAndRun(scratchFolder(), '--ignore-scripts=false', `git+file://${ROOT}`),
    ).not.toContain('Building Ranksweep');
  },
  900_000,
);
