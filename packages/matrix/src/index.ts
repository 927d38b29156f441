export { annotate, joinAnnotations, withoutAnnotations } from './annotations/join.js';
export { featureRegions, type Region } from './annotations/regions.js';
export {
  type AnnotationSource,
  annotationsFromJson,
  readAnnotations,
} from './annotations/source.js';
export { INPUT_ERROR_CODES, InputError, type InputErrorCode } from './errors.js';
export { findTenx } from './formats/tenx.js';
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
export { matrixFromJson, matrixFromValues, readMatrix } from './read/matrix.js';
export type { RawMatrix } from './read/reader.js';
export { SCRATCH_PREFIX, Scratch } from './read/scratch.js';
export { forEachEntry, matrixRow, rowStart } from './rows.js';
export { readFeatureSets } from './sets/markers.js';
export { readRegions } from './sets/regions.js';
export { joinRows, selectColumns, selectRows } from './storage/select.js';
export { transposeMatrix } from './storage/transpose.js';
export { derive, replay } from './transform/derive.js';
export type * from './transform/types.js';
export type * from './types.js';
export { counted, listed } from './wording.js';
export { writeArrowMatrix, writeArrowTable } from './write/arrow.js';
export { shortestFloat32 } from './write/float32.js';
export { writeH5ad } from './write/h5ad.js';
export { writeMatrix } from './write/matrix.js';
export { writeTable } from './write/text.js';
