import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Distances } from '../src/distances.js';
import { type Factor, type PooledSignatures, signatureSums } from '../src/index.js';

export const PROPERTY_SEED = { seed: 20_040_323, numRuns: 200 };

export function readReference<Content>(name: string): Content {
  const path = new URL(`../../../test/reference/${name}.json`, import.meta.url);
  return JSON.parse(readFileSync(path, 'utf8'));
}

/** Absolute up to 1 and relative above. Null and NaN fail. */
export function expectClose(actual: unknown, expected: number, tolerance: number, what = ''): void {
  const difference = typeof actual === 'number' ? Math.abs(actual - expected) : Number.NaN;
  expect(difference, `${what}: ${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.max(1, Math.abs(expected)),
  );
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

export function total(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

export function average(values: readonly number[]): number {
  return total(values) / values.length;
}

export function dot(a: readonly number[], b: readonly number[]): number {
  return total(a.map((value, i) => value * (b[i] as number)));
}

export function pearson(a: readonly number[], b: readonly number[]): number {
  const [x, y] = [a, b].map((values) => values.map((value) => value - average(values))) as [
    number[],
    number[],
  ];
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

export function transpose(rows: readonly (readonly number[])[]): number[][] {
  return range(rows[0]?.length ?? 0).map((j) => rows.map((row) => row[j] as number));
}

export function factorOf(signatures: readonly (readonly number[])[]): Factor {
  return { k: signatures.length, values: Float32Array.from(signatures.flat()) };
}

export function pool(signatures: readonly (readonly number[])[]): PooledSignatures {
  const rounded = signatures.map((signature) => signature.map(Math.fround));
  return {
    rows: signatures[0]?.length ?? 0,
    sums: signatureSums(factorOf(rounded).values, rounded.length),
    gram: Float64Array.from(rounded.flatMap((a) => rounded.map((b) => dot(a, b)))),
  };
}

export function euclidean(points: readonly (readonly number[])[]): Distances {
  const values = points.flatMap((a) =>
    points.map((b) => Math.hypot(...a.map((value, i) => value - (b[i] as number)))),
  );
  return { size: points.length, values: Float64Array.from(values) };
}

/** Uniform values with no ties, from the Park–Miller generator. */
export function randomRows(seed: number, rows: number, columns: number): number[][] {
  let state = seed;
  const next = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.fround(state / 2_147_483_647);
  };
  next();
  return range(rows).map(() => range(columns).map(next));
}
