export { createClient, ProblemError, unwrap } from './client.js';
export type * from './types.js';
export { type ExperimentForm, openExperimentFiles, uploadExperiment } from './upload.js';
export { waitForSweep, waitUntilReady } from './wait.js';
