import type { NumericMatrix } from '@ranksweep/matrix';

export type Algorithm =
  | 'hals'
  | 'poisson'
  | 'mu'
  | 'brunet'
  | 'lee'
  | 'offset'
  | 'sparse'
  | 'affine'
  | 'nsNMF'
  | 'pe-nmf'
  | 'ls-nmf'
  | 'snmf/r'
  | 'snmf/l'
  | 'semi'
  | 'convex';
export type InstructionSet = 'avx512' | 'avx2' | 'baseline';

/** An algorithm reads those that docs/methods.md gives it. The sketch is on, and all else 0, unless given. */
export interface AlgorithmParams {
  readonly l1W?: number;
  readonly l1H?: number;
  readonly l2W?: number;
  readonly l2H?: number;
  readonly sketch?: boolean;
  readonly wSparseness?: number;
  readonly hSparseness?: number;
  readonly theta?: number;
  readonly alpha?: number;
  readonly beta?: number;
  readonly eta?: number;
}

export interface StopRule {
  readonly rule: 'gradient' | 'stationary' | 'connectivity' | 'iterations';
  /** Needed by `gradient` and `stationary`. */
  readonly tolerance?: number;
  /** Needed by `connectivity`. */
  readonly checks?: number;
  /** Needed by `connectivity` and `stationary`. */
  readonly interval?: number;
}

/**
 * The factors of one or more runs, one run after another. Each signature is contiguous: `w` is
 * Σk × rows (W transposed) and `h` is Σk × columns.
 */
export interface StackedFactors {
  readonly w: Float32Array;
  readonly h: Float32Array;
}

export interface RunKey {
  readonly k: number;
  /** Counts from 1 within its rank. */
  readonly run: number;
}

export interface FitRequest {
  readonly algorithm: Algorithm;
  readonly params: AlgorithmParams;
  readonly stop: StopRule;
  readonly maxIterations: number;
  /** A non-negative safe integer. */
  readonly seed: number;
  readonly runs: readonly RunKey[];
  /** A method, or one model that every run starts from. Default `random`. */
  readonly start?: 'random' | 'nndsvd' | 'nndsvda' | 'nndsvdar' | StackedFactors | undefined;
  /**
   * The first signatures of W and the last of H, which no step changes. They count towards k. The
   * matrix must have kept its all-zero lines along them.
   */
  readonly fixed?: Partial<StackedFactors> | undefined;
  /** Iterations between two points of each run's `track`. */
  readonly trackInterval?: number | undefined;
}

export interface RunReport extends RunKey {
  readonly iterations: number;
  readonly stopReason: 'converged' | 'maxIterations' | 'nonFinite';
  /** Null for a `nonFinite` run, whose factors are all zero. */
  readonly objective: number | null;
  readonly frobError: number | null;
  /** The run's share of the batch's wall time. */
  readonly seconds: number;
  /** The objective at the start, at each interval and at the end. */
  readonly track?: { readonly iterations: number[]; readonly objectives: number[] };
}

/** Reports and factors in the order of the request, the factors in the stored form. */
export interface FittedRuns extends StackedFactors {
  readonly runs: readonly RunReport[];
  /** Runs × rows, for the algorithms that fit an offset. */
  readonly offset?: Float32Array;
}

export interface FitOptions {
  /** Stops the native work within an iteration; the fit then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called now and then with the number of finished runs. */
  readonly onProgress?: (finishedRuns: number) => void;
}

/** V as the solver holds it, on its device, from one batch to the next. */
export interface LoadedMatrix {
  fit(request: FitRequest, options?: FitOptions): Promise<FittedRuns>;
  /** FrobError of factorizations made elsewhere; `ranks` has one entry a run. It needs both `keepEmpty` options. */
  frobErrors(ranks: readonly number[], factors: StackedFactors): Promise<number[]>;
  release(): void;
}

export interface LoadOptions {
  /** Frees the matrix's arrays once they are copied, which lowers the peak memory. */
  readonly consume?: boolean;
  /** All-zero lines are left out of a fit unless these are set. An offset needs the columns. */
  readonly keepEmptyRows?: boolean;
  readonly keepEmptyColumns?: boolean;
  /** Rows × columns, for `ls-nmf`. */
  readonly weights?: Float32Array | undefined;
}

export interface SolverOptions {
  readonly device: 'cpu' | 'cuda';
  /** Defaults to every core that the process may use. */
  readonly threads?: number;
  /** Defaults to the widest that the processor has. */
  readonly instructionSet?: InstructionSet;
  /** Index among the GPUs that `CUDA_VISIBLE_DEVICES` leaves visible. Defaults to 0. */
  readonly gpu?: number;
  /** False keeps to our own kernels, whose results do not depend on the batch. */
  readonly cublas?: boolean;
}

export interface DeviceInfo {
  readonly device: 'cpu' | 'cuda';
  /** The GPU's model, or the CPU's instruction set. */
  readonly name: string;
  readonly threads: number;
  readonly memoryBytes: number;
  readonly cublas: boolean;
}

/** Singular values, falling, with their vectors one after another. */
export interface Decomposition {
  readonly values: Float32Array;
  readonly left: Float32Array;
  readonly right: Float32Array;
}

/** Work runs off the event loop, one call at a time, in the order of the calls. */
export interface Solver {
  readonly info: DeviceInfo;
  load(matrix: NumericMatrix, options?: LoadOptions): Promise<LoadedMatrix>;
  /** The count × count dot products of contiguous vectors, summed in float64 on the CPU. */
  gram(vectors: Float32Array, count: number): Promise<Float64Array>;
  /** The leading singular triplets by a randomized range finder. Close values come out a little low. */
  decompose(matrix: NumericMatrix, count: number): Promise<Decomposition>;
}

export interface GpuInfo {
  readonly index: number;
  readonly name: string;
  readonly memoryBytes: number;
  readonly computeCapability: string;
}

/** `problem` says why `gpus` is empty. */
export interface GpuSurvey {
  readonly gpus: readonly GpuInfo[];
  readonly problem: { readonly cause: string; readonly remedy: string } | null;
}

/** A dense matrix, and the number of signatures stacked against it. */
export interface ProductShape {
  readonly rows: number;
  readonly columns: number;
  readonly width: number;
}

export interface ProductRate {
  readonly gflops: number;
  /** The rate of bare multiply-adds on the same threads; null on a GPU. */
  readonly peakGflops: number | null;
}
