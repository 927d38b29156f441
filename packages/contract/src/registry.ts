import { z } from 'zod';
import { AlgorithmParams } from './algorithms.js';
import { pageOf } from './common.js';
import { StopRule } from './stop-rules.js';
import { StartMethod, SweepRequest } from './sweep.js';

export const RegistryKind = z.enum([
  'algorithms',
  'starts',
  'stop-rules',
  'distances',
  'linkages',
  'palettes',
]);
export type RegistryKind = z.infer<typeof RegistryKind>;

const presetSettings = {
  params: AlgorithmParams.optional(),
  stop: SweepRequest.shape.stop,
  maxIterations: SweepRequest.shape.maxIterations,
  init: z
    .strictObject({ method: StartMethod.exclude(['given']) })
    .meta({ id: 'PresetStart' })
    .optional(),
};

export const PresetRequest = z
  .strictObject({
    algorithm: z.string().max(256).describe('A built-in algorithm.'),
    description: z.string().max(2000).optional(),
    ...presetSettings,
  })
  .meta({
    id: 'PresetRequest',
    description: 'Defaults for a sweep, which its own fields overrule.',
  });
export type PresetRequest = z.infer<typeof PresetRequest>;

export const RegistryEntry = z
  .object({
    name: z.string(),
    aliases: z.array(z.string()),
    description: z.string(),
    formula: z.string().nullable(),
    reference: z.string().nullable(),
    parameters: z.record(z.string(), z.unknown()).describe('A JSON Schema of what it takes.'),
    devices: z.array(z.enum(['cpu', 'cuda'])),
    builtIn: z.boolean().describe('False for a preset.'),
    algorithm: z
      .object({
        name: z.string().describe('For a preset, the algorithm that it is built on.'),
        loss: z.enum(['squared', 'kl']),
        takesNegatives: z.boolean(),
        takesMissing: z.boolean(),
        stopRules: z.array(z.string()),
        params: AlgorithmParams,
        stop: StopRule,
        maxIterations: z.int(),
        start: z.string(),
      })
      .meta({ id: 'AlgorithmDefaults' })
      .optional(),
    colors: z.array(z.string()).optional().describe('Of a palette, from low to high.'),
  })
  .meta({ id: 'RegistryEntry' });
export type RegistryEntry = z.infer<typeof RegistryEntry>;

export const RegistryPage = pageOf('RegistryPage', RegistryEntry);
