import { z } from 'zod';

const names = z.array(z.string()).min(1).optional();
const colour = z.string().max(64);

export const HeatmapAxisOptions = z
  .strictObject({
    names: names.describe('Draw these alone.'),
    mostVariable: z
      .int32()
      .min(1)
      .optional()
      .describe('Draw this many, those of the greatest variance.'),
    order: names.describe('Draw these, in this order, unclustered.'),
    groupBy: z
      .string()
      .optional()
      .describe('An annotation or track, whose levels get gaps between them.'),
    cluster: z.boolean().optional(),
    clusterOn: z
      .enum(['v', 'w', 'h'])
      .optional()
      .describe(
        'Cluster on this matrix in place of the drawn one: V or W for features, V or H for samples.',
      ),
    clusterOnExperiment: z
      .string()
      .optional()
      .describe('Cluster on the lines of the same names in this experiment.'),
    distance: z.string().optional().describe('See `/v1/registry/distances`.'),
    power: z.number().min(0.1).max(100).optional().describe('Of `minkowski`. Default 2.'),
    linkage: z.string().optional().describe('See `/v1/registry/linkages`.'),
    weights: z
      .array(z.number())
      .min(1)
      .optional()
      .describe('One a line: at each fork the lighter side comes first. Default: the means.'),
    cut: z.int32().min(1).optional().describe('Cut the tree into this many clusters, with gaps.'),
    tracks: z
      .array(z.string())
      .max(100)
      .optional()
      .describe("Annotations and the plot's own tracks."),
    labels: z.boolean().optional().describe('Default: where they fit.'),
    labelBy: z.string().optional().describe('An annotation to show in place of the names.'),
    treeSize: z.number().min(0).max(1000).optional().describe('In points; 0 hides the tree.'),
  })
  .meta({ id: 'HeatmapAxisOptions' });
export type HeatmapAxisOptions = z.infer<typeof HeatmapAxisOptions>;

export const plotLength = z.number().min(50).max(5000);
export const plotText = z.string().max(200);

export const StyleOptions = z.strictObject({
  title: plotText.optional().describe('Empty for none.'),
  subtitle: plotText.optional(),
  font: z.enum(['sans', 'serif', 'mono']).optional(),
  fontSize: z.number().min(6).max(48).optional().describe('Default 11.'),
  width: plotLength
    .optional()
    .describe('Of the cells or of each panel, in points. Labels come on top.'),
  height: plotLength.optional(),
});

export const PlotOptions = StyleOptions.extend({
  rows: HeatmapAxisOptions.optional(),
  columns: HeatmapAxisOptions.optional(),
  scale: z
    .enum(['none', 'row', 'column', 'r1', 'c1', 'rmax', 'cmax', 'r01', 'c01'])
    .optional()
    .describe(
      'After clustering: to z-scores, to a sum of 1, to a peak of 1, or to the range 0 to 1.',
    ),
  palette: colour
    .optional()
    .describe('Such as `viridis`, or `-RdYlBu2:100`: reversed, in 100 steps.'),
  colors: z
    .array(colour)
    .min(1)
    .max(256)
    .optional()
    .describe('From low to high, in place of a palette.'),
  breaks: z
    .array(z.number())
    .min(2)
    .max(1000)
    .optional()
    .describe("The edges of the colours' steps."),
  center: z
    .number()
    .min(-1e30)
    .max(1e30)
    .optional()
    .describe('Make the colours symmetric around this value.'),
  quantile: z
    .number()
    .gt(0.5)
    .max(1)
    .optional()
    .describe('End the colours at this quantile and its mirror.'),
  missingColor: colour.optional(),
  shape: z.enum(['rectangle', 'rounded', 'circle']).optional(),
  borderColor: colour.optional(),
  cellText: z.boolean().optional().describe('Write each value in its cell.'),
  trackColors: z
    .record(z.string(), z.record(z.string(), colour))
    .optional()
    .describe('By track, then by level. `low`, `high` and `missing` count as levels.'),
  legends: z.boolean().optional(),
}).meta({
  id: 'PlotOptions',
  description: 'Titles, fonts and sizes serve every plot; the rest serves heatmaps.',
});
export type PlotOptions = z.infer<typeof PlotOptions>;

const Dendrogram = z
  .object({
    labels: z.array(z.string()),
    merge: z.array(z.array(z.int())).describe('−i is label i, and +i is step i, both from 1.'),
    height: z.array(z.number()),
  })
  .meta({ id: 'Dendrogram', description: "As R's hclust gives it." });

const AxisOrder = z
  .object({
    names: z.array(z.string()).describe('From the top, or from the left.'),
    clusters: z.array(z.int()).optional().describe('With `cut`: one for each name, from 1.'),
    trees: z.array(Dendrogram).describe('One for each group.'),
  })
  .meta({ id: 'AxisOrder' });

export const PlotLayout = z
  .object({
    heatmaps: z.array(
      z.object({ rows: AxisOrder, columns: AxisOrder }).meta({ id: 'HeatmapOrder' }),
    ),
    notes: z
      .array(z.string())
      .describe('What the picture says under it, such as what was left out.'),
  })
  .meta({ id: 'PlotLayout' });
