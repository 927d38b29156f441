import { InputError } from '../errors.js';
import { checkDimensions } from '../limits.js';
import type { RawMatrix, ReadContext } from '../read/reader.js';
import { chooseStorage, toStorage } from '../storage/convert.js';
import { transposeMatrix } from '../storage/transpose.js';
import type { Axis, InputWarning, LoadedMatrix, NumericMatrix, Occurrences } from '../types.js';
import { counted, listed, quoted } from '../wording.js';
import { checkAxis } from './names.js';
import { type Survey, surveyValues } from './survey.js';
import { FLOAT32_MIN } from './tally.js';

function checkTinyValues({ values }: NumericMatrix, { tally, warnings }: ReadContext): void {
  if (tally.tiny === 0) return;
  if (!values.some((value) => Math.abs(value) >= FLOAT32_MIN)) {
    throw new InputError(
      'value-out-of-range',
      'Every value is below 1.2e-38 in size, the range of float32. Scale the matrix up.',
    );
  }
  warnings.push({
    code: 'tiny-values',
    message: `${counted(tally.tiny, 'value')} below 1.2e-38 in size lost digits or became zero.`,
  });
}

function valueWarnings(survey: Survey, features: Axis, samples: Axis): InputWarning[] {
  const warnings: InputWarning[] = [];
  const warnOfValues = (kind: string, { count, first: [place] }: Occurrences): void => {
    if (!place) return;
    warnings.push({
      code: `${kind}-values`,
      message:
        `The matrix has ${counted(count, `${kind} value`)}, the first at feature ` +
        `${quoted(features.names[place.row] ?? '')}, sample ${quoted(samples.names[place.column] ?? '')}.`,
    });
  };
  const warnOfZeros = (code: string, noun: string, indices: number[], axis: Axis): void => {
    if (indices.length === 0) return;
    const names = indices.slice(0, 5).map((index) => axis.names[index] ?? '');
    warnings.push({
      code,
      message:
        `Only zeros or missing values in ${counted(indices.length, noun)}, ` +
        `which will get zero loadings: ${listed(names, indices.length)}.`,
    });
  };
  warnOfValues('negative', survey.negatives);
  warnOfValues('missing', survey.missing);
  warnOfZeros('zero-rows', 'feature', survey.zeroRows, features);
  warnOfZeros('zero-columns', 'sample', survey.zeroColumns, samples);
  return warnings;
}

/** The step that every format shares: orientation, names, values and storage. */
export function checkMatrix(
  raw: RawMatrix,
  format: LoadedMatrix['format'],
  context: ReadContext,
): LoadedMatrix {
  const { options, limits, tally, warnings } = context;
  if (raw.matrix.rows === 0 || raw.matrix.columns === 0) {
    throw new InputError(
      'empty-input',
      'The matrix is empty: it needs a row and a column of values.',
    );
  }
  checkDimensions(raw.matrix.rows, raw.matrix.columns, limits);
  checkTinyValues(raw.matrix, context);

  const transpose = options.transpose ?? false;
  const matrix = transpose === (raw.turned ?? false) ? raw.matrix : transposeMatrix(raw.matrix);
  const [rows = {}, columns = {}] = transpose ? [raw.columns, raw.rows] : [raw.rows, raw.columns];
  const samples = checkAxis(columns, matrix.columns, 'samples', warnings);
  const features = checkAxis(rows, matrix.rows, 'features', warnings);

  const survey = surveyValues(matrix);
  const entries = survey.nonZeros + survey.missing.count;
  const storage = options.storage ?? chooseStorage(matrix.rows * matrix.columns, entries);
  return {
    matrix: toStorage(matrix, storage, limits),
    format,
    features,
    samples,
    sum: tally.sum,
    ...survey,
    warnings: [...warnings, ...valueWarnings(survey, features, samples)],
  };
}
