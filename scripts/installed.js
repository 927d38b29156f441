// Builds a copy that npm installed, which has the sources and no workspace links. With no such
// copy, as in a checkout, this does nothing.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const GROUPS = ['apps', 'packages'];

/** A checkout's own build script is not packed. */
const isInstalledCopy = !existsSync(join(root, 'scripts/prepare.js'));

/**
 * The links lie where npm does not look, so that it never prunes them.
 * @param {string} workspace
 * @param {string} name
 * @returns {void}
 */
function link(workspace, name) {
  for (const group of GROUPS) {
    const path = join(root, group, 'node_modules/@ranksweep', name);
    mkdirSync(dirname(path), { recursive: true });
    rmSync(path, { force: true });
    symlinkSync(join('../../..', workspace), path);
  }
}

/**
 * Types were checked before the release, and their packages are not installed.
 * @param {string} workspace
 * @returns {Promise<void>}
 */
async function transpile(workspace) {
  const { default: ts } = await import('typescript');
  const compilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    verbatimModuleSyntax: true,
  };
  const sources = join(root, workspace, 'src');
  for (const file of readdirSync(sources, { recursive: true, encoding: 'utf8' })) {
    if (!/(?<!\.d)\.ts$/.test(file)) continue;
    const target = join(root, workspace, 'dist', file.replace(/ts$/, 'js'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(
      target,
      ts.transpileModule(readFileSync(join(sources, file), 'utf8'), { compilerOptions }).outputText,
    );
  }
}

/** @returns {Promise<void>} */
export async function buildInstalledCopy() {
  if (!isInstalledCopy) return;
  console.error('Building Ranksweep and its solver. This takes a minute or two, once…');
  for (const group of GROUPS) {
    for (const name of readdirSync(join(root, group)).filter((entry) => entry !== 'node_modules')) {
      link(join(group, name), name);
      await transpile(join(group, name));
    }
  }
  const { status } = spawnSync(process.execPath, ['packages/solver/scripts/build.js'], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0)
    throw new Error('The solver did not build. `ranksweep doctor` says what is lacking.');
}
