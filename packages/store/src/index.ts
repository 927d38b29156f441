export { mapInTurns } from './collection.js';
export { FORMAT_VERSION } from './manifests.js';
export type { MarkerContent } from './marker-lists.js';
export { isPresetName } from './presets.js';
export { bestRun, bestRuns, jobCount } from './results.js';
export { DEFAULT_PROJECT, isProjectName, openStore, type Store } from './store.js';
export { hashOf } from './tokens.js';
export type * from './types.js';
