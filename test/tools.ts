import { spawnSync } from 'node:child_process';

/** Debian's packages install for this Python, whichever comes first on PATH. */
export const PYTHON = '/usr/bin/python3';

/** A test skips without its tool, except in CI, which installs them all. */
export function has(command, ...args) {
  return process.env.CI === 'true' || spawnSync(command, args).status === 0;
}

const modules =
  'import importlib.util as u; assert u.find_spec("anndata") and u.find_spec("openpyxl")';
export const hasPython = has(PYTHON, '-c', modules);
export const hasR = has('Rscript', '--version');

/** Debian has no pyarrow, so it may live in another Python. */
export const ARROW_PYTHON = process.env.RANKSWEEP_TEST_ARROW_PYTHON ?? 'python3';
export const hasPyarrow = has(ARROW_PYTHON, '-c', 'import pandas, pyarrow');
