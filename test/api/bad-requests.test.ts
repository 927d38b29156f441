import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exampleBody, OPERATIONS, resolved } from '../openapi.js';
import { useService } from '../support.js';
import { makeResources, pathOf, queryOf } from './resources.js';

const service = useService();
const RUNS = 25 * Number(process.env.RANKSWEEP_FUZZ ?? 1);
const TEXTS = [
  '',
  ' ',
  'class',
  'S1',
  '0',
  '-1',
  '1e999',
  '../x',
  '__proto__',
  'constructor',
  '%',
  '\0',
  '<ü>"',
  'x'.repeat(300),
];
const odd = fc.constantFrom(...TEXTS, null, true, -1, 0, 0.5, 2 ** 31, 1e308, [], [[]], [null], {});

/** Mostly of the schema's type, so that requests get past the first check. */
function valuesOf(node, ids) {
  const schema = resolved(node.allOf?.[0] ?? node);
  const fields = () =>
    Object.entries(schema.properties ?? {}).map(([name, field]) => [
      name,
      /Ids?$/.test(name) && !field.items
        ? fc.constantFrom(...Object.values(ids))
        : valuesOf(field, ids),
    ]);
  const fitting = {
    object: () =>
      fc
        .record(Object.fromEntries(fields()), { requiredKeys: schema.required ?? [] })
        .chain((all) =>
          fc
            .subarray(Object.keys(all), { maxLength: Math.min(3, Object.keys(all).length) })
            .map((kept) =>
              Object.fromEntries(
                Object.entries(all).filter(
                  ([name]) => kept.includes(name) || schema.required?.includes(name),
                ),
              ),
            ),
        ),
    array: () => fc.array(valuesOf(schema.items, ids), { minLength: 1, maxLength: 3 }),
    integer: () => fc.constantFrom(1, 2, 3, 40, schema.minimum ?? 0),
    number: () => fc.constantFrom(0, 0.5, 1, 2, 1e30),
    boolean: () => fc.boolean(),
    string: () => fc.constantFrom(...(schema.enum ?? [...TEXTS, ...Object.values(ids)])),
  }[schema.type];
  return fitting ? fc.oneof({ arbitrary: fitting(), weight: 12 }, odd) : odd;
}

it('answers seeded requests made from openapi.yaml with no 5xx', async () => {
  const ids = await makeResources(service);
  const seen = new Set();
  const failures = [];
  for (const [index, operation] of OPERATIONS.entries()) {
    const { method, parameters = [], requestBody } = operation;
    const properties = Object.fromEntries(
      parameters
        .filter((each) => each.in === 'query' && each.name !== 'wait')
        .map(({ name, schema }) => [name, schema]),
    );
    const schema = requestBody?.content['application/json']?.schema;
    const requests = fc.record({
      query: valuesOf({ type: 'object', properties }, ids),
      body: schema ? valuesOf(schema, ids) : fc.constant(undefined),
      mixes: fc.boolean(),
      segment: fc.option(fc.constantFrom(...TEXTS.slice(1)), { freq: 2 }),
      place: fc.nat(method === 'delete' ? 0 : 9),
    });
    for (const { query, body, mixes, segment, place } of fc.sample(requests, {
      seed: index,
      numRuns: RUNS,
    })) {
      // What the other requests need is never deleted.
      const replaced = segment ?? (method === 'delete' ? 'x' : null);
      const names = operation.path.match(/\{\w+\}/g) ?? [];
      const path =
        replaced === null || !names[place]
          ? operation.path
          : operation.path.replace(names[place], encodeURIComponent(replaced));
      const url = pathOf({ ...operation, path: path.replace('{k}', '2') }, ids);
      const sent =
        mixes && body?.constructor === Object ? { ...exampleBody(operation), ...body } : body;
      const request = service.http[method](url).query({
        ...queryOf(operation, ids),
        ...(query?.constructor === Object && (mixes || !schema) && query),
      });
      const answer = await (schema ? request.type('json').send(JSON.stringify(sent)) : request);
      seen.add(answer.status);
      if (answer.status >= 500) failures.push(`${method} ${request.url} ${JSON.stringify(sent)}`);
      if (answer.status === 202) await service.http.delete(`/v1/sweeps/${answer.body.id}`);
    }
  }
  expect(failures).toEqual([]);
  expect([...seen]).toEqual(expect.arrayContaining([200, 201, 202, 400, 404, 422]));
}, 600_000);
