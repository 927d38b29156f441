import type {
  Experiment,
  FitSpec,
  ImportSpec,
  OptK,
  RankStats,
  Run,
  SweepError,
  Warning,
} from '@ranksweep/contract';
import type { NpyType, Place } from '@ranksweep/matrix';

/** What a manifest records of one .npy file. */
export interface ArrayFile<Type extends NpyType> {
  readonly key: string;
  readonly type: Type;
  readonly shape: readonly number[];
  readonly headerBytes: number;
  readonly headerCrc32: number;
  /** The values are checked block by block, so that a part can be read alone. */
  readonly blockBytes: number;
  readonly blockCrc32: readonly number[];
}

export interface MatrixFiles {
  readonly values: ArrayFile<'float32'>;
  readonly sparse?: {
    readonly rowStarts: ArrayFile<'int64'>;
    readonly columnIndices: ArrayFile<'int32'>;
  };
}

export interface ExperimentRecord extends Experiment {
  readonly firstNegatives: readonly Place[];
  readonly firstMissing: readonly Place[];
  readonly files: MatrixFiles;
}

export type Factor = 'w' | 'h';

/** Runs one after another, each signature contiguous: `w` is Σk × rows, `h` is Σk × columns. */
export type StackedFactors = Readonly<Record<Factor, Float32Array>>;
export type FactorFiles = Readonly<Record<Factor, ArrayFile<'float32'>>>;

export interface RunKey {
  readonly k: number;
  readonly run: number;
}

/** The runs of each batch. Batches count from 0. */
export type Plan = readonly (readonly RunKey[])[];

export interface NewSweep {
  readonly experiment: ExperimentRecord;
  readonly spec: FitSpec | ImportSpec;
  readonly plan: Plan;
  readonly warnings: readonly Warning[];
  /** The given start, or the runs of an import in the order of its one batch. */
  readonly given?: StackedFactors | undefined;
}

/** A sweep as it was accepted. It never changes. */
export interface SweepRecord {
  readonly id: string;
  readonly experimentId: string;
  /** Of V. */
  readonly rows: number;
  readonly columns: number;
  readonly spec: FitSpec | ImportSpec;
  readonly batches: number;
  readonly totalRuns: number;
  /** Those known at submission. */
  readonly warnings: readonly Warning[];
  readonly createdAt: string;
  readonly given?: FactorFiles;
}

export type RunRecord = Omit<Run, 'best' | 'converged'>;

export interface StoredRun extends RunRecord {
  /** Where `readFactor` finds it. */
  readonly files: FactorFiles;
  readonly firstSignature: number;
}

export interface SweepStatistics {
  readonly ranks: readonly RankStats[];
  readonly recommendation: Omit<OptK, 'k'>;
}

export type SweepEnding =
  | {
      readonly status: 'succeeded';
      readonly statistics: SweepStatistics;
      /** Shown after those of the submission. */
      readonly warnings: readonly Warning[];
    }
  | { readonly status: 'failed'; readonly error: SweepError }
  | { readonly status: 'cancelled' };

export type Outcome = SweepEnding & { readonly finishedAt: string; readonly doneRuns: number };

export interface PageRequest {
  readonly limit: number;
  /** The `nextCursor` of the page before. */
  readonly cursor?: string | undefined;
}
