import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';
import { parse } from 'yaml';

export const DOCUMENT = parse(readFileSync(new URL('../openapi.yaml', import.meta.url), 'utf8'));

/** Fixed paths come before those with a parameter in their place. */
export const OPERATIONS = Object.entries(DOCUMENT.paths)
  .flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      path,
      method,
      pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]*')}$`),
    })),
  )
  .sort((a, b) => a.path.split('{').length - b.path.split('{').length);

export function resolved(node) {
  return node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((part, key) => part[key], DOCUMENT)
    : node;
}

export function exampleBody(operation) {
  return resolved(operation.requestBody?.content['application/json']?.examples.example)?.value;
}

/** OpenAPI 3.0 has older forms of two things than JSON Schema has. */
function modern(key, node) {
  if (key === 'properties' || typeof node !== 'object' || node === null || Array.isArray(node))
    return node;
  const { nullable, exclusiveMinimum, exclusiveMaximum, ...schema } = node;
  if (exclusiveMinimum) schema.exclusiveMinimum = schema.minimum;
  if (exclusiveMaximum) schema.exclusiveMaximum = schema.maximum;
  return nullable ? { anyOf: [schema, { type: 'null' }] } : schema;
}

const ajv = addFormats(new Ajv({ strict: false, logger: false }));
ajv.addSchema(
  { components: JSON.parse(JSON.stringify({ schemas: DOCUMENT.components.schemas }), modern) },
  'api',
);

/** The status, the media type and any JSON body must be as openapi.yaml has them. */
export function expectConforms(method, url, { status, type, body }) {
  const { pathname } = new URL(url, 'http://localhost');
  const operation = OPERATIONS.find(
    (each) => each.method === method.toLowerCase() && each.pattern.test(pathname),
  );
  if (!operation) return;
  const what = `${method} ${url} answered ${status} ${type}`;
  const response = resolved(
    operation.responses[status] ?? operation.responses[`${String(status)[0]}XX`],
  );
  expect(response, what).toBeDefined();
  if (!response.content) return;
  expect(Object.keys(response.content), what).toContain(type);
  if (!type.endsWith('json')) return;
  const validate = ajv.getSchema(`api${response.content[type].schema.$ref}`);
  expect(validate(body) ? [] : validate.errors, what).toEqual([]);
}
