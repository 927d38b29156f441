import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyPluginAsync } from 'fastify';
import { buildDocument, toYaml } from '../openapi/document.js';
import type { Operation } from '../openapi/operations.js';

const YAML_TYPE = 'application/yaml';

/** Registered last, when `operations` holds every other route. */
export const docsRoutes: FastifyPluginAsync<{ operations: readonly Operation[] }> = async (
  app,
  { operations },
) => {
  let yaml: string | undefined;
  app.get(
    '/openapi.yaml',
    {
      schema: {
        operationId: 'getOpenApi',
        public: true,
        summary: 'Get this document',
        description: '`/docs` shows it as a page, which needs no internet.',
        tags: ['Service'],
        text: { type: YAML_TYPE, example: 'openapi: 3.0.3' },
      },
    },
    (_request, reply) => {
      yaml ??= toYaml(document);
      return reply.type(YAML_TYPE).send(yaml);
    },
  );

  const document = buildDocument(operations);
  await app.register(swagger, { mode: 'static', specification: { document: document as never } });
  await app.register(swaggerUi, { routePrefix: '/docs', theme: { title: 'Ranksweep API' } });
};
