export const INPUT_ERROR_CODES = [
  'empty-input',
  'unsupported-format',
  'damaged-file',
  'bad-encoding',
  'ragged-row',
  'not-a-number',
  'value-out-of-range',
  'ambiguous-input',
  'duplicate-samples',
  'annotation-mismatch',
  'invalid-option',
  'limit-exceeded',
] as const;

export type InputErrorCode = (typeof INPUT_ERROR_CODES)[number];

/** A place in a file, counted from 1. */
export interface FilePlace {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** A fault of the input. Its message gives the place, the cause and the remedy. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: InputErrorCode;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(code: InputErrorCode, message: string, place: FilePlace = {}) {
    const column = place.column === undefined ? '' : `, column ${place.column}`;
    super(place.line === undefined ? message : `Line ${place.line}${column}: ${message}`);
    this.code = code;
    this.line = place.line;
    this.column = place.column;
  }
}
