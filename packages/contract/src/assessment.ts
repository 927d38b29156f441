import { z } from 'zod';
import { Matrix, pageOf, statistic, Warning } from './common.js';

export const Summary = z
  .object({
    sweepId: z.string(),
    algorithm: z.string(),
    k: z.int(),
    runs: z.int(),
    bestRun: z.int().nullable().describe('The run that the measures of one model are of.'),
    sparsenessBasis: statistic,
    sparsenessCoef: statistic,
    purity: statistic.describe('Needs `class`.'),
    entropy: statistic.describe('Needs `class`.'),
    rss: statistic,
    evar: statistic,
    frobError: statistic,
    objective: statistic,
    iterations: z.int().nullable(),
    seconds: statistic,
    secondsAll: statistic.describe('Of all runs of the rank.'),
    silhouetteCoef: statistic.describe("The mean of the samples' `silhouette`."),
    cophcor: statistic,
    dispersion: statistic,
    silhouetteConsensus: statistic,
    consensusSamples: z.int().describe('The samples behind the last three: at most 5,000.'),
  })
  .meta({ id: 'Summary' });
export type Summary = z.infer<typeof Summary>;

export const SampleCluster = z
  .object({
    sample: z.string(),
    cluster: z.int().nullable().describe('The row of its largest entry of H; null if all are 0.'),
    signature: z.string().nullable(),
    share: statistic.describe("That entry over the sample's total."),
    silhouette: statistic.describe('Under 1 − the correlation of exposures.'),
    consensusCluster: z.int().nullable().describe("From the consensus matrix's tree, cut into k."),
    consensusSilhouette: statistic,
  })
  .meta({ id: 'SampleCluster' });
export type SampleCluster = z.infer<typeof SampleCluster>;

export const Residual = z
  .object({ iteration: z.int().nullable(), objective: statistic })
  .meta({ id: 'Residual' });
export type Residual = z.infer<typeof Residual>;

export const ConsensusSignature = z
  .object({
    signature: z.string(),
    stability: statistic.describe('The mean silhouette width of its cluster.'),
    meanCosine: statistic.describe('Of its members with it.'),
    members: z.int().describe('Signatures of the runs that it is the median of.'),
    outliers: z.int().describe('Signatures of its cluster that were dropped.'),
    share: statistic.describe('Of the total of the refitted H.'),
    nearest: z.string().describe("The best run's signature that is most like it."),
    nearestCosine: statistic,
  })
  .meta({ id: 'ConsensusSignature' });
export type ConsensusSignature = z.infer<typeof ConsensusSignature>;

export const Equality = z
  .object({
    equal: z.boolean(),
    reason: z.string().nullable().describe('The first difference.'),
    runs: z.array(
      z
        .object({
          k: z.int(),
          run: z.int(),
          otherRun: z.int(),
          equal: z.boolean(),
          difference: statistic.describe(
            'The largest, over W, H and any offset, of Σ|x − y| / Σ|x|.',
          ),
        })
        .meta({ id: 'RunEquality' }),
    ),
  })
  .meta({ id: 'Equality' });
export type Equality = z.infer<typeof Equality>;

export const ProjectionRequest = z
  .strictObject({
    experimentId: z.string().describe('The new samples.'),
    applySteps: z
      .boolean()
      .optional()
      .describe("First treat them with the steps that derived the sweep's experiment."),
    run: z.int32().min(1).optional().describe('Default: that with the least FrobError.'),
  })
  .meta({ id: 'ProjectionRequest' });
export type ProjectionRequest = z.infer<typeof ProjectionRequest>;

export const Projection = Matrix.extend({
  overlap: z
    .object({
      shared: z.int().describe('Features in both, which the fit uses.'),
      model: z.int().describe('Features of W.'),
      experiment: z.int().describe('Features of the new samples.'),
      signatureShares: z.array(statistic).describe("The shared features' part of each signature."),
    })
    .meta({ id: 'FeatureOverlap' }),
  warnings: z.array(Warning),
}).meta({ id: 'Projection', description: 'A Matrix: H of the new samples.' });
export type Projection = z.infer<typeof Projection>;

export const SummaryPage = pageOf('SummaryPage', Summary);
export const SampleClusterPage = pageOf('SampleClusterPage', SampleCluster);
export const ResidualPage = pageOf('ResidualPage', Residual);
export const ConsensusSignaturePage = pageOf('ConsensusSignaturePage', ConsensusSignature);
