import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { NumericMatrix } from '@ranksweep/matrix';
import { binaryPath } from './paths.js';
import type {
  Decomposition,
  FitRequest,
  GpuSurvey,
  InstructionSet,
  LoadOptions,
  ProductShape,
  RunKey,
  RunReport,
} from './types.js';

declare const handle: unique symbol;
export type SessionHandle = { readonly [handle]: 'session' };
export type MatrixHandle = { readonly [handle]: 'matrix' };
export type MonitorHandle = { readonly [handle]: 'monitor' };

export interface NativeOptions {
  readonly threads: number;
  /** Empty for the widest. */
  readonly instructionSet: InstructionSet | '';
  readonly gpu: number;
  readonly cublas: boolean;
}

export interface NativeReport extends Pick<RunReport, 'iterations' | 'stopReason'> {
  readonly objective: number;
  readonly frobError: number;
  /** Iterations and objectives, in turn. */
  readonly track: Float64Array;
}

/** What a request says of one factor. The penalty is that of native/core/run_grams.h. */
export interface NativeSide {
  readonly l1: number;
  readonly l2: number;
  readonly cross: number;
  readonly given: Float32Array | undefined;
  readonly fixed: Float32Array | undefined;
  readonly fixedTerms: number;
}

export interface NativeRequest
  extends Pick<FitRequest, 'algorithm' | 'stop' | 'maxIterations' | 'seed' | 'runs'> {
  readonly start: string;
  readonly sketch: boolean;
  readonly smoothing: number;
  readonly trackInterval: number;
  readonly w: NativeSide;
  readonly h: NativeSide;
}

/** What native/binding/addon.cc exports from both binaries. */
export interface Addon {
  open(options: NativeOptions): {
    session: SessionHandle;
    name: string;
    memoryBytes: number;
    cublas: boolean;
  };
  load(session: SessionHandle, matrix: NumericMatrix & LoadOptions): Promise<MatrixHandle>;
  release(matrix: MatrixHandle): void;
  freeBuffer(buffer: ArrayBuffer): void;
  createMonitor(): MonitorHandle;
  cancel(monitor: MonitorHandle): void;
  finishedRuns(monitor: MonitorHandle): number;
  fit(
    matrix: MatrixHandle,
    request: NativeRequest,
    w: Float32Array,
    h: Float32Array,
    monitor: MonitorHandle,
  ): Promise<NativeReport[]>;
  evaluate(
    matrix: MatrixHandle,
    runs: readonly RunKey[],
    w: Float32Array,
    h: Float32Array,
  ): Promise<NativeReport[]>;
  gram(
    session: SessionHandle,
    vectors: Float32Array,
    shape: { count: number; length: number },
  ): Promise<Float64Array>;
  decompose(
    session: SessionHandle,
    matrix: NumericMatrix,
    request: Decomposition & { count: number; width: number; powerIterations: number },
  ): Promise<void>;
  productRate(session: SessionHandle, shape: ProductShape): Promise<number>;
  peakCpuRate(session: SessionHandle): Promise<number>;
}

interface Addons {
  cpu: Addon & { instructionSets(): InstructionSet[] };
  cuda: Addon & { surveyGpus(): GpuSurvey };
}

export const buildRemedies = {
  cpu: 'Run `npm run build`; it needs a C++17 compiler.',
  cuda: 'Install the CUDA toolkit (12 or 13), put nvcc on PATH, and run `npm run build`.',
} as const;

export function isBuilt(device: keyof Addons): boolean {
  return existsSync(binaryPath(device));
}

export function loadAddon<Device extends keyof Addons>(device: Device): Addons[Device] {
  try {
    return createRequire(import.meta.url)(binaryPath(device)) as Addons[Device];
  } catch (cause) {
    const what = isBuilt(device) ? `does not load (${String(cause)})` : 'is not built';
    throw new Error(`The ${device.toUpperCase()} solver ${what}. ${buildRemedies[device]}`, {
      cause,
    });
  }
}
