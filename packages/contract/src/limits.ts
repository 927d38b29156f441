import { z } from 'zod';

export const Limits = z
  .object({
    maxUploadBytes: z.int().describe('All files of one request, as sent.'),
    maxUnpackedBytes: z.int().describe('One file, once unpacked.'),
    maxJsonBytes: z.int().describe('A JSON request body.'),
    maxDimension: z.int().describe('Rows, or columns, of a matrix.'),
    maxRank: z.int(),
    maxRuns: z.int().describe('Runs of one sweep, over all its ranks.'),
    maxJsonValues: z.int().describe('Values in one JSON answer.'),
    maxQueuedSweeps: z.int().describe('Unfinished sweeps of one project.'),
    maxRequestsAMinute: z.int().describe('Of one token, at one API process.'),
  })
  .meta({ id: 'Limits' });
export type Limits = z.infer<typeof Limits>;

export const DEFAULT_LIMITS: Limits = {
  maxUploadBytes: 8 * 2 ** 30,
  maxUnpackedBytes: 32 * 2 ** 30,
  maxJsonBytes: 64 * 2 ** 20,
  maxDimension: 10_000_000,
  maxRank: 256,
  maxRuns: 20_000,
  maxJsonValues: 5_000_000,
  maxQueuedSweeps: 1000,
  maxRequestsAMinute: 120_000,
};
