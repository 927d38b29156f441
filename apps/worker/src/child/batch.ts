import type { FitSpec } from '@ranksweep/contract';
import type { FitOptions, FitRequest, LoadedMatrix, RunKey } from '@ranksweep/solver';
import type { RunRecord, StackedFactors, SweepRecord } from '@ranksweep/store';
import { allEnded } from '../all-ended.js';
import type { RankAnalysis } from '../protocol.js';
import { freeDeadArrays } from './memory.js';
import { analyseHeldRanks } from './ranks.js';
import type { Tools } from './tools.js';

interface Solved extends StackedFactors {
  readonly runs: readonly Omit<RunRecord, 'device' | 'deviceName'>[];
}

function fitRequest(spec: FitSpec, runs: readonly RunKey[], start?: StackedFactors): FitRequest {
  const { algorithm, params, stop, maxIterations, seed } = spec;
  return { algorithm, params, stop, maxIterations, seed, runs, ...(start && { start }) };
}

async function evaluate(
  matrix: LoadedMatrix,
  keys: readonly RunKey[],
  given: StackedFactors | undefined,
): Promise<Solved> {
  if (!given) throw new Error('An import has no stored factors');
  const errors = await matrix.frobErrors(
    keys.map(({ k }) => k),
    given,
  );
  const runs = keys.map(({ k, run }, index) => {
    const frobError = errors[index] ?? Number.NaN;
    const result = Number.isFinite(frobError)
      ? ({ stopReason: 'imported', frobError } as const)
      : ({ stopReason: 'nonFinite', frobError: null } as const);
    return { k, run, iterations: null, objective: null, seconds: null, ...result };
  });
  return { ...given, runs };
}

/**
 * Fits a batch, or evaluates an imported one, and stores it. A sweep's only batch is also analysed,
 * from memory and while it is being written.
 */
export async function solveBatch(
  tools: Tools,
  sweep: SweepRecord,
  batch: number,
  options: Required<FitOptions>,
): Promise<RankAnalysis[]> {
  const { store, solver } = tools;
  const { spec } = sweep;
  freeDeadArrays();
  const [matrix, plan, given] = await allEnded([
    tools.matrix.of(sweep.experimentId),
    store.sweeps.readPlan(sweep),
    store.sweeps.readGiven(sweep),
  ]);
  const keys = plan[batch];
  if (!keys) throw new RangeError(`The sweep has no batch ${batch}`);
  const solved: Solved =
    spec.algorithm === 'imported'
      ? await evaluate(matrix, keys, given)
      : await matrix.fit(fitRequest(spec, keys, given), options);
  options.signal.throwIfAborted();

  const { device, name: deviceName } = solver.info;
  const runs = solved.runs.map((run) => ({ ...run, device, deviceName }));
  const [won, ranks] = await allEnded([
    store.runs.writeBatch(sweep, batch, runs, spec.algorithm === 'imported' ? 'given' : solved),
    sweep.batches === 1 ? analyseHeldRanks(solver, sweep, runs, solved.w, options.signal) : [],
  ]);
  // Another attempt's runs were stored first, and another device may have given other bits.
  return won ? ranks : [];
}
