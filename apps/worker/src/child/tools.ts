import type { Solver } from '@ranksweep/solver';
import type { Store } from '@ranksweep/store';
import type { HeldMatrix } from './held-matrix.js';

/** What the tasks of a solver process share. */
export interface Tools {
  readonly store: Store;
  readonly solver: Solver;
  readonly matrix: HeldMatrix;
}
