import type { FitSpec } from '@ranksweep/contract';
import type { FitOptions, FitRequest, LoadedMatrix, RunKey } from '@ranksweep/solver';
import {
  jobCount,
  type RunRecord,
  type StackedFactors,
  type SweepInputs,
  type SweepRecord,
} from '@ranksweep/store';
import { allEnded } from '../all-ended.js';
import type { Findings } from '../protocol.js';
import { freeDeadArrays } from './memory.js';
import { analyseHeldRanks } from './ranks.js';
import { signalOf } from './signal.js';
import type { Tools } from './tools.js';

interface Solved extends StackedFactors {
  readonly runs: readonly Omit<RunRecord, 'device' | 'deviceName'>[];
}

function fitRequest(
  spec: FitSpec,
  runs: readonly RunKey[],
  { given, fixed }: SweepInputs,
): FitRequest {
  const { params, stop, maxIterations, seed, init, trackInterval } = spec;
  // These two differ from their namesakes in the default stop rule alone.
  const algorithm =
    spec.algorithm === 'KL' ? 'brunet' : spec.algorithm === 'Frobenius' ? 'lee' : spec.algorithm;
  const start = init.method === 'given' ? given : init.method;
  return { algorithm, params, stop, maxIterations, seed, runs, start, fixed, trackInterval };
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
): Promise<Findings> {
  const { store, solver } = tools;
  const { spec } = sweep;
  freeDeadArrays();
  const [matrix, plan, inputs] = await allEnded([
    tools.matrix.of(tools.store, sweep),
    store.sweeps.readPlan(sweep),
    store.sweeps.readInputs(sweep),
  ]);
  const keys = plan[batch];
  if (!keys) throw new RangeError(`The sweep has no batch ${batch}`);
  const solved: Solved =
    spec.algorithm === 'imported'
      ? await evaluate(matrix, keys, inputs.given)
      : await matrix.fit(fitRequest(spec, keys, inputs), options);
  options.signal.throwIfAborted();

  const { device, name: deviceName } = solver.info;
  const runs = solved.runs.map((run) => ({ ...run, device, deviceName }));
  const concludes = jobCount(sweep) === 1 && spec.keep !== 'best';
  const [won, signal, ranks] = await allEnded([
    store.runs.writeBatch(sweep, batch, runs, spec.algorithm === 'imported' ? 'given' : solved),
    concludes ? signalOf(tools, sweep) : null,
    concludes ? analyseHeldRanks(solver, sweep, runs, solved.w, options.signal) : [],
  ]);
  // Another attempt's runs were stored first, and another device may have given other bits.
  return { ranks: won ? ranks : [], signal };
}
