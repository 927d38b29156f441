export { surveyGpus, testGpu } from './gpu.js';
export { instructionSets, measureProducts, openSolver } from './solver.js';
export { buildSolver } from './toolchain/build.js';
export type * from './types.js';
