import { loadMatrix } from './loaded-matrix.js';
import { loadAddon } from './native.js';
import { Session } from './session.js';
import type { InstructionSet, ProductRate, ProductShape, Solver, SolverOptions } from './types.js';

const OVERSAMPLING = 12;
const POWER_ITERATIONS = 3;

export function openSolver(options: SolverOptions): Solver {
  const session = new Session(options);
  return {
    info: session.info,
    load: (matrix, loadOptions) => loadMatrix(session, matrix, loadOptions),
    gram: (vectors, count) =>
      session.inTurn(() =>
        session.addon.gram(session.handle, vectors, { count, length: vectors.length / count }),
      ),
    async decompose(matrix, count) {
      const result = {
        values: new Float32Array(count),
        left: new Float32Array(count * matrix.rows),
        right: new Float32Array(count * matrix.columns),
      };
      const width = 16 * Math.ceil((count + OVERSAMPLING) / 16);
      const request = { ...result, count, width, powerIterations: POWER_ITERATIONS };
      await session.inTurn(() => session.addon.decompose(session.handle, matrix, request));
      return result;
    },
  };
}

/** Those that this processor can run, the widest first. */
export function instructionSets(): InstructionSet[] {
  return loadAddon('cpu').instructionSets();
}

/** Times the two stacked products on a random dense matrix. */
export async function measureProducts(
  options: SolverOptions,
  shape: ProductShape,
): Promise<ProductRate> {
  const { addon, handle } = new Session(options);
  return {
    gflops: await addon.productRate(handle, shape),
    peakGflops: options.device === 'cpu' ? await addon.peakCpuRate(handle) : null,
  };
}
