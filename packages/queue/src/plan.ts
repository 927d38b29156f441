import { servesDevice } from './routing.js';
import type { BatchPlan, PlannedRun, PlanRequest } from './types.js';

/** Above this many signatures of one rank, its statistics take a subsample of the runs. */
const MAX_POOLED_SIGNATURES = 5000;

const MEGABYTE = 2 ** 20;
const PROCESS_BYTES = 300 * MEGABYTE;
const MAX_FACTOR_BYTES = 256 * MEGABYTE;
/** The solver holds this many copies of a batch's factors. */
const FACTOR_COPIES = 4;

/** Rough figures that only size batches; no result depends on them. */
const CORE_FLOPS = 100e9;
const GPU_FLOPS = 5e12;
/** What a crash loses, and how long a small sweep waits behind a large one. */
const TARGET_SECONDS = 15;
/** Below this, a further batch costs more than a further worker gains. */
const MIN_SECONDS = 0.5;
/** A narrower stack is limited by reading V, and no longer by arithmetic. */
const MIN_STACK_WIDTH = 96;

/** These form the fitted values in each step, which doubles its products. */
const FITTING_ALGORITHMS = new Set(['poisson', 'brunet', 'KL', 'nsNMF', 'ls-nmf']);

type PlanWorker = PlanRequest['workers'][number];

/** Splits a sweep into even batches that each mix its ranks. */
export function planBatches(request: PlanRequest): BatchPlan {
  const workers = request.workers.filter((worker) => servesDevice(worker, request.device));
  const { stored } = request;
  const runs = request.ranks
    .toSorted((a, b) => b - a)
    .flatMap((k) => Array.from({ length: request.runs }, (_, index) => ({ k, run: index + 1 })))
    .filter(({ k, run }) => !(stored?.ranks.includes(k) && run <= stored.runs));
  const width = stackWidth(runs);
  const count = Math.max(
    countForMemory(request, workers, width),
    countForWork(request, workers, width),
  );
  const sharers = countSharers(request, workers, width);
  const batches = deal(runs, Math.min(runs.length, Math.ceil(count / sharers) * sharers));
  return { batches, peakBytes: peakBytes(request, batches) };
}

function stackWidth(runs: readonly PlannedRun[]): number {
  return runs.reduce((sum, { k }) => sum + k, 0);
}

function signatureBytes({ matrix }: PlanRequest): number {
  return 4 * (matrix.rows + matrix.columns);
}

function fixedBytes({ matrix, extraBytes = 0 }: PlanRequest): number {
  const stored =
    matrix.storage === 'dense' ? 4 * matrix.entries : 8 * (matrix.entries + matrix.rows);
  return 2 * stored + extraBytes + PROCESS_BYTES;
}

function countForMemory(
  request: PlanRequest,
  workers: readonly PlanWorker[],
  width: number,
): number {
  const room = workers
    .map((worker) => (worker.hostMemoryBytes - fixedBytes(request)) / FACTOR_COPIES)
    .filter((bytes) => bytes > 0);
  const capacity = Math.floor(Math.min(MAX_FACTOR_BYTES, ...room) / signatureBytes(request));
  if (width <= capacity) return 1;
  // Dealing leaves a batch at most one run above the mean.
  return Math.ceil(width / Math.max(1, capacity - Math.max(...request.ranks)));
}

function countForWork(request: PlanRequest, workers: readonly PlanWorker[], width: number): number {
  const slowest = workers.length > 0 ? Math.min(...workers.map(flopsOf)) : CORE_FLOPS;
  const count = Math.ceil((width * signatureWork(request)) / slowest / TARGET_SECONDS);
  return Math.max(1, Math.min(count, Math.floor(width / MIN_STACK_WIDTH)));
}

/** How many workers the sweep has enough work for. */
function countSharers(request: PlanRequest, workers: readonly PlanWorker[], width: number): number {
  const fastest = Math.max(CORE_FLOPS, ...workers.map(flopsOf));
  const seconds = (width * signatureWork(request)) / fastest;
  return Math.max(1, Math.min(workers.length, Math.floor(seconds / MIN_SECONDS)));
}

function flopsOf(worker: PlanWorker): number {
  return worker.device === 'cuda' ? GPU_FLOPS : CORE_FLOPS * worker.threads;
}

/** Floating-point operations that one signature of one run costs, at the speed of a dense product. */
function signatureWork(request: PlanRequest): number {
  const { matrix, algorithm } = request;
  const sparsePenalty = matrix.storage === 'sparse' ? 4 : 1;
  const products = FITTING_ALGORITHMS.has(algorithm) ? 4 : 2;
  return expectedPasses(request) * products * 2 * matrix.entries * sparsePenalty;
}

function expectedPasses({ algorithm, matrix, maxIterations, stopRule }: PlanRequest): number {
  if (stopRule === 'iterations') return maxIterations;
  // On a large V most iterations of hals run on the sketch, at little cost.
  const halsPasses = matrix.entries >= 1e6 ? 20 : 100;
  return Math.min(maxIterations, algorithm === 'hals' ? halsPasses : 600);
}

/** Deals runs of falling rank back and forth, so that every batch gets the same mix. */
function deal(runs: readonly PlannedRun[], count: number): PlannedRun[][] {
  const batches = Array.from({ length: count }, (): PlannedRun[] => []);
  runs.forEach((run, index) => {
    const step = index % (2 * count);
    batches[step < count ? step : 2 * count - 1 - step]?.push(run);
  });
  return batches.map((batch) => batch.sort((a, b) => a.k - b.k || a.run - b.run));
}

function peakBytes(request: PlanRequest, batches: readonly PlannedRun[][]): number {
  const widest = batches.reduce((most, batch) => Math.max(most, stackWidth(batch)), 0);
  const solving = FACTOR_COPIES * widest * signatureBytes(request);
  const pooled = Math.min(MAX_POOLED_SIGNATURES, Math.max(...request.ranks) * request.runs);
  const analysing = 4 * pooled * request.matrix.rows + 16 * pooled ** 2;
  return fixedBytes(request) + Math.max(solving, analysing);
}
