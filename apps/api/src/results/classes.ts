import { type Factor, sampleClusters, signaturesOf } from '@ranksweep/analysis';
import type { AnnotationColumn, Axis } from '@ranksweep/matrix';
import { levelsOf } from '@ranksweep/plots';
import { invalidField } from '../http/validation.js';
import { annotationNamed } from './axes.js';

export const MOST_CLASSES = 100;

export interface Classes {
  readonly column: AnnotationColumn;
  readonly labels: readonly (string | null)[];
  readonly levels: readonly string[];
}

/** Whether it groups the samples, and does not merely name each. */
export function hasClasses(column: AnnotationColumn): boolean {
  const { length } = levelsOf(column);
  return (
    column.type === 'category' &&
    length > 1 &&
    length <= MOST_CLASSES &&
    length < column.values.length
  );
}

/** Of the annotation `name`, in which numbers count as labels; or else of the first that has classes. */
export function classesOf(samples: Axis, name: string | undefined): Classes {
  const column =
    name === undefined
      ? samples.annotations.find(hasClasses)
      : annotationNamed(samples, name, 'class');
  if (!column)
    throw invalidField(
      'class',
      'No annotation of the samples has classes. Upload one with PUT, or name one as class.',
    );
  const levels = levelsOf(column);
  if (levels.length === 0 || levels.length > MOST_CLASSES)
    throw invalidField(
      'class',
      `The annotation ${JSON.stringify(column.name)} has ${levels.length} values. Choose one with 1 to ${MOST_CLASSES}.`,
    );
  return {
    column,
    levels,
    labels: column.values.map((value) => (value === null ? null : String(value))),
  };
}

/** Of each sample of H, or each feature of W; −1 where it has no weight at all. */
export function strongestSignatures(factor: Factor): Int32Array {
  const signatures = signaturesOf(factor);
  return sampleClusters(factor).map((a, line) =>
    signatures.some((values) => values[line] !== 0) ? a : -1,
  );
}
