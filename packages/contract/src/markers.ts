import { z } from 'zod';
import { pageOf, statistic, Timestamp, Warning } from './common.js';
import { SelectionQuery } from './queries.js';

const name = z.string().min(1).max(256);

export const MarkerSet = z
  .strictObject({
    name,
    description: z.string().optional(),
    features: z.array(z.string().min(1)),
    scores: z.array(z.number().nullable()).optional().describe('One for each feature.'),
  })
  .meta({ id: 'MarkerSet' });
export type MarkerSet = z.infer<typeof MarkerSet>;

export const MarkerListRequest = z
  .strictObject({ name: name.optional(), sets: z.array(MarkerSet).min(1) })
  .meta({ id: 'MarkerListRequest' });

export const MarkerUploadQuery = z.strictObject({
  name: name.optional().describe("Default: the file's name."),
  layout: z
    .enum(['gmt', 'long', 'wide'])
    .optional()
    .describe('A line a set, a line a marker, or a column a set. Default: told from the content.'),
});
export type MarkerUploadQuery = z.infer<typeof MarkerUploadQuery>;

export const SignatureMarkersRequest = z
  .strictObject({
    name: name.optional(),
    run: z.int32().min(1).optional(),
    normalize: SelectionQuery.shape.normalize,
    method: SelectionQuery.shape.method,
    count: z.int32().min(1).optional().describe('For `top`. Default 50.'),
    share: z.number().min(0).max(1).optional().describe('For `share`. Default 0.8.'),
  })
  .meta({ id: 'SignatureMarkersRequest' });

export const MarkerList = z
  .object({
    id: z.string(),
    name: z.string(),
    sets: z.int(),
    markers: z.int().describe("The sum of the sets' sizes."),
    features: z.int().describe('The distinct ids.'),
    hasScores: z.boolean(),
    source: z.string().nullable().describe('The sweep or list that it was made from.'),
    warnings: z.array(Warning),
    createdAt: Timestamp,
  })
  .meta({ id: 'MarkerList', description: 'Named sets of features, with optional scores.' });
export type MarkerList = z.infer<typeof MarkerList>;

export const MarkerSetSummary = z
  .object({
    set: z.string(),
    description: z.string().nullable(),
    size: z.int(),
    minScore: statistic,
    medianScore: statistic,
    maxScore: statistic,
  })
  .meta({ id: 'MarkerSetSummary' });

export const Marker = z
  .object({ set: z.string(), feature: z.string(), score: statistic })
  .meta({ id: 'Marker' });
export type Marker = z.infer<typeof Marker>;

export const UnmappedMarker = Marker.omit({ score: true }).meta({ id: 'UnmappedMarker' });
export type UnmappedMarker = z.infer<typeof UnmappedMarker>;

/** The fields that each step needs, and those that it may have. */
export const MARKER_STEP_FIELDS = {
  sets: [['names'], []],
  features: [['experimentId'], ['by']],
  scores: [[], ['min', 'max']],
  top: [['count'], []],
  combine: [['names', 'into'], []],
  'drop-empty': [[], []],
  reorder: [['experimentId'], ['by', 'class']],
  convert: [['experimentId'], ['by', 'to']],
} as const;
type Op = keyof typeof MARKER_STEP_FIELDS;

export const MarkerStep = z
  .strictObject({
    op: z.enum(Object.keys(MARKER_STEP_FIELDS) as [Op, ...Op[]]),
    names: z.array(z.string()).min(1).optional().describe('For `sets` and `combine`.'),
    into: name.optional().describe("For `combine`: the new set's name."),
    min: z.number().optional().describe('For `scores`.'),
    max: z.number().optional().describe('For `scores`.'),
    count: z.int32().min(1).optional().describe('For `top`: the first markers of each set.'),
    experimentId: z.string().optional().describe('For `features`, `reorder` and `convert`.'),
    by: z
      .string()
      .optional()
      .describe("The feature annotation that holds the markers' ids, or `id`."),
    to: z
      .string()
      .optional()
      .describe("For `convert`: a feature annotation. Default: the features' ids."),
    class: z
      .string()
      .optional()
      .describe("For `reorder`: use the samples whose value here is the set's name."),
  })
  .meta({ id: 'MarkerStep' });
export type MarkerStep = z.infer<typeof MarkerStep>;

export const MarkerDeriveRequest = z
  .strictObject({ name: name.optional(), steps: z.array(MarkerStep).min(1).max(64) })
  .meta({ id: 'MarkerDeriveRequest' });
export type MarkerDeriveRequest = z.infer<typeof MarkerDeriveRequest>;

export const AttachmentRequest = z
  .strictObject({ markerListId: z.string().nullable().describe('Null takes the list off.') })
  .meta({ id: 'AttachmentRequest' });

export const Attachment = z
  .object({
    markerListId: z.string().nullable().describe('Null where none is attached, or it was deleted.'),
    warnings: z.array(Warning).describe("How the markers match the sweep's features."),
  })
  .meta({ id: 'Attachment' });
export type Attachment = z.infer<typeof Attachment>;

export const MarkerListPage = pageOf('MarkerListPage', MarkerList);
export const MarkerSetSummaryPage = pageOf('MarkerSetSummaryPage', MarkerSetSummary);
export const MarkerPage = pageOf('MarkerPage', Marker);
export const UnmappedMarkerPage = pageOf('UnmappedMarkerPage', UnmappedMarker);
