import {
  type AnnotationColumn,
  type Axis,
  type AxisKind,
  type Cell,
  listed,
} from '@ranksweep/matrix';
import { invalidField } from '../http/validation.js';
import type { Reader } from './cache.js';

const BYTES_A_CELL = 40;

export async function readAxis(
  { store, cache }: Reader,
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

/** The column that a request's `field` names. */
export function annotationNamed(axis: Axis, name: string, field: string): AnnotationColumn {
  const column = axis.annotations.find((each) => each.name === name);
  if (column) return column;
  const known = annotationNames(axis);
  const remedy =
    known.length > 0
      ? `The columns are ${listed(known, known.length, 20)}.`
      : 'There are no annotations: upload some with PUT.';
  throw invalidField(
    field,
    `The field ${field} names ${JSON.stringify(name)}, which is no annotation column. ${remedy}`,
  );
}

export function annotationCells({ annotations }: Axis, index: number): Cell[] {
  return annotations.map(({ values }) => values[index] ?? null);
}

export function annotationsOf({ annotations }: Axis, index: number): Record<string, Cell> {
  return Object.fromEntries(annotations.map(({ name, values }) => [name, values[index] ?? null]));
}
