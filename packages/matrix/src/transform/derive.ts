import { InputError } from '../errors.js';
import { matrixFromValues } from '../read/matrix.js';
import type { RawAxis } from '../read/reader.js';
import { transposeMatrix } from '../storage/transpose.js';
import type { Axis, InputWarning, LoadedMatrix, ReadOptions } from '../types.js';
import { withoutZeros } from './lines.js';
import { CHOOSERS, keepLines } from './selection.js';
import type { FittedStep, Labelled, Step } from './types.js';
import { refuseNegatives, VALUE_STEPS } from './values.js';

function transposed({ matrix, features, samples }: Labelled): Labelled {
  return { matrix: transposeMatrix(matrix), features: samples, samples: features };
}

function changeValues(data: Labelled, fitted: FittedStep): Labelled {
  const { apply, needsNonNegative } = VALUE_STEPS[fitted.step.op] ?? {};
  if (!apply) throw new InputError('invalid-option', 'There is no such step.');
  if (needsNonNegative) refuseNegatives(data);
  const result = apply(data, fitted);
  const changed = 'matrix' in result ? result : { ...data, matrix: result };
  return { ...changed, matrix: withoutZeros(changed.matrix) };
}

function fitAndApply(data: Labelled, step: Step, warnings: InputWarning[]): [Labelled, FittedStep] {
  if (step.op === 'transpose') return [transposed(data), { step }];
  const choose = CHOOSERS[step.op];
  if (choose) {
    const { axis = 'features' } = step;
    const kept = keepLines(data, axis, choose(data, step, warnings));
    return [kept, { step, ...(axis === 'features' && { features: kept.features.names }) }];
  }
  const fitted = { step, ...VALUE_STEPS[step.op]?.fit?.(data, step) };
  return [changeValues(data, fitted), fitted];
}

function inStep<Result>(index: number, { op }: Step, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) error.message = `Step ${index + 1}, ${op}: ${error.message}`;
    throw error;
  }
}

function rawAxis({ names, named, annotations }: Axis): RawAxis {
  return { names: named ? names : undefined, annotations };
}

export function derive(
  source: Labelled,
  steps: readonly Step[],
  options: ReadOptions = {},
): { loaded: LoadedMatrix; fitted: FittedStep[] } {
  let data = source;
  const warnings: InputWarning[] = [];
  const fitted = steps.map((step, index) => {
    const [next, record] = inStep(index, step, () => fitAndApply(data, step, warnings));
    if (data.matrix.storage === 'sparse' && next.matrix.storage === 'dense') {
      warnings.push({
        code: 'made-dense',
        message: `The step ${step.op} moves zeros, so the matrix is no longer sparse.`,
      });
    }
    data = next;
    return record;
  });
  const loaded = matrixFromValues(
    { matrix: data.matrix, rows: rawAxis(data.features), columns: rawAxis(data.samples) },
    options,
  );
  return { loaded: { ...loaded, warnings: [...warnings, ...loaded.warnings] }, fitted };
}

/** Treats new samples as the steps treated the old ones. Every sample stays. */
export function replay(source: Labelled, steps: readonly FittedStep[]): Labelled {
  return steps.reduce(
    (data, fitted, index) =>
      inStep(index, fitted.step, () => {
        const { op } = fitted.step;
        if (op === 'transpose' && index > 0) {
          throw new InputError(
            'invalid-option',
            'The steps before it ran across what are now the samples, so they cannot be applied to new ones.',
          );
        }
        if (op === 'transpose') return transposed(data);
        if (!CHOOSERS[op]) return changeValues(data, fitted);
        const kept = new Set(fitted.features ?? data.features.names);
        return keepLines(
          data,
          'features',
          data.features.names.map((name) => kept.has(name)),
        );
      }),
    source,
  );
}
