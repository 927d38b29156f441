import { commonestClasses, type FeatureStats, featureStats, scoreCalls } from '@ranksweep/analysis';
import type { Classification, ClassifyRequest } from '@ranksweep/contract';
import { cross } from 'd3-array';
import { readAxis } from '../results/axes.js';
import { classesOf, strongestSignatures } from '../results/classes.js';
import { matchNames } from '../results/matching.js';
import { lossOf, readModel } from '../results/model.js';
import { openRank, pickRun, type RankAddress, readFactor } from '../results/runs.js';
import { signatureId } from '../results/signature-ids.js';
import type { TaskContext } from './context.js';
import { projectShared, readNewSamples } from './projection.js';

const ODDS_VAR = [1, 0.1, 0.01];
const DELTA_CENTERS = [0, 0.5, 0.7];

function specificRows({ rows, cluster, w: { k } }: FeatureStats): number[] {
  return Array.from({ length: rows }, (_, row) => row).filter(
    (row) => cluster.subarray(row * k, (row + 1) * k).reduce((sum, digit) => sum + digit, 0) === 1,
  );
}

export async function classifySamples(
  context: TaskContext,
  { address, request }: { address: RankAddress; request: ClassifyRequest },
): Promise<Classification> {
  const { store } = context;
  const rank = await openRank(context, address);
  const { sweep, k } = rank;
  const run = pickRun(rank, request.run);
  const experiment = await store.experiments.get(request.experimentId ?? sweep.experimentId);
  const data = await readNewSamples(context, {
    sweep,
    run,
    experiment,
    applySteps: request.applySteps,
  });
  const fitted = classesOf(await readAxis(context, sweep.experimentId, 'samples'), request.class);
  const isLabelled = data.samples.annotations.some(({ name }) => name === request.class);
  const truth = isLabelled ? classesOf(data.samples, request.class) : { labels: [], levels: [] };
  const classes = [...new Set([...fitted.levels, ...truth.levels])];
  const model = await readModel(store, sweep, run);
  const signatureClasses = commonestClasses(
    strongestSignatures({ k, values: model.h }),
    fitted.labels,
    k,
  );

  const features = await readAxis(context, sweep.experimentId, 'features');
  const { places } = matchNames(features, data.features);
  const stats = featureStats(await readFactor(context, sweep, run, 'w'));
  const specific = specificRows(stats).filter((row) => (places[row] as number) >= 0);
  // The whole model says how well the features match, and refuses samples that share none.
  const warnings = [
    ...data.warnings,
    ...projectShared(model, features, lossOf(sweep), data).warnings,
  ];
  const grid = cross(request.oddsVar ?? ODDS_VAR, request.deltaCenters ?? DELTA_CENTERS).map(
    ([oddsVar, deltaCenters]) => {
      const among = specific.filter(
        (row) =>
          (stats.oddsVar[row] as number) <= oddsVar &&
          (stats.deltaCenters[row] as number) >= deltaCenters,
      );
      const calls =
        among.length === 0
          ? data.samples.names.map(() => -1)
          : [...strongestSignatures(projectShared(model, features, lossOf(sweep), data, among).h)];
      const scores = scoreCalls(
        truth.labels,
        calls.map((a) => signatureClasses[a] ?? null),
        classes,
      );
      return {
        oddsVar,
        deltaCenters,
        features: among.length,
        calls: calls.map((a) => (a < 0 ? null : signatureId(a))),
        ...scores,
      };
    },
  );
  if (!isLabelled)
    warnings.push({
      code: 'no-classes',
      message: `The new samples have no annotation ${JSON.stringify(request.class)}, so their calls are not scored.`,
    });
  if (grid.some((cell) => cell.features === 0))
    warnings.push({
      code: 'no-features',
      message: 'Some thresholds leave no feature, and so make no call.',
    });
  return { samples: data.samples.names, classes, signatureClasses, grid, warnings };
}
