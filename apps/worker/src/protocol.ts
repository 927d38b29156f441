import type { RankStatistics, Signal } from '@ranksweep/analysis';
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
  readonly statistics: RankStatistics;
  readonly runs: number;
  readonly failed: number;
  readonly unconverged: number;
  /** The runs behind the stability statistics. */
  readonly pooled: number;
}

/** What a task has found out. A batch gives all of a one-batch sweep, or nothing. */
export interface Findings {
  readonly ranks: readonly RankAnalysis[];
  readonly signal?: Signal | null;
}

export type Task =
  | { readonly kind: 'solve'; readonly sweep: SweepRecord; readonly batch: number }
  | { readonly kind: 'holdOut'; readonly sweep: SweepRecord; readonly fold: number }
  /** `conclude` also measures the signal, and sets aside what `keep: "best"` stores. */
  | {
      readonly kind: 'analyse' | 'conclude';
      readonly sweep: SweepRecord;
      readonly ranks: readonly number[];
    };

export type ProjectTask = Task & { readonly project: string };

export type ParentMessage = ProjectTask | { readonly kind: 'abort' };

export type ChildMessage =
  | { readonly kind: 'ready'; readonly info: DeviceInfo }
  | { readonly kind: 'progress'; readonly finishedRuns: number }
  | { readonly kind: 'done'; readonly findings: Findings }
  | {
      readonly kind: 'failed';
      readonly code: string;
      readonly message: string;
      readonly stack: string | undefined;
    };
