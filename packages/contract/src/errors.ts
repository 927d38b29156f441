import { z } from 'zod';

/** Every stable error code, with its HTTP status and title. */
export const ERROR_CODES = {
  invalid_request: [400, 'The request is not valid'],
  unknown_field: [400, 'The request has an unknown field'],
  invalid_json: [400, 'The body is not valid JSON'],
  unauthorized: [401, 'A valid token is needed'],
  foreign_origin: [403, 'The Host or Origin is not local'],
  route_not_found: [404, 'No such route'],
  experiment_not_found: [404, 'No such experiment'],
  sweep_not_found: [404, 'No such sweep'],
  marker_list_not_found: [404, 'No such marker list'],
  rank_not_found: [404, 'The sweep has no such rank'],
  run_not_found: [404, 'The rank has no such run'],
  entry_not_found: [404, 'The registry has no such entry'],
  not_in_model: [404, 'The model or experiment has no such part'],
  json_too_large: [406, 'The result is too large for JSON'],
  sweep_not_finished: [409, 'The sweep has not ended'],
  sweep_not_succeeded: [409, 'The sweep has no results'],
  sweep_already_ended: [409, 'The sweep has already ended'],
  run_failed: [409, 'The run has no result'],
  runs_not_kept: [409, 'The sweep kept its best runs alone'],
  sweeps_differ: [409, 'The sweeps cannot be combined'],
  entry_read_only: [409, 'The entry is built in'],
  no_recommended_rank: [409, 'No rank is chosen or recommended'],
  experiment_in_use: [409, 'The experiment has sweeps'],
  device_unavailable: [409, 'No worker has that device'],
  limit_exceeded: [413, 'A limit is exceeded'],
  unsupported_media_type: [415, 'The content type is not supported'],
  invalid_input: [422, 'The data cannot be read'],
  empty_matrix: [422, 'The matrix holds nothing but zeros'],
  negative_values: [422, 'The matrix has negative values'],
  missing_values: [422, 'The matrix has missing values'],
  rank_too_large: [422, 'The rank is too large for the matrix'],
  invalid_factors: [422, 'The factors do not fit the matrix'],
  no_shared_features: [422, 'The features do not match'],
  sweep_too_large: [422, 'The sweep is too large'],
  idempotency_key_reused: [422, 'The key belongs to another request'],
  webhook_not_allowed: [422, 'The webhook is not allowed'],
  rate_limited: [429, 'Too many requests'],
  queue_full: [429, 'Too many sweeps are waiting'],
  internal_error: [500, 'Internal error'],
  store_damaged: [500, 'A stored file is damaged'],
  store_version_unsupported: [500, 'A stored file is from a newer version'],
  store_unavailable: [503, 'The store cannot be used'],
  not_ready: [503, 'The service is not ready'],
  store_full: [507, 'The store is full'],
} as const satisfies Record<string, readonly [number, string]>;

export type ErrorCode = keyof typeof ERROR_CODES;

const Place = z
  .object({
    field: z.string().optional().describe('A field of the body or query, or a multipart part.'),
    line: z.int().optional().describe('Counts from 1.'),
    column: z.int().optional().describe('Counts from 1.'),
  })
  .meta({ id: 'Place' });
export type Place = z.infer<typeof Place>;

export const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable: match on this. Later versions add codes.'),
    detail: z.string().describe('The cause, the place and the remedy.'),
    place: Place.optional(),
  })
  .meta({ id: 'Problem', description: 'An error, as RFC 9457 defines it.' });
export type Problem = z.infer<typeof Problem>;

/** A failure whose message is fit for a user: it names the cause, the place and the remedy. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  readonly code: ErrorCode;
  readonly place: Place | undefined;

  constructor(code: ErrorCode, detail: string, options: ErrorOptions & { place?: Place } = {}) {
    super(detail, options);
    this.code = code;
    this.place = options.place;
  }

  toProblem(): Problem {
    const [status, title] = ERROR_CODES[this.code];
    return {
      type: `urn:ranksweep:problem:${this.code}`,
      title,
      status,
      code: this.code,
      detail: this.message,
      ...(this.place && { place: this.place }),
    };
  }
}

export function hasErrorCode(error: unknown, code: ErrorCode): error is ServiceError {
  return error instanceof ServiceError && error.code === code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
