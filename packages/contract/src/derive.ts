import { z } from 'zod';

/** The fields that each step takes. */
export const STEP_FIELDS = {
  select: ['axis', 'names', 'annotation', 'values', 'min', 'max', 'exclude'],
  'drop-empty': ['axis'],
  'drop-rare': ['minSamples', 'minTotal'],
  'most-variable': ['count'],
  'most-overdispersed': ['count'],
  'library-size': ['total'],
  'upper-quartile': [],
  'unit-variance': [],
  log1p: ['base'],
  rank: [],
  sigmoid: ['centered'],
  'clip-negatives': [],
  shift: [],
  'split-negatives': [],
  'fill-missing': ['method', 'value'],
  transpose: [],
} as const;

type Op = keyof typeof STEP_FIELDS;

const texts = z.array(z.string()).min(1).optional();

export const Step = z
  .strictObject({
    op: z.enum(Object.keys(STEP_FIELDS) as [Op, ...Op[]]),
    axis: z
      .enum(['features', 'samples'])
      .optional()
      .describe('For `select` and `drop-empty`. Default `features`.'),
    names: texts.describe('For `select`: the names to keep.'),
    annotation: z.string().optional().describe('For `select`: the column to choose by.'),
    values: texts.describe('With `annotation`: the values to keep.'),
    min: z.number().optional().describe('With `annotation`: the least number to keep.'),
    max: z.number().optional().describe('With `annotation`: the greatest number to keep.'),
    exclude: z.boolean().optional().describe('For `select`: keep the others instead.'),
    minSamples: z
      .int32()
      .min(0)
      .optional()
      .describe('For `drop-rare`: non-zero values. Default 3.'),
    minTotal: z.number().optional().describe("For `drop-rare`: a feature's least sum."),
    count: z.int32().min(1).optional().describe('For `most-variable` and `most-overdispersed`.'),
    total: z.number().positive().optional().describe('For `library-size`. Default: the median.'),
    base: z.number().gt(1).optional().describe('For `log1p`. Default e.'),
    centered: z.boolean().optional().describe('For `sigmoid`: 0 stays 0. Default true.'),
    method: z.enum(['value', 'mean', 'median']).optional().describe('For `fill-missing`.'),
    value: z.number().optional().describe('For `fill-missing`. Default 0.'),
  })
  .meta({ id: 'Step', description: 'One step of preprocessing.' });
export type Step = z.infer<typeof Step>;

export const DeriveRequest = z
  .strictObject({
    name: z.string().min(1).max(256).optional().describe("Default: the source's."),
    steps: z.array(Step).min(1).max(64),
    storage: z.enum(['dense', 'sparse']).optional().describe('Default: by the share of zeros.'),
  })
  .meta({ id: 'DeriveRequest' });
export type DeriveRequest = z.infer<typeof DeriveRequest>;
