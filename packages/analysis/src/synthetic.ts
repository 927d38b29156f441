import {
  randomBeta,
  randomBinomial,
  randomExponential,
  randomGamma,
  randomLogNormal,
  randomNormal,
  randomPoisson,
  randomUniform,
} from 'd3-random';
import { fittedRows } from './factors.js';
import type { Random } from './random.js';
import type { FittedModel } from './types.js';

type Parameters = Readonly<
  Record<
    | 'min'
    | 'max'
    | 'mean'
    | 'sd'
    | 'rate'
    | 'shape'
    | 'scale'
    | 'size'
    | 'probability'
    | 'alpha'
    | 'beta',
    number
  >
>;

const SAMPLERS = {
  uniform: (random, { min, max }) => randomUniform.source(random)(min, max),
  normal: (random, { mean, sd }) => randomNormal.source(random)(mean, sd),
  lognormal: (random, { mean, sd }) => randomLogNormal.source(random)(mean, sd),
  exponential: (random, { rate }) => randomExponential.source(random)(rate),
  gamma: (random, { shape, scale }) => randomGamma.source(random)(shape, scale),
  beta: (random, { alpha, beta }) => randomBeta.source(random)(alpha, beta),
  poisson: (random, { mean }) => randomPoisson.source(random)(mean),
  binomial: (random, { size, probability }) => randomBinomial.source(random)(size, probability),
  'negative-binomial': (random, { mean, size }) => {
    const [rate, poisson] = [
      randomGamma.source(random)(size, mean / size),
      randomPoisson.source(random),
    ];
    return () => poisson(rate())();
  },
} satisfies Record<string, (random: Random, parameters: Parameters) => Random>;

/** Each parameter that its distribution takes is set. */
export interface Distribution extends Partial<Parameters> {
  readonly name: keyof typeof SAMPLERS;
}

/** Adds a draw to each value, in place. */
export function addNoise(values: Float32Array, distribution: Distribution, random: Random): void {
  const draw = SAMPLERS[distribution.name](random, distribution as Parameters);
  for (let at = 0; at < values.length; at++) (values[at] as number) += draw();
}

/** Sizes of `groups` groups that take `total` members at random, at least one each. */
export function randomSizes(total: number, groups: number, random: Random): number[] {
  const sizes: number[] = Array(groups).fill(1);
  for (let member = groups; member < total; member++)
    (sizes[Math.floor(random() * groups)] as number)++;
  return sizes;
}

export interface BlockModel extends FittedModel {
  readonly values: Float32Array;
  /** From 0. */
  readonly featureClasses: readonly number[];
  readonly sampleClasses: readonly number[];
}

/** R NMF's syntheticNMF: a block of features and a block of samples for each class. */
export function blockModel(
  request: { rows: number; classSizes: readonly number[]; offsetSd: number; noiseSd: number },
  random: Random,
): BlockModel {
  const { rows, classSizes, offsetSd, noiseSd } = request;
  const k = classSizes.length;
  const spread = (sizes: readonly number[]): number[] =>
    sizes.flatMap((size, a) => Array<number>(size).fill(a));
  const sampleClasses = spread(classSizes);
  const featureClasses = spread(randomSizes(rows, k, random));
  const normal = randomNormal.source(random)();
  const w = new Float32Array(k * rows);
  const h = new Float32Array(k * sampleClasses.length);
  for (const [row, a] of featureClasses.entries()) w[a * rows + row] = Math.abs(1 + normal());
  for (const [column, a] of sampleClasses.entries()) h[a * sampleClasses.length + column] = 1;
  const offset =
    offsetSd > 0 ? new Float32Array(rows).map(() => Math.abs(offsetSd * normal())) : undefined;
  const model = { k, w, h, offset };
  const values = fittedRows(model, 0, rows);
  for (let at = 0; at < values.length && noiseSd > 0; at++) {
    values[at] = Math.max(0, (values[at] as number) + noiseSd * normal());
  }
  return { ...model, values, featureClasses, sampleClasses };
}
