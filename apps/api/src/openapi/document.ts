import { STATUS_CODES } from 'node:http';
import { Problem } from '@ranksweep/contract';
import type { FastifySchema } from 'fastify';
import { stringify } from 'yaml';
import { z } from 'zod';
import { PROBLEM_TYPE } from '../http/problems.js';
import { type Format, isText, MEDIA_TYPES } from '../output/stream.js';
import { VERSION } from '../version.js';
import { BIOLOGY_EXAMPLES } from './biology-examples.js';
import { EXAMPLES } from './examples.js';
import type { Operation } from './operations.js';
import { componentSchemas, type Json, parametersOf, reference, schemaId } from './schemas.js';

const FILE = { type: 'string', format: 'binary' };
const TEXT = { type: 'string' };
const PROBLEM = { $ref: '#/components/responses/Problem' };

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description:
    'A repeat of the request with this key, within 7 days, gets what the first one made.',
  schema: { type: 'string', minLength: 1, maxLength: 255 },
};

const PATH_EXAMPLES: Record<string, string> = {
  k: 'opt',
  run: 'best',
  kind: 'algorithms',
  'registry/name': 'hals',
  'sweeps/name': 'h-matrix',
  'sweeps/id': EXAMPLES.Sweep.id,
  'experiments/id': EXAMPLES.Experiment.id,
  'marker-lists/id': BIOLOGY_EXAMPLES.MarkerList.id,
};

const TAGS = [
  { name: 'Experiments', description: 'A matrix V, features × samples, with its annotations.' },
  { name: 'Sweeps', description: 'Several factorizations V ≈ WH at each of several ranks.' },
  { name: 'Results', description: 'Of a sweep that has succeeded; before that, a 409.' },
  { name: 'Plots', description: 'Pictures of a sweep or an experiment, and the report.' },
  { name: 'Markers', description: 'Lists of named sets of features.' },
  { name: 'Biology', description: 'What the signatures of a sweep mean.' },
  { name: 'Registry', description: 'The methods that the service knows, and presets of them.' },
  { name: 'Service', description: 'Health, workers and limits.' },
];

export function buildDocument(operations: readonly Operation[]): Json {
  const paths: Record<string, Json> = {};
  for (const { method, url, schema } of operations) {
    const path = url.replaceAll(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [method]: describeOperation(url, schema) };
  }
  const examples = Object.entries({ ...EXAMPLES, ...BIOLOGY_EXAMPLES }).map(([id, value]) => [
    id,
    { value },
  ]);
  const problem = {
    description: 'What went wrong, where, and the remedy.',
    content: { [PROBLEM_TYPE]: jsonContent(Problem) },
  };
  return {
    openapi: '3.0.3',
    info: {
      title: 'Ranksweep',
      version: VERSION,
      description:
        'Rank sweeps of non-negative matrix factorization. Upload a matrix, start a sweep, wait for it, and read its results. An unknown request field is an error; answers may gain fields.',
      license: { name: 'MIT', url: 'https://opensource.org/license/mit' },
    },
    servers: [{ url: '/', description: 'The service that serves this document.' }],
    security: [{ token: [] }],
    tags: TAGS,
    paths,
    components: {
      schemas: componentSchemas(),
      securitySchemes: {
        token: {
          type: 'http',
          scheme: 'bearer',
          description: 'From `ranksweep token create`. A service without tokens needs none.',
        },
      },
      responses: { Problem: problem },
      examples: Object.fromEntries(examples),
    },
  };
}

export function toYaml(document: Json): string {
  const yaml = stringify(document, {
    aliasDuplicateObjects: false,
    lineWidth: 100,
    version: '1.1',
  });
  return `# Generated from the routes and the contract's schemas. Do not edit.\n${yaml}`;
}

function describeOperation(url: string, schema: FastifySchema): Json {
  const { operationId, summary, description, tags } = schema;
  const parameters = [
    ...parametersOf('path', schema.params).map(withExample),
    ...parametersOf('query', schema.querystring),
    ...(['201', '202'].some((status) => status in Object(schema.response))
      ? [IDEMPOTENCY_KEY]
      : []),
  ];
  return {
    operationId,
    summary,
    description,
    tags,
    parameters: parameters.length > 0 ? parameters : undefined,
    security: schema.public && [],
    requestBody: describeBody(schema),
    responses: { ...describeSuccess(schema), '4XX': PROBLEM, '5XX': PROBLEM },
  };

  function withExample(parameter: Json): Json {
    const resource = url.split('/')[2] as string;
    return {
      ...parameter,
      example:
        PATH_EXAMPLES[String(parameter.name)] ?? PATH_EXAMPLES[`${resource}/${parameter.name}`],
    };
  }
}

function jsonContent(schema: z.ZodType): Json {
  const id = schemaId(schema);
  return {
    schema: { $ref: reference(id) },
    examples: { example: { $ref: `#/components/examples/${id}` } },
  };
}

function describeBody({ body, upload }: FastifySchema): Json | undefined {
  const json = upload?.json ?? body;
  if (!(json instanceof z.ZodType)) return undefined;
  const content: Json = { [MEDIA_TYPES.json]: jsonContent(json) };
  if (upload?.parts) {
    const properties = Object.fromEntries(upload.parts.map((part) => [part, FILE]));
    const form = { type: 'object', properties, required: [upload.parts[0]] };
    content['multipart/form-data'] = { schema: form };
    content['application/octet-stream'] = { schema: FILE };
  }
  return { required: true, content };
}

function describeSuccess({ text, file, response, querystring }: FastifySchema): Json {
  if (text) {
    const content = { [text.type]: { schema: TEXT, example: text.example } };
    return { 200: { description: STATUS_CODES[200], content } };
  }
  if (file) {
    const types = formatsOf(querystring).map((format) => [
      MEDIA_TYPES[format],
      format === 'json' && file !== true ? jsonContent(file.json) : { schema: FILE },
    ]);
    return { 200: { description: STATUS_CODES[200], content: Object.fromEntries(types) } };
  }
  const [status, schema] = Object.entries(response as Json)[0] as [string, z.ZodType];
  const description = STATUS_CODES[status];
  if (status === '204') return { 204: { description } };
  const content: Json = { [MEDIA_TYPES.json]: jsonContent(schema) };
  for (const format of formatsOf(querystring)) {
    content[MEDIA_TYPES[format]] ??= { schema: isText(format) ? TEXT : FILE };
  }
  const location = { Location: { description: 'The path of what was made.', schema: TEXT } };
  return { [status]: { description, headers: status === '200' ? undefined : location, content } };
}

function formatsOf(query: unknown): Format[] {
  return query instanceof z.ZodObject ? (query.shape.format?.unwrap().options ?? []) : [];
}
