import { createHash } from 'node:crypto';

/** Time and memory of the stability statistics grow with the square of the pooled signatures. */
export const MAX_POOLED_SIGNATURES = 5000;

/**
 * The runs of one rank to pool, in their given order: all of them, or as many as stay within
 * `most` signatures, drawn by the seed.
 */
export function subsampleRuns<Run>(
  runs: readonly Run[],
  k: number,
  seed: number,
  most = MAX_POOLED_SIGNATURES,
): Run[] {
  const limit = Math.max(2, Math.floor(most / k));
  if (runs.length <= limit) return [...runs];
  const ticket = (index: number): number =>
    createHash('sha256').update(`${seed}/${k}/${index}`).digest().readUIntBE(0, 6);
  return runs
    .map((run, index) => ({ run, index, ticket: ticket(index) }))
    .sort((a, b) => a.ticket - b.ticket)
    .slice(0, limit)
    .sort((a, b) => a.index - b.index)
    .map(({ run }) => run);
}
