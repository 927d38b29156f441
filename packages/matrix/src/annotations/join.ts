import { checkAxis, ORIGINAL_NAME, uniqueColumns } from '../check/names.js';
import { InputError } from '../errors.js';
import type { Axis, AxisKind, InputWarning, LoadedMatrix } from '../types.js';
import { quoted } from '../wording.js';
import { align } from './align.js';
import type { AnnotationSource } from './source.js';

function joinOne(
  axis: Axis,
  kind: AxisKind,
  source: AnnotationSource,
  warnings: InputWarning[],
): Axis {
  const { header, rows, idColumn, names } = align(source, axis, kind, warnings);
  const hasOriginal = axis.annotations.some(({ name }) => name === ORIGINAL_NAME);
  const added = [...(source.rows[0] ?? []).keys()].flatMap((column) => {
    const name = header?.[column] || `column${column + 1}`;
    const cells = rows.map((row) => row?.[column] ?? '');
    const isPadding = !header?.[column] && cells.every((cell) => cell === '');
    if (column === idColumn || isPadding || (hasOriginal && name === ORIGINAL_NAME)) return [];
    return [source.toColumn(name, cells, warnings)];
  });
  const annotations = [...axis.annotations, ...added];
  if (names) return checkAxis({ names, annotations }, names.length, kind, warnings);
  return { ...axis, annotations: uniqueColumns(annotations, warnings) };
}

/** Adds the sources' columns to those that the axis has. An unnamed axis may gain names. */
export function joinAnnotations(
  axis: Axis,
  kind: AxisKind,
  sources: readonly AnnotationSource[],
): { axis: Axis; warnings: InputWarning[] } {
  const warnings: InputWarning[] = [];
  let joined = axis;
  for (const source of sources) {
    const prefix = `In ${quoted(source.label)}: `;
    const own = [...source.warnings];
    try {
      joined = joinOne(joined, kind, source, own);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(error.code, prefix + error.message)
        : error;
    }
    warnings.push(...own.map(({ code, message }) => ({ code, message: prefix + message })));
  }
  return { axis: joined, warnings };
}

/** The axis with no annotation but the names that repeated features came with. */
export function withoutAnnotations(axis: Axis): Axis {
  return { ...axis, annotations: axis.annotations.filter(({ name }) => name === ORIGINAL_NAME) };
}

export function annotate(
  loaded: LoadedMatrix,
  kind: AxisKind,
  sources: readonly AnnotationSource[],
): LoadedMatrix {
  const { axis, warnings } = joinAnnotations(loaded[kind], kind, sources);
  return { ...loaded, [kind]: axis, warnings: [...loaded.warnings, ...warnings] };
}
