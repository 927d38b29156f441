import { sampleClusters } from '@ranksweep/analysis';
import { bestRuns, type Store, type SweepRecord } from '@ranksweep/store';

/** Sets aside each rank's best run, and all that the consensus needs of the others. */
export async function keepBest(store: Store, sweep: SweepRecord): Promise<void> {
  const runs = await store.runs.list(sweep);
  const labels = new Int32Array(runs.length * sweep.columns);
  for (const [index, run] of runs.entries()) {
    const values = await store.runs.readFactor(sweep, [run], 'h');
    labels.set(sampleClusters({ k: run.k, values }), index * sweep.columns);
  }
  await store.runs.keepOnly(sweep, bestRuns(sweep, runs), labels);
}
