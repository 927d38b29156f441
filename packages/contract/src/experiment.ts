import { z } from 'zod';
import { AnnotationRow, pageOf, Timestamp, Warning } from './common.js';
import { Step } from './derive.js';
import { SyntheticRequest } from './synthetic.js';

const Origin = z
  .object({
    synthetic: SyntheticRequest.optional().describe('With every default filled in.'),
    experimentId: z.string().optional().describe('The experiment that it was derived from.'),
    steps: z.array(Step).optional().describe('Every step since the first experiment of the line.'),
  })
  .meta({ id: 'Origin', description: 'How an experiment was made that was not uploaded.' });

export const Experiment = z
  .object({
    id: z.string(),
    name: z.string(),
    rows: z.int().describe('Features.'),
    columns: z.int().describe('Samples.'),
    storage: z.enum(['dense', 'sparse']),
    sum: z.number(),
    nonZeros: z.int(),
    negatives: z.int(),
    missing: z.int(),
    emptyRows: z.int().describe('All-zero rows, which get zero loadings.'),
    emptyColumns: z.int().describe('All-zero columns, which get zero exposures.'),
    warnings: z.array(Warning),
    createdAt: Timestamp,
    format: z
      .string()
      .optional()
      .describe('What the upload was taken for, such as `text` or `h5ad`.'),
    inputSha256: z
      .string()
      .optional()
      .describe('Of the uploaded matrix file or JSON body. Derived experiments inherit it.'),
    origin: Origin.optional(),
  })
  .meta({ id: 'Experiment', description: 'A matrix V with its annotations.' });
export type Experiment = z.infer<typeof Experiment>;

export const ExperimentName = z.string().min(1).max(256);

export const ExperimentRequest = z
  .strictObject({
    name: ExperimentName.optional(),
    matrix: z
      .strictObject({
        rowNames: z.array(z.string()).optional(),
        columnNames: z.array(z.string()).optional(),
        values: z.array(z.array(z.number().nullable()).min(1)).min(1),
      })
      .meta({ id: 'MatrixUpload', description: 'A Matrix whose names may be left out.' }),
    samples: z.array(AnnotationRow).optional(),
    features: z.array(AnnotationRow).optional(),
  })
  .meta({ id: 'ExperimentRequest' });
export type ExperimentRequest = z.infer<typeof ExperimentRequest>;

export const AnnotationsRequest = z
  .strictObject({
    items: z.array(AnnotationRow),
    nextCursor: z
      .string()
      .nullable()
      .optional()
      .describe('Must be null: an answer of GET can be sent back where it is the whole table.'),
  })
  .meta({ id: 'AnnotationsRequest' });

export const AnnotationColumn = z
  .object({
    axis: z.enum(['samples', 'features']),
    name: z.string(),
    type: z.enum(['category', 'number']),
    distinct: z.int().describe('Different values.'),
    missing: z.int(),
  })
  .meta({ id: 'AnnotationColumn' });
export const AnnotationColumnPage = pageOf('AnnotationColumnPage', AnnotationColumn);

export const AnnotationsSummary = z
  .object({ columns: z.array(z.string()), warnings: z.array(Warning) })
  .meta({ id: 'AnnotationsSummary' });
export type AnnotationsSummary = z.infer<typeof AnnotationsSummary>;

export const ExperimentPage = pageOf('ExperimentPage', Experiment);
export const AnnotationPage = pageOf('AnnotationPage', AnnotationRow);
