import { addNoise, blockModel, fittedRows, randomSizes, seededRandom } from '@ranksweep/analysis';
import type { Distribution, SyntheticRequest } from '@ranksweep/contract';
import { type AnnotationColumn, matrixFromValues, type RawMatrix } from '@ranksweep/matrix';
import type { ExperimentRecord, StackedFactors, StoredRun, SweepRecord } from '@ranksweep/store';
import { readModel } from '../results/model.js';
import { signatureId } from '../results/signature-ids.js';
import type { TaskContext } from './context.js';
import { within } from './refusals.js';

export interface SyntheticInput {
  readonly id: string;
  /** With every default filled in. */
  readonly request: SyntheticRequest & {
    readonly seed: number;
    readonly rows: number;
    readonly columns: number;
  };
  readonly fit?: { readonly sweep: SweepRecord; readonly run: StoredRun };
}

function namesOf(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

function classColumn(classes: readonly number[]): AnnotationColumn {
  return { name: 'class', type: 'category', values: classes.map(signatureId) };
}

async function generate(
  { store }: TaskContext,
  { request, fit }: SyntheticInput,
): Promise<RawMatrix & { truth?: StackedFactors }> {
  const { rows, columns, seed, k = 1, noiseSd = 0, offsetSd = 0 } = request;
  const random = seededRandom('synthetic', seed);
  const dense = (values: Float32Array): RawMatrix['matrix'] => ({
    storage: 'dense',
    rows,
    columns,
    values,
  });
  const [features, samples] = [
    { names: namesOf('feature', rows) },
    { names: namesOf('sample', columns) },
  ];
  if (request.kind === 'nmf') {
    const classSizes = request.classSizes ?? randomSizes(columns, k, random);
    const model = blockModel({ rows, classSizes, noiseSd, offsetSd }, random);
    const offsets: AnnotationColumn[] = model.offset
      ? [{ name: 'offset', type: 'number', values: [...model.offset] }]
      : [];
    return {
      matrix: dense(model.values),
      rows: { ...features, annotations: [classColumn(model.featureClasses), ...offsets] },
      columns: { ...samples, annotations: [classColumn(model.sampleClasses)] },
      truth: { w: model.w, h: model.h },
    };
  }
  const model = fit && (await readModel(store, fit.sweep, fit.run));
  const values = model ? fittedRows(model, 0, rows) : new Float32Array(rows * columns);
  addNoise(values, request.distribution as Distribution, random);
  if (!fit || !model) return { matrix: dense(values), rows: features, columns: samples };
  return {
    matrix: dense(values),
    rows: await store.experiments.readAxis(fit.sweep.experimentId, 'features'),
    columns: await store.experiments.readAxis(fit.sweep.experimentId, 'samples'),
    truth: { w: model.w, h: model.h },
  };
}

export async function createSynthetic(
  context: TaskContext,
  input: SyntheticInput,
): Promise<ExperimentRecord> {
  const { truth, ...raw } = await generate(context, input);
  const loaded = await within('matrix', () => matrixFromValues(raw, { limits: context.limits }));
  const { id, request } = input;
  return context.store.experiments.create(request.name ?? 'Synthetic', loaded, id, {
    origin: { synthetic: request },
    truth,
  });
}
