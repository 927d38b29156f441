import { associateExposures, traceRecovery } from '../biology/associations.js';
import { enrichInMarkers } from '../biology/enrichment.js';
import { traceLineage } from '../biology/lineage.js';
import { matchSignatures } from '../biology/references.js';
import { writeReport } from '../report/write.js';
import {
  assessConsensus,
  assessRun,
  compareRuns,
  computeConsensus,
  totalMatrix,
} from './assessment.js';
import { classifySamples } from './classification.js';
import { computeConsensusModel } from './consensus-signatures.js';
import type { TaskContext } from './context.js';
import { deriveExperiment } from './derive.js';
import { compareFactors, compareLines } from './distances.js';
import { computeFeatureStats, selectFeatures } from './features.js';
import { exportH5ad } from './h5ad.js';
import {
  deriveMarkerList,
  listSignatureMarkers,
  matchMarkerList,
  uploadMarkerList,
} from './marker-lists.js';
import { drawExperiment, drawPlot } from './pictures.js';
import { projectSamples } from './projection.js';
import { enrichInRegions } from './region-enrichment.js';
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
  uploadMarkerList,
  deriveMarkerList,
  listSignatureMarkers,
  matchMarkerList,
  traceLineage,
  matchSignatures,
  enrichInMarkers,
  enrichInRegions,
  associateExposures,
  traceRecovery,
  classifySamples,
  drawPlot,
  drawExperiment,
  compareLines,
  compareFactors,
  writeReport,
};

export type TaskName = keyof typeof TASKS;

export async function runTask(
  context: TaskContext,
  name: TaskName,
  input: unknown,
): Promise<unknown> {
  return TASKS[name](context, input as never);
}
