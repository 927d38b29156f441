import { ServiceError } from '@ranksweep/contract';
import type { z } from 'zod';
import { parseRequest } from '../http/validation.js';

export function parseJsonBody<Value>(schema: z.ZodType<Value>, bytes: Uint8Array): Value {
  let data: unknown;
  try {
    data = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const cause = bytes.length === 0 ? 'it is empty' : (error as Error).message;
    throw new ServiceError(
      'invalid_json',
      `The body is not valid JSON: ${cause}. Send a JSON object in UTF-8; a missing value is null.`,
    );
  }
  return parseRequest(schema, data, 'body');
}
