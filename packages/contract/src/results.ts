import { z } from 'zod';
import { AlgorithmParams } from './algorithms.js';
import { AnnotationRow, Matrix, pageOf, statistic } from './common.js';

export const Run = z
  .object({
    k: z.int(),
    run: z.int(),
    iterations: z.int().nullable().describe('Null for an imported run.'),
    converged: z.boolean().nullable().describe('Null for an imported run.'),
    stopReason: z.enum(['converged', 'maxIterations', 'nonFinite', 'imported']),
    objective: statistic.describe("The algorithm's own loss."),
    frobError: statistic.describe(
      '‖V − fitted‖ / ‖V‖ over the observed entries. Null for a run that turned non-finite.',
    ),
    seconds: statistic.describe("The run's share of its batch's time."),
    device: z.enum(['cpu', 'cuda']).describe('Where it was fitted or, if imported, evaluated.'),
    deviceName: z.string().describe("The GPU's model, or the CPU's instruction set."),
    best: z.boolean().describe('True for the least FrobError of its rank.'),
    algorithm: z.string(),
    params: AlgorithmParams,
    start: z.string().nullable().describe('Null for an imported run.'),
    seed: z.int().nullable().describe('With `k` and `seedRun`, it gives the start.'),
    seedRun: z.int().nullable().describe("The run's number under its seed, which a merge keeps."),
    stored: z.boolean().describe('False where `keep: "best"` dropped its factors.'),
  })
  .meta({ id: 'Run' });
export type Run = z.infer<typeof Run>;

export const RunMatrix = z
  .object({ k: z.int(), run: z.int(), matrix: Matrix })
  .meta({ id: 'RunMatrix' });

export const FrobError = z
  .object({
    ranks: z.array(z.int()),
    values: z.array(z.array(statistic)).describe('A row a run, a column a rank.'),
  })
  .meta({ id: 'FrobError' });
export type FrobError = z.infer<typeof FrobError>;

export const RankStats = z
  .object({
    k: z.int(),
    min: statistic,
    mean: statistic,
    sd: statistic,
    cv: statistic,
    sumSilWidth: statistic,
    meanSilWidth: statistic,
    copheneticCoeff: statistic,
    meanAmariDist: statistic,
    minusLog10P: statistic.describe("Welch's t-test of FrobError against the next rank's."),
    signalRatio: statistic.describe(
      "What V's k-th pattern explains, over the most that noise would.",
    ),
    heldOutError: statistic.describe('The mean over the folds of `holdOut`.'),
  })
  .meta({ id: 'RankStats', description: 'One row of OptKStats. Null where undefined.' });
export type RankStats = z.infer<typeof RankStats>;

export const OptK = z
  .object({
    k: z.int().nullable().describe('The rank that a user chose; null until then.'),
    recommended: z.int().nullable(),
    reason: z.string(),
    stable: z.boolean().nullable().describe("Whether the recommended rank's runs agree."),
    atEdge: z.boolean().describe('Whether a rank outside the swept range may be better.'),
    signalRank: z.int().nullable().describe('How many patterns of V stand out of the noise.'),
    intersectK: z.array(z.int()),
    unionK: z.array(z.int()),
  })
  .meta({ id: 'OptK' });
export type OptK = z.infer<typeof OptK>;

export const OptKRequest = z
  .strictObject({ k: z.int().min(1).nullable().describe('Null withdraws the choice.') })
  .meta({ id: 'OptKRequest' });

export const SignatureName = z
  .object({
    signature: z.string(),
    name: z.string(),
    samples: z.array(z.string()).describe('The samples with a high exposure.'),
    labels: z
      .array(z.object({ label: z.string(), share: z.number() }).meta({ id: 'LabelShare' }))
      .describe('The annotations of those samples, commonest first.'),
  })
  .meta({ id: 'SignatureName' });
export type SignatureName = z.infer<typeof SignatureName>;

export const FeatureStats = z
  .object({
    feature: z.string(),
    cluster: z.string().describe('One digit a signature: 1 where the feature is high.'),
    deltaCenters: statistic,
    deltaMean: statistic,
    explainedVar: statistic,
    oddsVar: statistic,
    coefVar: statistic,
    meanSil: statistic,
    entropy: statistic,
    absDelta: z.array(statistic).describe('One value a signature.'),
  })
  .meta({ id: 'FeatureStats' });
export type FeatureStats = z.infer<typeof FeatureStats>;

export const SignatureFeature = z
  .object({
    signature: z.string(),
    feature: z.string(),
    weight: z.number().describe("The feature's entry in the signature's column of W."),
    score: statistic.describe("What the method ranks a signature's features by, highest first."),
    annotations: AnnotationRow,
  })
  .meta({ id: 'SignatureFeature' });
export type SignatureFeature = z.infer<typeof SignatureFeature>;

export const RunPage = pageOf('RunPage', Run);
export const RunMatrixPage = pageOf('RunMatrixPage', RunMatrix);
export const RankStatsPage = pageOf('RankStatsPage', RankStats);
export const SignatureNamePage = pageOf('SignatureNamePage', SignatureName);
export const FeatureStatsPage = pageOf('FeatureStatsPage', FeatureStats);
export const SignatureFeaturePage = pageOf('SignatureFeaturePage', SignatureFeature);
