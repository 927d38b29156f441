import { z } from 'zod';
import { AlgorithmName, AlgorithmParams, StopRule } from './algorithms.js';
import { pageOf, Timestamp, Warning } from './common.js';

export const RequestedDevice = z.enum(['auto', 'cpu', 'cuda']);
export type RequestedDevice = z.infer<typeof RequestedDevice>;

const count = z.int32().min(1);
const factorRows = z.array(z.array(z.number()).min(1)).min(1);
const StartMethod = z.enum(['random', 'given']);

export const SweepRequest = z
  .strictObject({
    kMin: count.optional().describe('Default 2.'),
    kMax: count.optional().describe('Needed unless `ranks` or a given start sets the ranks.'),
    ranks: z.array(count).min(1).optional().describe('In place of `kMin` and `kMax`.'),
    runs: count.optional().describe('Runs a rank. Default 10, or 1 from a given start.'),
    maxIterations: count.optional().describe("Default: the algorithm's."),
    algorithm: AlgorithmName.optional().describe('Default `hals`.'),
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
  })
  .meta({ id: 'SweepRequest' });
export type SweepRequest = z.infer<typeof SweepRequest>;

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
    runs: z.int().describe('Runs a rank; of an import, the most that any rank has.'),
    algorithm: z.string().describe('An algorithm, or `imported`.'),
    device: RequestedDevice,
    maxIterations: z.int().optional(),
    params: AlgorithmParams.optional(),
    seed: z.int().optional(),
    init: z.object({ method: StartMethod }).meta({ id: 'StartRecord' }).optional(),
    stop: StopRule.optional(),
  })
  .meta({
    id: 'SweepSpec',
    description: 'The request with every default filled in. An import lacks the optional fields.',
  });
type SweepSpec = z.infer<typeof SweepSpec>;

export interface FitSpec extends Required<SweepSpec> {
  algorithm: AlgorithmName;
}

export interface ImportSpec extends Pick<SweepSpec, 'kMin' | 'kMax' | 'ranks' | 'runs' | 'device'> {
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
