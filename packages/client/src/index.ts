export { createClient } from './client.js';
export { ProblemError, unwrap } from './problems.js';
export type * from './types.js';
export {
  type ExperimentForm,
  type ExperimentPaths,
  openExperimentFiles,
  uploadExperiment,
} from './upload.js';
export { waitForSweep, waitUntilReady } from './wait.js';
