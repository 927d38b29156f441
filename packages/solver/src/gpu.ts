import type { DenseMatrix, NumericMatrix, SparseMatrix } from '@ranksweep/matrix';
import { buildRemedies, isBuilt, loadAddon } from './native.js';
import { openSolver } from './solver.js';
import type { Algorithm, FitRequest, FittedRuns, GpuSurvey, Solver } from './types.js';

/** Call it in a child process: a broken driver can end the one that loads it. */
export function surveyGpus(): GpuSurvey {
  const unusable = (cause: string): GpuSurvey => ({
    gpus: [],
    problem: { cause, remedy: buildRemedies.cuda },
  });
  if (!isBuilt('cuda')) return unusable('The CUDA solver is not built.');
  try {
    return loadAddon('cuda').surveyGpus();
  } catch (error) {
    const { cause = error } = error as Error;
    return unusable(`The CUDA solver does not load: ${String(cause)}`);
  }
}

const ALGORITHMS: readonly Algorithm[] = ['hals', 'poisson', 'mu', 'brunet', 'nsNMF', 'convex'];
/** With those above, they use every kernel. */
const MASKED_ALGORITHMS: readonly Algorithm[] = ['hals', 'poisson', 'ls-nmf'];
const TOLERANCE = 1e-3;

/** Counts with a third of them zero, in a shape that fills no tile. */
function trialMatrices(): [DenseMatrix, SparseMatrix] {
  const rows = 301;
  const columns = 149;
  const values = Float32Array.from({ length: rows * columns }, (_, entry) => {
    const [row, column] = [Math.floor(entry / columns), entry % columns];
    return Math.max(0, ((row * 7 + column * 3 + row * column) % 11) - 3) * (1 + (row % 4));
  });
  const entries = [...values.keys()].filter((entry) => values[entry] !== 0);
  const starts = BigInt64Array.from({ length: rows + 1 }, (_, row) =>
    BigInt(entries.findLastIndex((entry) => entry < row * columns) + 1),
  );
  return [
    { storage: 'dense', rows, columns, values },
    {
      storage: 'sparse',
      rows,
      columns,
      rowStarts: starts,
      columnIndices: Int32Array.from(entries, (entry) => entry % columns),
      values: values.filter((value) => value !== 0),
    },
  ];
}

async function trialFits(
  solver: Solver,
  matrix: NumericMatrix,
  algorithms: readonly Algorithm[],
): Promise<FittedRuns[]> {
  const loaded = await solver.load(matrix);
  const request: Omit<FitRequest, 'algorithm'> = {
    params: { theta: 0.5, l1H: 0.01 },
    stop: { rule: 'iterations' },
    maxIterations: 4,
    seed: 1,
    runs: [2, 5, 9].map((k) => ({ k, run: 1 })),
  };
  try {
    return await Promise.all(algorithms.map((algorithm) => loaded.fit({ ...request, algorithm })));
  } finally {
    loaded.release();
  }
}

/** The largest difference over the largest expected value; NaN if either holds one. */
function relativeGap(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  let gap = 0;
  let size = 0;
  for (let index = 0; index < expected.length; index++) {
    gap = Math.max(gap, Math.abs(Number(actual[index]) - Number(expected[index])));
    size = Math.max(size, Math.abs(Number(expected[index])));
  }
  return gap / size;
}

function gapBetween(actual: FittedRuns, expected: FittedRuns): number {
  const errors = (fit: FittedRuns): number[] => fit.runs.map((run) => run.frobError ?? Number.NaN);
  return Math.max(
    relativeGap(actual.w, expected.w),
    relativeGap(actual.h, expected.h),
    relativeGap(errors(actual), errors(expected)),
  );
}

/** Rejects unless small fits on `candidate` agree with those on `reference`. */
export async function compareSolvers(candidate: Solver, reference: Solver): Promise<void> {
  const trials = trialMatrices().flatMap((matrix) => {
    const values = matrix.values.map((value, entry) => (entry % 13 === 0 ? Number.NaN : value));
    return [
      { matrix, algorithms: ALGORITHMS },
      { matrix: { ...matrix, values }, algorithms: MASKED_ALGORITHMS },
    ];
  });
  for (const { matrix, algorithms } of trials) {
    const actual = await trialFits(candidate, matrix, algorithms);
    const expected = await trialFits(reference, matrix, algorithms);
    for (const [index, algorithm] of algorithms.entries()) {
      const gap = gapBetween(actual[index] as FittedRuns, expected[index] as FittedRuns);
      if (!(gap <= TOLERANCE)) {
        throw new Error(
          `${algorithm} on a ${matrix.storage} matrix differs by ${gap.toPrecision(2)} between ` +
            `${candidate.info.name} and the CPU; at most ${TOLERANCE} is expected`,
        );
      }
    }
  }
}

/** Compares small fits on a GPU with the CPU's. Call it in a child process. */
export async function testGpu(options: { gpu: number; cublas?: boolean }): Promise<void> {
  await compareSolvers(
    openSolver({ device: 'cuda', threads: 1, ...options }),
    openSolver({ device: 'cpu', threads: 1 }),
  );
}
