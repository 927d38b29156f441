import { z } from 'zod';
import { ExperimentName } from './experiment.js';
import { RegistryKind } from './registry.js';

/** A query's values arrive as text. Text that is no number stays text, and fails as such. */
export function numeric(schema: z.ZodNumber): z.ZodType<number> {
  const toNumber = (value: unknown): unknown =>
    typeof value === 'string' && /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value)
      ? Number(value)
      : value;
  return z.preprocess(toNumber, schema);
}

export const flag = z.stringbool('expected true or false');

export const IdParams = z.object({ id: z.string().describe('The id that its creation gave.') });

export const RankParams = IdParams.extend({
  k: z
    .string()
    .regex(/^(\d{1,9}|opt)$/, 'expected a rank or "opt"')
    .describe('A rank, or `opt`: the chosen rank, else the recommended one.'),
});

export const RunParams = RankParams.extend({
  run: z
    .string()
    .regex(/^([1-9]\d{0,8}|best)$/, 'expected a run or "best"')
    .describe('A run, or `best`: that with the least FrobError.'),
});

export const RegistryParams = z.object({ kind: RegistryKind.describe('What to list.') });
export const RegistryEntryParams = RegistryParams.extend({
  name: z.string().describe('A name or an alias, in any case. GET also takes a unique prefix.'),
});

const paging = {
  limit: numeric(z.int().min(1)).optional().describe('Items a page. Default 1,000.'),
  cursor: z.string().optional().describe('The `nextCursor` of the page before.'),
};

const escaping = {
  escape: flag
    .optional()
    .describe("In TSV and CSV, put `'` before text that a spreadsheet would run. Default true."),
};

const FORMAT_NOTE = 'Overrules `Accept`. All but JSON come whole, without pages.';

export const FormatQuery = z.strictObject({
  format: z.enum(['json', 'tsv', 'csv', 'arrow']).optional().describe(FORMAT_NOTE),
  ...escaping,
});

export const TableQuery = FormatQuery.extend(paging);
export type TableQuery = z.infer<typeof TableQuery>;

export const MatrixQuery = z.strictObject({
  format: z.enum(['json', 'tsv', 'csv', 'arrow', 'npy']).optional().describe('Overrules `Accept`.'),
  ...escaping,
});
export type MatrixQuery = z.infer<typeof MatrixQuery>;

export const TextQuery = z.strictObject({
  encoding: z.string().optional().describe('Such as `utf-8`, `utf-16le` or `windows-1252`.'),
  delimiter: z.enum(['tab', 'comma', 'semicolon', 'pipe', 'space']).optional(),
  decimal: z.enum(['point', 'comma']).optional().describe('The decimal mark.'),
  header: flag.optional().describe("Whether the table's first line names its columns."),
  skipLines: numeric(z.int().min(0)).optional().describe('Lines above the table.'),
  sheet: z.string().optional().describe('Of an .xlsx file: its name, or its number from 1.'),
});
export type TextQuery = z.infer<typeof TextQuery>;

export const UploadQuery = z.strictObject({
  name: ExperimentName.optional().describe("Default: the matrix file's name."),
  transpose: flag.optional().describe('The input has samples in rows.'),
  storage: z.enum(['dense', 'sparse']).optional().describe('Default: by the share of zeros.'),
  labelColumns: numeric(z.int().min(0))
    .optional()
    .describe('Leading columns that hold names and annotations; 0 for none.'),
  layer: z.string().optional().describe('Of an .h5ad file: a layer, or `raw`. Default: X.'),
  member: z.string().optional().describe('Of an archive with several matrices: the one to read.'),
  ...TextQuery.shape,
});
export type UploadQuery = z.infer<typeof UploadQuery>;

export const DeleteExperimentQuery = z.strictObject({
  force: flag.optional().describe('Also delete its sweeps, and stop those that run.'),
});

export const SweepListQuery = TableQuery.extend({
  experimentId: z.string().optional().describe('Only the sweeps of this experiment.'),
});

