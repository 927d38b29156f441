import {
  type Factor,
  type FittedModel,
  finiteOrNull,
  joinSignatures,
  type Loss,
  project,
  signaturesOf,
  totalMagnitude,
} from '@ranksweep/analysis';
import { type Projection, ServiceError, type Warning } from '@ranksweep/contract';
import {
  type Axis,
  type Labelled,
  listed,
  type NumericMatrix,
  replay,
  selectRows,
} from '@ranksweep/matrix';
import type { ExperimentRecord, StoredRun, SweepRecord } from '@ranksweep/store';
import { matchNames } from '../results/matching.js';
import { lossOf, readModel } from '../results/model.js';
import type { TaskContext } from './context.js';
import { within } from './refusals.js';

/** With less of a signature's weight than this, its exposures rest on little. */
const LOW_SHARE = 0.5;

export interface Projected extends Pick<Projection, 'overlap' | 'warnings'> {
  readonly h: Factor;
}

interface Samples {
  readonly matrix: NumericMatrix;
  readonly features: Axis;
}

/** Fits the samples on the model's features that they have, of those in `among` where given. */
export function projectShared(
  model: FittedModel,
  features: Axis,
  loss: Loss,
  samples: Samples,
  among?: ArrayLike<number>,
): Projected {
  const { places, byPosition } = matchNames(features, samples.features);
  const wanted = among ? Int32Array.from(among) : Int32Array.from(places.keys());
  const shared = wanted.filter((row) => (places[row] as number) >= 0);
  if (shared.length === 0) {
    throw new ServiceError(
      'no_shared_features',
      `The new samples have none of the model's features. The model has ${listed(features.names)}, and they have ${listed(samples.features.names)}. Upload them with the same kind of names.`,
      { place: { field: 'experimentId' } },
    );
  }
  const pick = (values: Float32Array, rows: Int32Array): Float32Array =>
    Float32Array.from(rows, (row) => values[row] as number);
  const whole = signaturesOf({ k: model.k, values: model.w });
  const parts = whole.map((signature) => pick(signature, shared));
  const signatureShares = whole.map((signature, a) =>
    finiteOrNull(
      totalMagnitude(parts[a] as Float32Array) / totalMagnitude(pick(signature, wanted)),
    ),
  );
  const warnings: Warning[] = [];
  if (byPosition)
    warnings.push({
      code: 'matched-by-position',
      message: 'One side has no feature names, so features were matched by position.',
    });
  if (shared.length < wanted.length) {
    const isLow = signatureShares.some((share) => share !== null && share < LOW_SHARE);
    const message = `The new samples have ${shared.length} of the model's ${wanted.length} features${isLow ? ', which hold under half of a signature' : ''}.`;
    warnings.push({ code: isLow ? 'low-overlap' : 'features-absent', message });
  }
  const matrix = selectRows(
    samples.matrix,
    shared.map((row) => places[row] as number),
  );
  if (loss === 'kl' && matrix.values.some((value) => value < 0)) {
    throw new ServiceError(
      'negative_values',
      'The new samples have negative values, which a Kullback-Leibler fit cannot take. Clip them with derive.',
      { place: { field: 'experimentId' } },
    );
  }
  return {
    h: project(matrix, joinSignatures(parts), loss, model.offset && pick(model.offset, shared)),
    overlap: {
      shared: shared.length,
      model: wanted.length,
      experiment: samples.features.names.length,
      signatureShares,
    },
    warnings,
  };
}

interface ProjectionInput {
  readonly sweep: SweepRecord;
  readonly run: StoredRun;
  readonly experiment: ExperimentRecord;
  readonly applySteps?: boolean | undefined;
}

/** The new samples, on request treated as those of the sweep were. */
export async function readNewSamples(
  { store: { experiments } }: TaskContext,
  { sweep, experiment, applySteps }: ProjectionInput,
): Promise<Labelled & { warnings: Warning[] }> {
  const data = await experiments.readLabelled(experiment);
  const fitted = await experiments.get(sweep.experimentId);
  if (applySteps) {
    const recipe = await experiments.readRecipe(fitted);
    return { ...(await within('steps', () => replay(data, recipe), 'apply')), warnings: [] };
  }
  const isForgotten = applySteps === undefined && fitted.origin?.steps && !experiment.origin?.steps;
  const message =
    "The sweep's experiment was derived, and the new samples were not. Set applySteps to treat them alike.";
  return { ...data, warnings: isForgotten ? [{ code: 'steps-not-applied', message }] : [] };
}

export async function projectSamples(
  context: TaskContext,
  input: ProjectionInput,
): Promise<Projected & { names: readonly string[] }> {
  const { store } = context;
  const { sweep, run } = input;
  const data = await readNewSamples(context, input);
  const features = await store.experiments.readAxis(sweep.experimentId, 'features');
  const projected = projectShared(
    await readModel(store, sweep, run),
    features,
    lossOf(sweep),
    data,
  );
  return {
    ...projected,
    names: data.samples.names,
    warnings: [...data.warnings, ...projected.warnings],
  };
}
