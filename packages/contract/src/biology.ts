import { z } from 'zod';
import { ProjectionRequest } from './assessment.js';
import { pageOf, statistic, Warning, warnedPageOf } from './common.js';
import { markerFields, reference, relative } from './plots.js';
import { RunTableQuery, SignatureFeaturesQuery, SummaryQuery, TableQuery } from './queries.js';

export const LineageQuery = TableQuery.extend({
  on: z.enum(['w', 'h']).optional().describe('Default `w`.'),
});

export const LineageStep = z
  .object({
    from: z.int(),
    to: z.int(),
    weights: z
      .array(z.array(z.number()))
      .describe('A row a signature of `from`, a column one of `to`.'),
  })
  .meta({ id: 'LineageStep' });
export type LineageStep = z.infer<typeof LineageStep>;

export const MatchQuery = RunTableQuery.extend({ reference });

export const Match = z
  .object({
    signature: z.string(),
    reference: z
      .string()
      .nullable()
      .describe('Its one-to-one match; null where the references ran out.'),
    cosine: statistic,
    nearest: z.string().describe('The most similar reference, which others may share.'),
    nearestCosine: statistic,
    parts: z
      .array(z.object({ reference: z.string(), share: z.number() }).meta({ id: 'MatchPart' }))
      .describe('The signature as a non-negative mixture of references, the largest share first.'),
    partsCosine: statistic.describe('Between the signature and that mixture.'),
  })
  .meta({ id: 'Match' });
export type Match = z.infer<typeof Match>;

export const RegionEnrichmentQuery = SignatureFeaturesQuery.extend({
  fractions: z
    .string()
    .regex(
      /^(1|0?\.\d{0,5}[1-9]0?|1\.0)(,(1|0?\.\d{0,5}[1-9]0?|1\.0)){0,19}$/,
      'expected up to 20 shares above 0 and up to 1, such as 0.1,0.2,1',
    )
    .optional()
    .describe(
      "Test these top shares of each signature's features, such as `0.1,0.2,1`. Default 1.",
    ),
});
export type RegionEnrichmentQuery = z.infer<typeof RegionEnrichmentQuery>;

export const EnrichmentQuery = RegionEnrichmentQuery.extend(markerFields);
export type EnrichmentQuery = z.infer<typeof EnrichmentQuery>;

const Region = z
  .strictObject({ chrom: z.string().min(1), start: z.int().min(0), end: z.int().min(0) })
  .meta({ id: 'Region', description: '0-based and half-open, as in BED.' });
const RegionSet = z
  .strictObject({ name: z.string().min(1).max(256), regions: z.array(Region).min(1) })
  .meta({ id: 'RegionSet' });
export const RegionSetsRequest = z
  .strictObject({ sets: z.array(RegionSet).min(1).max(1000) })
  .meta({ id: 'RegionSetsRequest' });

export const Enrichment = z
  .object({
    signature: z.string(),
    set: z.string(),
    fraction: z.number(),
    features: z.int().describe("The signature's features that were tested."),
    overlap: z.int().describe('Those of them in the set.'),
    inSet: z.int().describe('Of all features, those in the set.'),
    total: z.int().describe('All features; for regions, all with coordinates.'),
    foldChange: statistic,
    pValue: z.number().describe("Fisher's exact test, one-sided."),
    adjustedPValue: z.number().describe("Benjamini and Hochberg's, across the sets."),
    recoveryZ: statistic.describe('The area under the recovery curve, against all shuffles.'),
  })
  .meta({ id: 'Enrichment' });
export type Enrichment = z.infer<typeof Enrichment>;

export const AssociationQuery = RunTableQuery.extend({
  class: SummaryQuery.shape.class.describe(
    'One sample annotation. Default: all for associations, and the first with classes for curves.',
  ),
  relative,
});
export type AssociationQuery = z.infer<typeof AssociationQuery>;

export const Association = z
  .object({
    signature: z.string(),
    annotation: z.string(),
    level: z.string().nullable().describe('Null for an annotation of numbers.'),
    samples: z.int(),
    effect: statistic.describe(
      "For a level, the AUC of its samples against the others; else Spearman's ρ.",
    ),
    pValue: statistic.describe('Two-sided: the rank-sum test, or that of ρ.'),
    adjustedPValue: statistic.describe("Benjamini and Hochberg's, across the table."),
  })
  .meta({ id: 'Association' });
export type Association = z.infer<typeof Association>;

export const RecoveryPoint = z
  .object({
    signature: z.string(),
    level: z.string(),
    top: z.number().describe('A share of the samples, those with the highest exposures.'),
    recovered: z.number().describe("The share of the level's samples that are among them."),
  })
  .meta({ id: 'RecoveryPoint' });
export type RecoveryPoint = z.infer<typeof RecoveryPoint>;

const thresholds = z.array(z.number().min(0)).min(1).max(12).optional();

export const ClassifyRequest = ProjectionRequest.extend({
  experimentId: z.string().optional().describe('The samples to call. Default: those of the sweep.'),
  class: z.string().describe('The sample annotation that holds the known classes.'),
  oddsVar: thresholds.describe('Upper limits. Default 1, 0.1 and 0.01.'),
  deltaCenters: thresholds.describe('Lower limits. Default 0, 0.5 and 0.7.'),
}).meta({ id: 'ClassifyRequest' });
export type ClassifyRequest = z.infer<typeof ClassifyRequest>;

const ClassifierScore = z
  .object({
    oddsVar: z.number(),
    deltaCenters: z.number(),
    features: z.int().describe('The signature-specific features within both limits.'),
    calls: z
      .array(z.string().nullable())
      .describe("Each sample's strongest signature; null for none."),
    confusion: z
      .array(z.array(z.int()))
      .describe('A row a true class; a column a called class, and a last one for no call.'),
    f1: z.array(statistic).describe('One a class.'),
    macroF1: statistic,
    accuracy: statistic,
  })
  .meta({ id: 'ClassifierScore' });

export const Classification = z
  .object({
    samples: z.array(z.string()),
    classes: z.array(z.string()),
    signatureClasses: z
      .array(z.string().nullable())
      .describe("The commonest class among each signature's fitted samples."),
    grid: z.array(ClassifierScore),
    warnings: z.array(Warning),
  })
  .meta({ id: 'Classification' });
export type Classification = z.infer<typeof Classification>;

export const LineagePage = pageOf('LineagePage', LineageStep);
export const MatchPage = warnedPageOf('MatchPage', Match);
export const EnrichmentPage = warnedPageOf('EnrichmentPage', Enrichment);
export const AssociationPage = warnedPageOf('AssociationPage', Association);
export const RecoveryPage = pageOf('RecoveryPage', RecoveryPoint);
