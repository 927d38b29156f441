import type { TaskContext } from './context.js';
import { computeFeatureStats, selectFeatures } from './features.js';
import { readImportBody, readSweepBody } from './sweep-bodies.js';
import { createExperiment, replaceAnnotations } from './uploads.js';

/** The work that can hold an event loop for long. Inputs and outputs are plain data. */
export const TASKS = {
  createExperiment,
  replaceAnnotations,
  readSweepBody,
  readImportBody,
  computeFeatureStats,
  selectFeatures,
};

export type TaskName = keyof typeof TASKS;

export async function runTask(
  context: TaskContext,
  name: TaskName,
  input: unknown,
): Promise<unknown> {
  return TASKS[name](context, input as never);
}
