import type { NumericMatrix } from '@ranksweep/matrix';
import { hasOffset, toNativeRequest } from './models.js';
import type { MatrixHandle, NativeReport } from './native.js';
import type { Session } from './session.js';
import type {
  FitOptions,
  FitRequest,
  FittedRuns,
  LoadedMatrix,
  LoadOptions,
  RunKey,
  RunReport,
  StackedFactors,
} from './types.js';

const PROGRESS_INTERVAL_MS = 100;
/** Smaller buffers may be Node's shared pool, and are not worth freeing. */
const SMALLEST_FREED_BYTES = 1 << 20;

function toReports(keys: readonly RunKey[], native: NativeReport[], seconds: number): RunReport[] {
  const runs = native.map((report, index) => ({ ...(keys[index] as RunKey), ...report }));
  const work = runs.reduce((sum, run) => sum + run.k * run.iterations, 0);
  return runs.map(({ k, run, iterations, stopReason, objective, frobError, track }) => ({
    k,
    run,
    iterations,
    stopReason,
    objective: stopReason === 'nonFinite' ? null : objective,
    frobError: stopReason === 'nonFinite' ? null : frobError,
    seconds: (seconds * k * iterations) / work,
    ...(track.length > 0 && {
      track: {
        iterations: [...track.filter((_, index) => index % 2 === 0)],
        objectives: [...track.filter((_, index) => index % 2 === 1)],
      },
    }),
  }));
}

/** Takes each run's last signature out of a factor, in place. */
function splitLast(
  values: Float32Array,
  runs: readonly RunKey[],
  length: number,
): { rest: Float32Array; last: Float32Array } {
  const last = new Float32Array(runs.length * length);
  let end = 0;
  for (const [index, { k }] of runs.entries()) {
    const start = end + index * length;
    last.set(values.subarray(start + k * length, start + (k + 1) * length), index * length);
    values.copyWithin(end, start, start + k * length);
    end += k * length;
  }
  return { rest: values.subarray(0, end), last };
}

class NativeMatrix implements LoadedMatrix {
  constructor(
    private readonly session: Session,
    private readonly handle: MatrixHandle,
    private readonly rows: number,
    private readonly columns: number,
  ) {}

  fit(request: FitRequest, options: FitOptions = {}): Promise<FittedRuns> {
    return this.session.inTurn(() => this.fitNow(request, options));
  }

  async frobErrors(ranks: readonly number[], { w, h }: StackedFactors): Promise<number[]> {
    const runs = ranks.map((k) => ({ k, run: 1 }));
    const reports = await this.session.inTurn(() =>
      this.session.addon.evaluate(this.handle, runs, w, h),
    );
    return reports.map((report) => report.frobError);
  }

  release(): void {
    void this.session.inTurn(() => this.session.addon.release(this.handle));
  }

  private async fitNow(request: FitRequest, options: FitOptions): Promise<FittedRuns> {
    const { addon } = this.session;
    const { signal, onProgress } = options;
    signal?.throwIfAborted();
    const native = toNativeRequest(request, { w: this.rows, h: this.columns });
    const width = native.runs.reduce((sum, run) => sum + Math.max(run.k, 0), 0);
    const w = new Float32Array(width * this.rows);
    const h = new Float32Array(width * this.columns);
    const monitor = addon.createMonitor();
    const cancel = (): void => addon.cancel(monitor);
    let reported = 0;
    const timer = setInterval(() => {
      const finished = addon.finishedRuns(monitor);
      if (finished > reported) onProgress?.(finished);
      reported = finished;
    }, PROGRESS_INTERVAL_MS);
    signal?.addEventListener('abort', cancel);
    const started = performance.now();
    try {
      const reports = await addon.fit(this.handle, native, w, h, monitor);
      const runs = toReports(request.runs, reports, (performance.now() - started) / 1000);
      if (!hasOffset(request.algorithm)) return { w, h, runs };
      const { rest, last } = splitLast(w, runs, this.rows);
      return { w: rest, h: splitLast(h, runs, this.columns).rest, offset: last, runs };
    } catch (error) {
      signal?.throwIfAborted();
      throw error;
    } finally {
      clearInterval(timer);
      signal?.removeEventListener('abort', cancel);
    }
  }
}

export async function loadMatrix(
  session: Session,
  matrix: NumericMatrix,
  options: LoadOptions = {},
): Promise<LoadedMatrix> {
  const handle = await session.inTurn(() =>
    session.addon.load(session.handle, { ...matrix, ...options }),
  );
  if (options.consume) {
    const arrays = [matrix.values, ...(matrix.storage === 'sparse' ? [matrix.columnIndices] : [])];
    for (const { buffer } of arrays) {
      if (buffer instanceof ArrayBuffer && buffer.byteLength >= SMALLEST_FREED_BYTES) {
        session.addon.freeBuffer(buffer);
      }
    }
  }
  return new NativeMatrix(session, handle, matrix.rows, matrix.columns);
}
