import { ALGORITHMS } from '@ranksweep/contract';
import type { LoadedMatrix, Solver } from '@ranksweep/solver';
import type { Store, SweepRecord } from '@ranksweep/store';

/** All-zero lines stay where the model does not vanish on them. */
function linesToKeep({ spec }: SweepRecord): { keepEmptyRows: boolean; keepEmptyColumns: boolean } {
  if (spec.algorithm === 'imported') return { keepEmptyRows: true, keepEmptyColumns: true };
  return {
    keepEmptyRows: Boolean(spec.fixed?.w),
    keepEmptyColumns: Boolean(spec.fixed?.h || ALGORITHMS[spec.algorithm].hasOffset),
  };
}

/** The V of the last batch, kept on the device for the next. An experiment's V never changes. */
export class HeldMatrix {
  #held: { readonly key: string; readonly matrix: LoadedMatrix } | undefined;

  constructor(private readonly solver: Solver) {}

  async of({ project, experiments, sweeps }: Store, sweep: SweepRecord): Promise<LoadedMatrix> {
    const lines = linesToKeep(sweep);
    const key = JSON.stringify([project, sweep.experimentId, lines, sweep.weights?.key]);
    if (this.#held?.key === key) return this.#held.matrix;
    this.release();
    const stored = await experiments.readMatrix(await experiments.get(sweep.experimentId));
    const weights = await sweeps.readWeights(sweep);
    const matrix = await this.solver.load(stored, { consume: true, ...lines, weights });
    this.#held = { key, matrix };
    return matrix;
  }

  release(): void {
    this.#held?.matrix.release();
    this.#held = undefined;
  }
}
