import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { golub, scratchFolder } from '../../apps/cli/test/support.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** Each takes minutes, so they run where RANKSWEEP_TEST_PACKAGE names them. */
const wanted = process.env.RANKSWEEP_TEST_PACKAGE ?? '';
const env = { ...process.env, RANKSWEEP_CUDA: 'off', RANKSWEEP_DEVICE: 'cpu' };
const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env });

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
