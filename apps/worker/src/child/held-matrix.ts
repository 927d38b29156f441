import type { LoadedMatrix, Solver } from '@ranksweep/solver';
import type { Store } from '@ranksweep/store';

/** The V of the last batch, kept on the device for the next. An experiment's V never changes. */
export class HeldMatrix {
  #held: { readonly experimentId: string; readonly matrix: LoadedMatrix } | undefined;

  constructor(
    private readonly store: Store,
    private readonly solver: Solver,
  ) {}

  async of(experimentId: string): Promise<LoadedMatrix> {
    if (this.#held?.experimentId === experimentId) return this.#held.matrix;
    this.release();
    const { experiments } = this.store;
    const stored = await experiments.readMatrix(await experiments.get(experimentId));
    const matrix = await this.solver.load(stored, { consume: true });
    this.#held = { experimentId, matrix };
    return matrix;
  }

  release(): void {
    this.#held?.matrix.release();
    this.#held = undefined;
  }
}
