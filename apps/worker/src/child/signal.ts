import { drawIndices, measureSignal, type Signal, seededRandom } from '@ranksweep/analysis';
import { joinRows, type NumericMatrix, selectColumns, selectRows } from '@ranksweep/matrix';
import type { ExperimentRecord, Store, SweepRecord } from '@ranksweep/store';
import type { Tools } from './tools.js';

/** Of a larger V, a seeded part of its longer side is measured. That bounds time and memory. */
const MOST_ENTRIES = 2_500_000;

async function readPart(store: Store, experiment: ExperimentRecord): Promise<NumericMatrix> {
  const { rows, columns, storage, nonZeros } = experiment;
  const share = MOST_ENTRIES / (storage === 'dense' ? rows * columns : nonZeros);
  if (share >= 1) return store.experiments.readMatrix(experiment);
  const longer = Math.max(rows, columns);
  const drawn = drawIndices(longer, Math.ceil(share * longer), seededRandom('signal'));
  const parts: NumericMatrix[] = [];
  let first = 0;
  for await (const block of store.experiments.readRowBlocks(experiment)) {
    const within = (): Int32Array =>
      drawn.map((row) => row - first).filter((row) => row >= 0 && row < block.rows);
    parts.push(rows >= columns ? selectRows(block, within()) : selectColumns(block, drawn));
    first += block.rows;
  }
  return joinRows(parts as [NumericMatrix]);
}

/** Null where there is no rank to choose, or where V has missing values. */
export async function signalOf(
  { store, solver }: Tools,
  { experimentId, spec }: SweepRecord,
): Promise<Signal | null> {
  if (spec.ranks.length === 1) return null;
  const experiment = await store.experiments.get(experimentId);
  if (experiment.missing > 0) return null;
  return measureSignal(await readPart(store, experiment), spec.kMax, solver.decompose);
}
