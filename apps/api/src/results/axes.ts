import type { Axis, AxisKind, Cell } from '@ranksweep/matrix';
import type { Context } from '../context.js';

const BYTES_A_CELL = 40;

export async function readAxis(
  { store, cache }: Context,
  experimentId: string,
  kind: AxisKind,
): Promise<Axis> {
  const revision = await store.experiments.axisRevision(experimentId, kind);
  return cache.get(
    `${experimentId}/${kind}/${revision}`,
    () => store.experiments.readAxis(experimentId, kind),
    ({ names, annotations }) => BYTES_A_CELL * names.length * (1 + annotations.length),
  );
}

export function annotationNames({ annotations }: Axis): string[] {
  return annotations.map(({ name }) => name);
}

export function annotationCells({ annotations }: Axis, index: number): Cell[] {
  return annotations.map(({ values }) => values[index] ?? null);
}

export function annotationsOf({ annotations }: Axis, index: number): Record<string, Cell> {
  return Object.fromEntries(annotations.map(({ name, values }) => [name, values[index] ?? null]));
}

export function signatureId(index: number): string {
  return `S${index + 1}`;
}

export function signatureIds(k: number): string[] {
  return Array.from({ length: k }, (_, index) => signatureId(index));
}