export const WaitQuery = z.strictObject({
  wait: numeric(z.number().min(0).max(60))
    .optional()
    .describe('Seconds to hold the answer back until the sweep ends.'),
});

const run = numeric(z.int().min(1)).optional().describe('Default: that with the least FrobError.');

const normalize = z
  .enum(['w', 'h', 'h-max'])
  .optional()
  .describe('`w`: columns of W sum to 1. `h`: rows of H sum to 1. `h-max`: they peak at 1.');

export const FactorQuery = MatrixQuery.extend({ run, normalize });
export const FactorListQuery = TableQuery.extend({ normalize });
export const RunTableQuery = TableQuery.extend({ run });
export const SignatureNamesQuery = RunTableQuery;
export const RunMatrixQuery = MatrixQuery.extend({ run });

export const RegistryQuery = TableQuery.extend({
  q: z.string().optional().describe('Only entries with this text in a name or description.'),
});

export const SummaryQuery = TableQuery.extend({
  class: z.string().optional().describe('The sample annotation that holds the known classes.'),
});

export const ComparisonQuery = SummaryQuery.extend({
  sweeps: z
    .string()
    .regex(/^[^,]+(,[^,]+){0,99}$/, 'expected up to 100 ids with commas')
    .describe('Ids, with commas.'),
  k: numeric(z.int().min(1)).optional().describe('Default: every rank.'),
});

export const EqualityQuery = z.strictObject({
  other: z.string().optional().describe('The other sweep. Default: the same, for two of its runs.'),
  k: numeric(z.int().min(1)).optional().describe('Default: every rank.'),
  runs: z.enum(['best', 'all']).optional().describe('Default `best`. `all` goes run by run.'),
  run: run.describe('With `k`: this run of the sweep.'),
  otherRun: run.describe('With `k`: this run of the other.'),
  tolerance: numeric(z.number().min(0)).optional().describe('Default 0: the same numbers.'),
});
export type EqualityQuery = z.infer<typeof EqualityQuery>;

const outlierDistance = numeric(z.number().min(0).max(2))
  .optional()
  .describe(
    'Drops signatures further than this from their neighbours, at unit length. Default 0.5.',
  );

export const ConsensusSignaturesQuery = TableQuery.extend({ outlierDistance });
export const ConsensusFactorQuery = MatrixQuery.extend({ outlierDistance });

export const FeatureStatsQuery = TableQuery.extend({
  run,
  normalize,
  cluster: z
    .string()
    .regex(/^[01]+$/, 'expected one digit a signature, each 0 or 1')
    .optional()
    .describe('Only the features with this `cluster`, such as `1000`.'),
});

export const SignatureFeaturesQuery = TableQuery.extend({
  run,
  normalize,
  method: z
    .enum(['specific', 'kim', 'max', 'top', 'share'])
    .optional()
    .describe('Default `specific`: the features that are high in one signature alone.'),
  count: numeric(z.int().min(1))
    .optional()
    .describe('For `top`: features a signature. Default 50.'),
  share: numeric(z.number().min(0).max(1))
    .optional()
    .describe("For `share`: the least share of a feature's row of W. Default 0.8."),
});
export type SignatureFeaturesQuery = z.infer<typeof SignatureFeaturesQuery>;

export const SelectionQuery = SignatureFeaturesQuery.pick({
  run: true,
  normalize: true,
  method: true,
  count: true,
  share: true,
});
export type SelectionQuery = z.infer<typeof SelectionQuery>;

export const SignatureRegionsQuery = SelectionQuery.extend({
  signature: z
    .string()
    .regex(/^S[1-9]\d{0,3}$/, 'expected a signature such as S1')
    .describe('Such as `S1`.'),
});

export const ExportQuery = z.strictObject({
  format: z.enum(['zip', 'h5ad']).optional().describe('Default `zip`.'),
  k: numeric(z.int().min(1)).optional().describe('Default: every rank.'),
  ...escaping,
});
export type ExportQuery = z.infer<typeof ExportQuery>;
