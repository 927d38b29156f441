import {
  assessConsensus,
  assessRun,
  compareRuns,
  computeConsensus,
  totalMatrix,
} from './assessment.js';
import { computeConsensusModel } from './consensus-signatures.js';
import type { TaskContext } from './context.js';
import { deriveExperiment } from './derive.js';
import { computeFeatureStats, selectFeatures } from './features.js';
import { exportH5ad } from './h5ad.js';
import { projectSamples } from './projection.js';
import { readImportBody, readSweepBody } from './sweep-bodies.js';
import { createSynthetic } from './synthetic.js';
import { createExperiment, replaceAnnotations } from './uploads.js';

/** The work that can hold an event loop for long. Inputs and outputs are plain data. */
export const TASKS = {
  createExperiment,
  replaceAnnotations,
  readSweepBody,
  readImportBody,
  computeFeatureStats,
  selectFeatures,
  totalMatrix,
  computeConsensus,
  assessConsensus,
  assessRun,
  compareRuns,
  computeConsensusModel,
  projectSamples,
  createSynthetic,
  deriveExperiment,
  exportH5ad,
};

export type TaskName = keyof typeof TASKS;

export async function runTask(
  context: TaskContext,
  name: TaskName,
  input: unknown,
): Promise<unknown> {
  return TASKS[name](context, input as never);
}
