import { z } from 'zod';
import { plotLength, plotText } from './heatmap.js';
import {
  ComparisonQuery,
  FeatureStatsQuery,
  flag,
  IdParams,
  MatrixQuery,
  numeric,
  SelectionQuery,
  SummaryQuery,
} from './queries.js';

const SELECTION = ['method', 'count', 'share'] as const;
const OF_SIGNATURES = ['run', 'reference'] as const;
const OF_HEATMAPS = [...OF_SIGNATURES, 'normalize'] as const;
const OF_MARKERS = ['run', 'markers', 'by', ...SELECTION] as const;

/** The query fields that each plot takes, beside the rank, the format, the title and the size. */
export const PLOT_FIELDS = {
  'k-stats': [],
  'ranked-errors': [],
  residuals: [],
  summary: ['class', 'sweeps'],
  'h-matrix': OF_HEATMAPS,
  'w-matrix': [...OF_HEATMAPS, 'markers', 'by', 'cluster', ...SELECTION],
  basismap: [...OF_HEATMAPS, 'markers', 'by', 'cluster', ...SELECTION],
  coefmap: OF_HEATMAPS,
  consensusmap: OF_SIGNATURES,
  'signature-features': [...OF_HEATMAPS, 'single'],
  profiles: OF_SIGNATURES,
  exposures: [...OF_SIGNATURES, 'relative'],
  riverplot: ['reference', 'on', 'cutoff'],
  recovery: [...OF_SIGNATURES, 'class', 'relative'],
  markermap: [...OF_MARKERS, 'reference', 'on'],
  beeswarm: [...OF_MARKERS, 'class'],
  profplot: [...OF_MARKERS, 'relative'],
  'marker-scores': OF_MARKERS,
  'marker-counts': OF_MARKERS,
  'marker-condition': [...OF_MARKERS, 'on'],
} as const;
export type PlotName = keyof typeof PLOT_FIELDS;

export const PlotParams = IdParams.extend({
  name: z.enum(Object.keys(PLOT_FIELDS) as [PlotName, ...PlotName[]]).describe('The plot.'),
});

export const PictureQuery = z.strictObject({
  format: z
    .enum(['svg', 'png', 'pdf', 'json'])
    .optional()
    .describe("Default `svg`. `json` gives a heatmap's order and trees."),
  title: plotText.optional().describe('Empty for none.'),
  width: numeric(plotLength).optional().describe('Of the cells or of each panel, in points.'),
  height: numeric(plotLength).optional(),
});
export type PictureQuery = z.infer<typeof PictureQuery>;

export const markerFields = {
  markers: z.string().optional().describe("A marker list's id. Default: the sweep's own."),
  by: z
    .string()
    .optional()
    .describe("The feature annotation that holds the markers' ids. Default: what matches best."),
};
export const reference = z
  .string()
  .describe('The id of an experiment whose columns are known signatures.');
export const relative = flag.optional().describe('Take shares in place of values.');

export const PlotQuery = PictureQuery.extend({
  k: z
    .string()
    .regex(/^(\d{1,9}|opt|all)$/, 'expected a rank, "opt" or "all"')
    .optional()
    .describe('A rank, `opt` or `all`. Default `opt`, or `all` for a plot across ranks.'),
  ...SelectionQuery.shape,
  cluster: FeatureStatsQuery.shape.cluster,
  class: SummaryQuery.shape.class,
  sweeps: ComparisonQuery.shape.sweeps
    .optional()
    .describe('Further sweeps to compare: ids, with commas.'),
  single: flag.optional().describe('Count the features of single signatures alone.'),
  relative,
  on: z.enum(['v', 'w', 'h']).optional().describe('The matrix to draw from.'),
  cutoff: numeric(z.number().min(0).max(1))
    .optional()
    .describe('Leave out the bands below this share. Default 0.05.'),
  reference: reference.optional(),
  ...markerFields,
});
export type PlotQuery = z.infer<typeof PlotQuery>;

export const ExperimentHeatmapQuery = PictureQuery.extend(markerFields);

export const ReportQuery = z.strictObject({
  k: z
    .string()
    .regex(/^(\d{1,9}|opt)$/, 'expected a rank or "opt"')
    .optional()
    .describe('Default `opt`.'),
  class: SummaryQuery.shape.class,
  reference: reference.optional(),
  ...markerFields,
});
export type ReportQuery = z.infer<typeof ReportQuery>;

const DistanceQuery = MatrixQuery.extend({
  distance: z.string().optional().describe('See `/v1/registry/distances`. Default `euclidean`.'),
  power: numeric(z.number().min(0.1).max(100)).optional().describe('Of `minkowski`. Default 2.'),
  similarity: flag
    .optional()
    .describe('Give 1 − d for a bounded distance, and 1 / (1 + d) for the others.'),
});
export type DistanceQuery = z.infer<typeof DistanceQuery>;

export const ExperimentDistanceQuery = DistanceQuery.extend({
  between: z.enum(['samples', 'features']).optional().describe('Default `samples`.'),
});
export const RankDistanceQuery = DistanceQuery.extend({
  run: SelectionQuery.shape.run,
  between: z
    .enum(['signatures', 'samples'])
    .optional()
    .describe('The columns of W, by default, or of H.'),
});
