import type { Axis, AxisKind, Cell, InputWarning, LoadedMatrix, TextOptions } from './types.js';

/** An annotation file as it was read, before it is joined. */
export interface AnnotationSource {
  readonly label: string;
}

function pending(..._given: unknown[]): never {
  throw new Error('The readers are not built yet.');
}

/** `label` names the file in messages. */
export async function readAnnotations(
  path: string,
  label: string,
  options: TextOptions = {},
): Promise<AnnotationSource> {
  return pending(path, label, options);
}

export function annotationsFromJson(
  rows: readonly Readonly<Record<string, Cell>>[],
  label: string,
): AnnotationSource {
  return pending(rows, label);
}

/** Adds the sources' columns to those that the axis has. An unnamed axis may gain names. */
export function joinAnnotations(
  axis: Axis,
  kind: AxisKind,
  sources: readonly AnnotationSource[],
): { axis: Axis; warnings: InputWarning[] } {
  return pending(axis, kind, sources);
}

/** `joinAnnotations` on both axes, with the warnings added to the matrix's. */
export function annotate(
  loaded: LoadedMatrix,
  sources: Partial<Record<AxisKind, readonly AnnotationSource[]>>,
): LoadedMatrix {
  return pending(loaded, sources);
}
