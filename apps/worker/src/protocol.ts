import type { RankStats } from '@ranksweep/contract';
import type { DeviceInfo, SolverOptions } from '@ranksweep/solver';
import type { SweepRecord } from '@ranksweep/store';

/** The solver process's one argument. */
export interface ChildOptions {
  /** The store's location. The child reads and writes the arrays, so none crosses the channel. */
  readonly data: string;
  readonly solver: SolverOptions;
}

/** A rank's row of OptKStats, with the counts that the sweep's warnings are made of. */
export interface RankAnalysis {
  readonly statistics: RankStats;
  readonly runs: number;
  readonly failed: number;
  readonly unconverged: number;
  /** The runs behind the stability statistics. */
  readonly pooled: number;
}

export type Task =
  | { readonly kind: 'solve'; readonly sweep: SweepRecord; readonly batch: number }
  | { readonly kind: 'analyse'; readonly sweep: SweepRecord; readonly ranks: readonly number[] };

export type ParentMessage = Task | { readonly kind: 'abort' };

export type ChildMessage =
  | { readonly kind: 'ready'; readonly info: DeviceInfo }
  | { readonly kind: 'progress'; readonly finishedRuns: number }
  /** The ranks that the task has analysed: for `solve`, all of a one-batch sweep, or none. */
  | { readonly kind: 'done'; readonly ranks: RankAnalysis[] }
  | {
      readonly kind: 'failed';
      readonly code: string;
      readonly message: string;
      readonly stack: string | undefined;
    };
