import { z } from 'zod';
import { type AlgorithmName, AlgorithmParams } from './algorithms.js';
import { pageOf, Timestamp, Warning } from './common.js';
import { StopRule } from './stop-rules.js';

export const RequestedDevice = z.enum(['auto', 'cpu', 'cuda']);
export type RequestedDevice = z.infer<typeof RequestedDevice>;

const count = z.int32().min(1);
const factorRows = z.array(z.array(z.number()).min(1)).min(1);
export const StartMethod = z.enum(['random', 'nndsvd', 'nndsvda', 'nndsvdar', 'given']);
export type StartMethod = z.infer<typeof StartMethod>;
const Keep = z.enum(['all', 'best']);

const HoldOut = z.strictObject({
  fraction: z.number().min(0.001).max(0.5).describe('The share of entries to hide. Default 0.1.'),
  folds: z.int32().min(0).max(100).describe('Draws of those entries. Default 3; 0 for none.'),
  runs: count.max(100).describe('Runs a rank and fold, of which the best is scored. Default 2.'),
});
export type HoldOut = z.infer<typeof HoldOut>;

const webhookUrl = z
  .string()
  .max(2048)
  .optional()
  .describe('Gets a signed POST when the sweep ends. The operator must have listed its host.');

export const SweepRequest = z
  .strictObject({
    kMin: count.optional().describe('Default 2.'),
    kMax: count.optional().describe('Needed unless `ranks` or a given start sets the ranks.'),
    ranks: z.array(count).min(1).optional().describe('In place of `kMin` and `kMax`.'),
    runs: count
      .optional()
      .describe('Runs a rank. Default 10, or 1 from a start that is not random.'),
    maxIterations: count.optional().describe("Default: the algorithm's."),
    algorithm: z
      .string()
      .max(256)
      .optional()
      .describe('An algorithm or a preset of /v1/registry/algorithms. Default `hals`.'),
    params: AlgorithmParams.optional(),
    seed: z.int().min(0).optional().describe('Default: random, and recorded in `spec`.'),
    init: z
      .strictObject({
        method: StartMethod,
        w: factorRows.optional().describe('For `given`: features × k, as rows.'),
        h: factorRows.optional().describe('For `given`: k × samples, as rows.'),
      })
      .meta({ id: 'Start' })
      .optional(),
    stop: StopRule.partial().meta({ id: 'StopRequest' }).optional(),
    device: RequestedDevice.optional().describe('Default `auto`. The others never fall back.'),
    fixed: z
      .strictObject({
        w: factorRows.optional().describe('Features × terms, as rows: the first columns of W.'),
        h: factorRows.optional().describe('Terms × samples, as rows: the last rows of H.'),
      })
      .meta({ id: 'FixedTerms', description: 'Terms that no step changes. They count towards k.' })
      .optional(),
    weights: z
      .strictObject({
        values: factorRows.optional().describe('Features × samples, as rows.'),
        experimentId: z.string().optional().describe('In place of `values`; matched by name.'),
      })
      .meta({ id: 'Weights', description: 'For `ls-nmf`: a weight for each entry.' })
      .optional(),
    trackInterval: count
      .optional()
      .describe("Records each run's objective every so many iterations."),
    keep: Keep.optional().describe(
      "`best` stores the factors of each rank's best run alone. Default `all`.",
    ),
    holdOut: HoldOut.partial()
      .meta({
        id: 'HoldOutRequest',
        description:
          'Scores each rank on entries hidden from further fits. It is the default where V has missing values.',
      })
      .optional(),
    webhookUrl,
  })
  .meta({ id: 'SweepRequest' });
export type SweepRequest = z.infer<typeof SweepRequest>;

