import type { Factor } from '@ranksweep/analysis';
import { type DenseMatrix, transposeMatrix, writeH5ad } from '@ranksweep/matrix';
import type { StoredRun, SweepRecord } from '@ranksweep/store';
import type { TaskContext } from './context.js';

interface H5adInput {
  readonly path: string;
  readonly sweep: SweepRecord;
  readonly runs: readonly StoredRun[];
  /** The rank that also goes under the names without a rank. */
  readonly k: number | null;
  readonly record: string;
}

function signaturesAsColumns({ k, values }: Factor): DenseMatrix {
  return transposeMatrix({
    storage: 'dense',
    rows: k,
    columns: values.length / k,
    values,
  }) as DenseMatrix;
}

export async function exportH5ad(
  { store }: TaskContext,
  { path, sweep, runs, k, record }: H5adInput,
): Promise<void> {
  const factors = async (which: 'w' | 'h', name: string): Promise<Record<string, DenseMatrix>> => {
    const named: Record<string, DenseMatrix> = {};
    for (const run of runs) {
      const matrix = signaturesAsColumns({
        k: run.k,
        values: await store.runs.readFactor(sweep, [run], which),
      });
      named[`${name}_k${run.k}`] = matrix;
      if (run.k === k) named[name] = matrix;
    }
    return named;
  };
  await writeH5ad(path, {
    ...(await store.experiments.readLabelled(await store.experiments.get(sweep.experimentId))),
    obsm: await factors('h', 'X_nmf'),
    varm: await factors('w', 'nmf'),
    uns: { ranksweep: record },
  });
}
