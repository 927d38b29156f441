import { ServiceError } from '@ranksweep/contract';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';

type Part = 'body' | 'query' | 'path';

const PARTS: Record<string, Part> = { body: 'body', querystring: 'query', params: 'path' };
const NO_QUERY = z.strictObject({});
const LONGEST_QUOTE = 60;

export function invalidField(field: string, detail: string): ServiceError {
  return new ServiceError('invalid_request', detail, { place: { field } });
}

/** Refuses a field that the schema knows, but that `owner` has no use for. */
export function refuseOthers(
  prefix: string,
  given: object,
  taken: readonly string[],
  owner: string,
): void {
  const other = Object.keys(given).find((name) => !taken.includes(name));
  if (other === undefined) return;
  const field = prefix + other;
  throw invalidField(
    field,
    `${owner} does not take ${field}. Of those fields it takes ${taken.join(', ') || 'none'}.`,
  );
}

/** Checks each route's schemas with `parseRequest`. A route without a query schema takes none. */
export function validateRequests(app: FastifyInstance): void {
  app.addHook('onRoute', ({ schema }) => {
    if (schema?.operationId) schema.querystring ??= NO_QUERY;
  });
  app.setValidatorCompiler<z.ZodType>(({ schema, httpPart = 'body' }) => (data: unknown) => {
    try {
      return { value: parseRequest(schema, data, PARTS[httpPart] ?? 'body') };
    } catch (error) {
      return { error: error as Error };
    }
  });
}

/** Throws the first fault, with its field. An unknown field comes first: it is often a typo. */
export function parseRequest<Value>(schema: z.ZodType<Value>, data: unknown, part: Part): Value {
  const parsed = schema.safeParse(data, { reportInput: true });
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (!issue) throw parsed.error;
  if (issue.code === 'unrecognized_keys') {
    const field = z.core.toDotPath([...issue.path, issue.keys[0] ?? '']);
    const known = fieldsAt(schema, issue.path);
    const remedy = known.length > 0 ? `The known fields are ${known.join(', ')}.` : 'Remove it.';
    const detail = `The ${part} has the unknown field ${quote(field)}. ${remedy}`;
    throw new ServiceError('unknown_field', detail, { place: { field } });
  }
  const field = z.core.toDotPath(issue.path);
  const expected = issue.message.replace(/^[A-Z][a-z ]+: /, '').replace(/, received \w+$/, '');
  const fault = `${describeInput(issue.input)}: ${expected}.`;
  if (field === '') throw new ServiceError('invalid_request', `The ${part} ${fault}`);
  throw invalidField(field, `The ${part}'s field ${field} ${fault}`);
}

function quote(value: unknown): string {
  const text = JSON.stringify(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function describeInput(input: unknown): string {
  if (input === undefined) return 'is missing';
  if (Array.isArray(input)) return `is a list of ${input.length}`;
  if (typeof input === 'number') return `is ${input}`;
  return typeof input === 'object' && input !== null ? 'is an object' : `is ${quote(input)}`;
}

function fieldsAt(schema: z.core.$ZodType | undefined, path: readonly PropertyKey[]): string[] {
  if (schema instanceof z.ZodOptional) return fieldsAt(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return fieldsAt(schema.element, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  if (path.length === 0) return Object.keys(schema.shape);
  return fieldsAt(schema.shape[String(path[0])], path.slice(1));
}
