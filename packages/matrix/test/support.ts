import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { afterAll, expect } from 'vitest';
import { InputError, matrixRow, readMatrix } from '../src/index.js';

/** The public data sets that may not be committed. */
export const DATA = fileURLToPath(new URL('../../../../shared/data/', import.meta.url));
export const hasData = existsSync(DATA);

export const folder = mkdtempSync(join(tmpdir(), 'rs-matrix-'));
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

/** Any cut or changed byte gives a matrix or an InputError. */
export async function expectSurvivesDamage(files, runs) {
  const numRuns = runs * Number(process.env.RANKSWEEP_FUZZ ?? 1);
  const place = fc.noBias(fc.nat());
  const change = fc.tuple(fc.constantFrom(...files), place, fc.nat(255), fc.nat(3));
  const property = fc.asyncProperty(change, async ([file, at, byte, keeps]) => {
    const bytes = Buffer.from(file);
    bytes[at % bytes.length] = byte;
    const result = await read(keeps ? bytes : bytes.subarray(0, at % bytes.length)).catch((e) => e);
    expect(result instanceof InputError || result.matrix?.rows > 0, result.stack).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
}
