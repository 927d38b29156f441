import { z } from 'zod';

export type Json = Record<string, unknown>;

const TARGET = 'openapi-3.0';
const INT32_MAX = 2 ** 31 - 1;

export function schemaId(schema: z.ZodType): string {
  const id = z.globalRegistry.get(schema)?.id;
  if (id === undefined) throw new Error('The schema of a body needs an id, to be a component.');
  return id;
}

export function reference(id: string): string {
  return `#/components/schemas/${id}`;
}

/** Every schema of the contract that has an id. */
export function componentSchemas(): Json {
  // As inputs, answers stay open to the fields that later versions add.
  const options = { target: TARGET, io: 'input', uri: reference, override } as const;
  const { schemas } = z.toJSONSchema(z.globalRegistry, options);
  const sorted = Object.entries(schemas).sort(([a], [b]) => (a < b ? -1 : 1));
  const named = sorted.map(([id, { $id: _, id: __, ...schema }]) => [id, schema]);
  return JSON.parse(JSON.stringify(Object.fromEntries(named), withoutLoneAllOf));
}

/** zod wraps an optional reference in an `allOf` of one, which client generators make a class of. */
function withoutLoneAllOf(_key: string, value: unknown): unknown {
  const { allOf, ...rest }: Json = Object(value);
  const isLone = Array.isArray(allOf) && allOf.length === 1 && Object.keys(rest).length === 0;
  return isLone ? allOf[0] : value;
}

export function parametersOf(place: 'path' | 'query', fields: unknown): Json[] {
  if (!(fields instanceof z.ZodObject)) return [];
  return Object.entries<z.ZodType>(fields.shape).map(([name, field]) => {
    const { description, ...schema } = z.toJSONSchema(field, { target: TARGET, override });
    return {
      name,
      in: place,
      ...(!field.safeParse(undefined).success && { required: true }),
      description,
      schema,
    };
  });
}

/** Generated clients need the width of an integer, not the bounds of JavaScript's. */
function override({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  if (jsonSchema.type !== 'integer') return;
  jsonSchema.format ??= jsonSchema.maximum === INT32_MAX ? 'int32' : 'int64';
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
}
