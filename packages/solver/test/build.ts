// Vitest's global setup. Test files run side by side, and their builds could not.
import { buildSolver, surveyGpus } from '../src/index.js';

export function cudaSuite(): string {
  return surveyGpus().gpus.length > 0 ? 'test-cuda-gpu' : 'test-cuda-host';
}

export function setup(): void {
  buildSolver({ targets: ['test-cpu', cudaSuite()] });
}
