export { createClient, ProblemError, unwrap } from './client.js';
export type * from './types.js';
export {
  type ExperimentForm,
  type ExperimentPaths,
  openExperimentFiles,
  uploadExperiment,
} from './upload.js';
export { waitForSweep, waitUntilReady } from './wait.js';
