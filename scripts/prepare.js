// Installs and builds whatever a checkout lacks. It runs before any package is installed, so it
// uses Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(path) {
  const file = join(root, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

/** @returns {boolean} */
function isInstalled() {
  const installed = lockedPackages('node_modules/.package-lock.json');
  return Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) =>
      optional || !path.includes('node_modules/') || installed[path]?.version === version,
  );
}

/**
 * Output goes to stderr, which keeps stdout for the command that follows.
 * @param {string} command
 * @param {string[]} args
 * @returns {void}
 */
function run(command, args) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    throw new Error(`\`${[command, ...args].join(' ')}\` failed. ${error?.message ?? ''}`);
  }
}

/** @returns {void} */
export function prepare() {
  if (!isInstalled()) {
    console.error('Installing packages…');
    run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
  }
  if (!existsSync(join(root, 'packages/solver/build/ranksweep-cpu.node'))) {
    console.error('Building Ranksweep. The first build takes a minute or two…');
  }
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--build']);
  run(process.execPath, ['packages/solver/scripts/build.js']);
}
