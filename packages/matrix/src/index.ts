export { annotate, joinAnnotations, withoutAnnotations } from './annotations/join.js';
export {
  type AnnotationSource,
  annotationsFromJson,
  readAnnotations,
} from './annotations/source.js';
export { INPUT_ERROR_CODES, InputError, type InputErrorCode } from './errors.js';
export {
  byteViews,
  decodeNpy,
  encodeNpy,
  encodeNpyHeader,
  type NpyArrays,
  type NpyType,
  type NpyValues,
  valueCount,
} from './npy/codec.js';
export { matrixFromJson, readMatrix } from './read/matrix.js';
export { matrixRow } from './rows.js';
export type * from './types.js';
export { counted } from './wording.js';
export { shortestFloat32 } from './write/float32.js';
export { writeMatrix } from './write/matrix.js';
export { writeTable } from './write/text.js';
