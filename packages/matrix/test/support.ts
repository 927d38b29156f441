import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { matrixRow, readMatrix } from '../src/index.js';

/** The public data sets that may not be committed. */
export const DATA = fileURLToPath(new URL('../../../../shared/data/', import.meta.url));
export const hasData = existsSync(DATA);

const folder = mkdtempSync(join(tmpdir(), 'rs-matrix-'));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

export function saved(content) {
  const path = join(folder, String(files++));
  writeFileSync(path, content);
  return path;
}

export const read = (content, options) => readMatrix(saved(content), options);
export const codes = ({ warnings }) => warnings.map(({ code }) => code);

export function valuesOf({ matrix }) {
  return Array.from({ length: matrix.rows }, (_, row) => Array.from(matrixRow(matrix, row)));
}

export function tableOf(loaded) {
  return { rows: loaded.features.names, columns: loaded.samples.names, values: valuesOf(loaded) };
}
