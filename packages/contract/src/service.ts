import { z } from 'zod';
import { pageOf, Timestamp } from './common.js';
import { Limits } from './limits.js';
import { RequestedDevice } from './sweep.js';

export const Health = z.object({ status: z.enum(['ok']) }).meta({ id: 'Health' });

export const Worker = z
  .object({
    id: z.string(),
    device: z.enum(['cpu', 'cuda']),
    name: z.string().describe("The GPU's model, or the CPU's instruction set."),
    serves: z.array(RequestedDevice).describe("The values of a sweep's `device` that it takes."),
    host: z.string(),
    pid: z.int(),
    gpu: z.int().nullable().describe('Index among the visible GPUs; null on a CPU.'),
    threads: z.int(),
    memoryBytes: z.int().describe('Of the device.'),
    hostMemoryBytes: z.int(),
    cublas: z.boolean(),
    sweepId: z
      .string()
      .nullable()
      .describe('The sweep that it works on now; `other` for that of another project.'),
    startedAt: Timestamp,
    lastSeenAt: Timestamp,
  })
  .meta({ id: 'Worker', description: 'One solver process, as its heartbeat describes it.' });
export type Worker = z.infer<typeof Worker>;

export const WorkerPage = pageOf('WorkerPage', Worker);

const Component = z
  .object({
    name: z.string().describe('`cpu`, `cuda` or `cublas`. Later versions add names.'),
    usable: z.boolean(),
    reason: z.string().nullable().describe('Why it is unusable, and the remedy.'),
  })
  .meta({ id: 'Component' });
export type Component = z.infer<typeof Component>;

export const System = z
  .object({
    version: z.string(),
    storeFormat: z.int().describe('The format version of what the store writes.'),
    queue: z
      .object({ backend: z.enum(['redis', 'postgres']), embedded: z.boolean() })
      .meta({ id: 'QueueDescription' }),
    algorithms: z.array(z.string()),
    limits: Limits,
    components: z.array(Component),
  })
  .meta({ id: 'System' });
export type System = z.infer<typeof System>;
