import type {
  Experiment,
  FitSpec,
  ImportSpec,
  OptK,
  PresetRequest,
  RankStats,
  Run,
  SweepError,
  Warning,
} from '@ranksweep/contract';
import type { FittedStep, NpyType, Place } from '@ranksweep/matrix';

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
  /** The true factors of a synthetic experiment. */
  readonly truth?: FactorFiles;
}

export interface ExperimentExtras extends Pick<Experiment, 'origin' | 'format' | 'inputSha256'> {
  /** `origin.steps`, with what each took from its data. */
  readonly recipe?: readonly FittedStep[] | undefined;
  readonly truth?: StackedFactors | undefined;
}

export type Factor = 'w' | 'h';

/** Runs one after another, each signature contiguous: `w` is Σk × rows, `h` is Σk × columns. */
export interface StackedFactors extends Readonly<Record<Factor, Float32Array>> {
  /** Runs × rows, where the model has one. */
  readonly offset?: Float32Array | undefined;
}

export interface FactorFiles extends Readonly<Record<Factor, ArrayFile<'float32'>>> {
  readonly offset?: ArrayFile<'float32'>;
}

/** The arrays that a sweep's request brings. */
export interface SweepInputs {
  /** The given start, or the runs of an import in the order of its one batch. */
  readonly given?: StackedFactors | undefined;
  /** Either factor may have no term. */
  readonly fixed?: StackedFactors | undefined;
  /** Rows × columns. */
  readonly weights?: Float32Array | undefined;
}

/** One fold's held-out error of each rank that is done. */
export type FoldErrors = readonly { readonly k: number; readonly error: number | null }[];

export interface RunKey {
  readonly k: number;
  readonly run: number;
}

/** The runs of each batch. Batches count from 0. */
export type Plan = readonly (readonly RunKey[])[];

export interface Submission {
  /** Of the HTTP request, for the logs. */
  readonly requestId?: string | undefined;
  /** May hold a secret: never log or serve it. */
  readonly webhookUrl?: string | undefined;
}

export interface NewSweep extends SweepInputs, Submission {
  readonly experiment: ExperimentRecord;
  readonly spec: FitSpec | ImportSpec;
  /** Of the runs that are still to do. */
  readonly plan: Plan;
  readonly warnings: readonly Warning[];
  /** Runs of other sweeps, under their new numbers. The new sweep gets copies. */
  readonly reused?: readonly StoredRun[];
  readonly folds?: readonly FoldErrors[];
}

/** A sweep as it was accepted. It never changes. */
export interface SweepRecord extends Submission {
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
  readonly fixed?: FactorFiles;
  readonly weights?: ArrayFile<'float32'>;
}

export interface RunRecord
  extends Omit<
    Run,
    'best' | 'converged' | 'algorithm' | 'params' | 'start' | 'seed' | 'seedRun' | 'stored'
  > {
  readonly track?: {
    readonly iterations: readonly number[];
    readonly objectives: readonly number[];
  };
  /** Where a merge has made them differ from the sweep's. */
  readonly origin?: Pick<Run, 'start' | 'seed' | 'seedRun'>;
}

/** Where a run lies in its files. */
export interface RunPlace {
  readonly firstSignature: number;
  readonly index: number;
}

export interface StoredRun extends RunRecord, RunPlace {
  /** Undefined where `keep: "best"` dropped them. */
  readonly files: FactorFiles | undefined;
}

type Later<Whole, Field extends keyof Whole> = Omit<Whole, Field> & Partial<Pick<Whole, Field>>;

/** An outcome may lack the optional fields. */
export interface SweepStatistics {
  readonly ranks: readonly Later<Omit<RankStats, 'minusLog10P'>, 'signalRatio' | 'heldOutError'>[];
  readonly recommendation: Later<Omit<OptK, 'k'>, 'stable' | 'atEdge' | 'signalRank'>;
}

export interface Preset extends PresetRequest {
  readonly name: string;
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
