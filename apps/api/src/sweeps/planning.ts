import { ALGORITHMS, type FitSpec, ServiceError, type Warning } from '@ranksweep/contract';
import { type PlanRequest, planBatches } from '@ranksweep/queue';
import type { ExperimentRecord, Plan } from '@ranksweep/store';
import type { Context } from '../context.js';
import { checkDevice, checkMemory } from './admission.js';
import { checkRunCount } from './ranks.js';
import { hasOneStart } from './spec.js';

/** Tracks are kept in the manifests, which every request for a result reads. */
const MOST_TRACK_POINTS = 2_000_000;
/** A missing entry is listed by row and by column, with its index. */
const MISSING_ENTRY_BYTES = 16;

export function sizeOf({
  rows,
  columns,
  storage,
  nonZeros,
}: ExperimentRecord): PlanRequest['matrix'] {
  return { rows, columns, storage, entries: storage === 'dense' ? rows * columns : nonZeros };
}

function extraBytes(
  { algorithm, weighted, holdOut }: FitSpec,
  { rows, columns, missing }: ExperimentRecord,
): number {
  const hidden = Math.min(2_000_000, (holdOut?.fraction ?? 0) * rows * columns);
  return (
    MISSING_ENTRY_BYTES * (missing + 2 * hidden) +
    (weighted ? 12 * rows * columns : 0) +
    (algorithm === 'convex' ? 12 * columns ** 2 : 0)
  );
}

function checkTrack({ trackInterval, maxIterations, runs, ranks }: FitSpec): void {
  const iterations = runs * ranks.length * maxIterations;
  if (!trackInterval || iterations / trackInterval <= MOST_TRACK_POINTS) return;
  throw new ServiceError(
    'sweep_too_large',
    `The tracks could hold more than ${MOST_TRACK_POINTS} points. Raise trackInterval to ${Math.ceil(iterations / MOST_TRACK_POINTS)}, or ask for fewer runs or iterations.`,
    { place: { field: 'trackInterval' } },
  );
}

/** The batches of the runs that are not `stored`. It refuses what no worker can take. */
export function planFits(
  { queue, limits }: Context,
  spec: FitSpec,
  experiment: ExperimentRecord,
  stored?: PlanRequest['stored'],
): Plan {
  checkRunCount(spec.runs * spec.ranks.length, limits);
  checkTrack(spec);
  const workers = queue.workers();
  checkDevice(spec.device, workers);
  const { batches, peakBytes } = planBatches({
    ...{ ...spec, stopRule: spec.stop.rule, workers, stored },
    matrix: sizeOf(experiment),
    extraBytes: extraBytes(spec, experiment),
  });
  checkMemory(peakBytes, spec.device, workers);
  return batches;
}

export function warningsOf(
  spec: FitSpec,
  { emptyRows, emptyColumns }: ExperimentRecord,
): Warning[] {
  const warnings: Warning[] = [];
  if (hasOneStart(spec) && spec.runs > 1) {
    const message = `All ${spec.runs} runs have the same start, so they are equal and say nothing about stability.`;
    warnings.push({ code: 'equal-runs', message });
  }
  if (
    spec.init.method === 'nndsvd' &&
    ALGORITHMS[spec.algorithm].stop.rule !== 'gradient' &&
    spec.algorithm !== 'poisson'
  ) {
    const message = `The zeros of the start nndsvd stay zero under ${spec.algorithm}. The starts nndsvda and nndsvdar have none.`;
    warnings.push({ code: 'zeros-locked', message });
  }
  if (emptyRows + emptyColumns > 0) {
    const message = `All-zero rows (${emptyRows}) and columns (${emptyColumns}) get zeros in W and H.`;
    warnings.push({ code: 'zero-rows-or-columns', message });
  }
  return warnings;
}
