import { messageOf, ServiceError, type SweepError } from '@ranksweep/contract';

/** A failure that a sweep can end with. Its message is fit for a user. */
export class WorkError extends Error {
  override readonly name = 'WorkError';

  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

const NATIVE_CODES: Record<string, string> = {
  INVALID_ARGUMENT: 'solver_refused',
  OUT_OF_MEMORY: 'out_of_memory',
  CUDA_FAULT: 'cuda_fault',
};

const SEE_LOG = "The worker's log has the details.";
const REMEDIES: Record<string, string> = {
  out_of_memory: 'Ask for lower ranks or fewer runs, or use a worker with more memory.',
  cuda_fault: 'Check the GPU with `ranksweep doctor`, or submit again with "device": "cpu".',
  solver_crashed: SEE_LOG,
  internal_error: SEE_LOG,
};

/** Another attempt would meet the same data. */
const FINAL_CODES = new Set(['solver_refused', 'store_damaged', 'store_version_unsupported']);

/** The `error.code` that a sweep would end with. */
export function codeOf(error: unknown): string {
  if (error instanceof WorkError || error instanceof ServiceError) return error.code;
  const code = String(Reflect.get(Object(error), 'code'));
  if (code === 'WORKER_LOST') return 'worker_lost';
  if (messageOf(error) === 'Array buffer allocation failed') return 'out_of_memory';
  return NATIVE_CODES[code] ?? 'internal_error';
}

export function isRetryable(error: unknown): boolean {
  return !FINAL_CODES.has(codeOf(error));
}

export function isDeleted(error: unknown): boolean {
  return ['sweep_not_found', 'experiment_not_found'].includes(codeOf(error));
}

export function toSweepError(error: unknown, attempts: number): SweepError {
  const code = codeOf(error);
  const sentences = [
    messageOf(error).replace(/\.?$/, '.'),
    attempts > 1 && `The work was tried ${attempts} times.`,
    REMEDIES[code],
  ];
  return { code, detail: sentences.filter(Boolean).join(' ') };
}
