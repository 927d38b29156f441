import { type FittedModel, type Loss, smooth } from '@ranksweep/analysis';
import { ALGORITHMS } from '@ranksweep/contract';
import type { Store, StoredRun, SweepRecord } from '@ranksweep/store';

export function thetaOf({ spec }: SweepRecord): number {
  return spec.params?.theta ?? 0;
}

export function lossOf({ spec }: SweepRecord): Loss {
  return spec.algorithm === 'imported' ? 'squared' : ALGORITHMS[spec.algorithm].loss;
}

/** A run as its fitted values are made of it: for nsNMF, `w` is W·S. */
export async function readModel(
  store: Store,
  sweep: SweepRecord,
  run: StoredRun,
): Promise<FittedModel> {
  const { k } = run;
  const read = (name: 'w' | 'h' | 'offset'): Promise<Float32Array> =>
    store.runs.readFactor(sweep, [run], name);
  const [w, h, offset] = await Promise.all([read('w'), read('h'), read('offset')]);
  const theta = thetaOf(sweep);
  return {
    k,
    w: theta > 0 ? smooth({ k, values: w }, theta).values : w,
    h,
    offset: offset.length > 0 ? offset : undefined,
  };
}