export const ExtendRequest = z
  .strictObject({
    kMin: count.optional().describe("Default: the sweep's."),
    kMax: count.optional().describe("Default: the sweep's."),
    ranks: z
      .array(count)
      .min(1)
      .optional()
      .describe('Ranks to add, in place of `kMin` and `kMax`.'),
    runs: count
      .optional()
      .describe("Runs a rank in all, the stored ones too. Default: the sweep's."),
    device: RequestedDevice.optional().describe("Default: the sweep's."),
    webhookUrl,
  })
  .meta({ id: 'ExtendRequest' });
export type ExtendRequest = z.infer<typeof ExtendRequest>;

export const MergeRequest = z
  .strictObject({
    sweepIds: z.array(z.string()).min(2).max(100).describe('Runs are numbered in this order.'),
    webhookUrl,
  })
  .meta({ id: 'MergeRequest' });

export const ImportRequest = z
  .strictObject({
    runs: z
      .array(z.strictObject({ w: factorRows, h: factorRows }).meta({ id: 'Factorization' }))
      .min(1),
  })
  .meta({ id: 'ImportRequest' });
export type ImportRequest = z.infer<typeof ImportRequest>;

const SweepSpec = z
  .object({
    kMin: z.int(),
    kMax: z.int(),
    ranks: z.array(z.int()).describe('Ascending.'),
    runs: z.int().describe('Runs a rank; of an import or a merge, the most that any rank has.'),
    algorithm: z.string().describe('An algorithm, or `imported`.'),
    device: RequestedDevice,
    maxIterations: z.int().optional(),
    params: AlgorithmParams.optional(),
    seed: z.int().optional(),
    init: z.object({ method: StartMethod }).meta({ id: 'StartRecord' }).optional(),
    stop: StopRule.optional(),
    keep: Keep.optional(),
    preset: z.string().optional(),
    fixed: z.object({ w: z.int(), h: z.int() }).meta({ id: 'FixedTermCounts' }).optional(),
    weighted: z.boolean().optional(),
    trackInterval: z.int().optional(),
    holdOut: z.object(HoldOut.shape).meta({ id: 'HoldOut' }).optional(),
    extends: z.string().optional().describe('The sweep whose runs it began with.'),
    merges: z
      .array(z.string())
      .optional()
      .describe(
        'The sweeps whose runs it holds. `seed`, `init` and `stop` are those of the first.',
      ),
  })
  .meta({
    id: 'SweepSpec',
    description: 'The request with every default filled in. An import lacks the optional fields.',
  });
type SweepSpec = z.infer<typeof SweepSpec>;

type FitField = 'maxIterations' | 'params' | 'seed' | 'init' | 'stop';

export interface FitSpec extends Omit<SweepSpec, FitField>, Required<Pick<SweepSpec, FitField>> {
  algorithm: AlgorithmName;
}

export interface ImportSpec extends SweepSpec {
  algorithm: 'imported';
}

const SweepError = z.object({ code: z.string(), detail: z.string() });
export type SweepError = z.infer<typeof SweepError>;

export const Sweep = z
  .object({
    id: z.string(),
    experimentId: z.string(),
    status: z.enum(['queued', 'running', 'succeeded', 'failed', 'cancelled']),
    progress: z
      .object({ done: z.int(), total: z.int() })
      .meta({ id: 'Progress', description: 'In runs, over all ranks.' }),
    spec: SweepSpec,
    warnings: z.array(Warning),
    error: SweepError.nullable().describe('Why the sweep failed.'),
    createdAt: Timestamp,
    finishedAt: Timestamp.nullable(),
  })
  .meta({ id: 'Sweep' });
export type Sweep = z.infer<typeof Sweep>;

export const SweepPage = pageOf('SweepPage', Sweep);

export const LogEntry = z
  .object({
    time: Timestamp,
    level: z.enum(['info', 'warn', 'error']),
    event: z
      .string()
      .describe(
        'Such as `accepted`, `batch-stored` or `attempt-failed`. Later versions add events.',
      ),
    message: z.string(),
    workerId: z.string().optional(),
  })
  .meta({ id: 'LogEntry' });
export type LogEntry = z.infer<typeof LogEntry>;

export const LogPage = pageOf('LogPage', LogEntry);
