import { loadMatrix } from './loaded-matrix.js';
import { loadAddon } from './native.js';
import { Session } from './session.js';
import type { InstructionSet, ProductRate, ProductShape, Solver, SolverOptions } from './types.js';

export function openSolver(options: SolverOptions): Solver {
  const session = new Session(options);
  return {
    info: session.info,
    load: (matrix, loadOptions) => loadMatrix(session, matrix, loadOptions),
    gram: (vectors, count) =>
      session.inTurn(() =>
        session.addon.gram(session.handle, vectors, { count, length: vectors.length / count }),
      ),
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
