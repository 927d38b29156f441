export { mapInTurns } from './collection.js';
export { FORMAT_VERSION } from './manifests.js';
export { isPresetName } from './presets.js';
export { bestRun, bestRuns, jobCount } from './results.js';
export { openStore, type Store } from './store.js';
export type * from './types.js';
