import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { serializerCompiler } from 'fastify-type-provider-zod';
import { guardRoutes } from './access/guard.js';
import type { Services } from './context.js';
import { handleErrors, sendProblem } from './http/problems.js';
import { validateRequests } from './http/validation.js';
import { Metrics } from './metrics.js';
import { collectOperations } from './openapi/operations.js';
import { Cache } from './results/cache.js';
import { annotationRoutes } from './routes/annotations.js';
import { assessmentRoutes } from './routes/assessment.js';
import { biologyRoutes } from './routes/biology.js';
import { combinationRoutes } from './routes/combinations.js';
import { deriveRoutes } from './routes/derive.js';
import { docsRoutes } from './routes/docs.js';
import { experimentRoutes } from './routes/experiments.js';
import { exportRoutes } from './routes/export.js';
import { factorRoutes } from './routes/factors.js';
import { markerListRoutes } from './routes/marker-lists.js';
import { modelRoutes } from './routes/models.js';
import { pageRoutes } from './routes/page.js';
import { plotRoutes } from './routes/plots.js';
import { rankRoutes } from './routes/ranks.js';
import { registryRoutes } from './routes/registry.js';
import { serviceRoutes } from './routes/service.js';
import { signatureRoutes } from './routes/signatures.js';
import { submissionRoutes } from './routes/submissions.js';
import { sweepRoutes } from './routes/sweeps.js';
import { syntheticRoutes } from './routes/synthetic.js';
import { TaskRunner } from './tasks/runner.js';
import { keepDelivering } from './webhooks/courier.js';

const TIMEOUTS_MS = {
  /** Of a silent socket: above the longest long poll. */
  connectionTimeout: 120_000,
  /** Above the 60 s of common proxies, so that they close first. */
  keepAliveTimeout: 72_000,
  /** To receive one request: the largest upload at 400 kB/s. */
  requestTimeout: 6 * 60 * 60 * 1000,
};
const HEADERS_TIMEOUT_MS = 60_000;

/** For the bodies that are parsed on the event loop; data goes through `http/body.ts`. */
const SMALL_BODY_BYTES = 2 ** 16;

const RESOURCES = [
  experimentRoutes,
  syntheticRoutes,
  deriveRoutes,
  annotationRoutes,
  submissionRoutes,
  sweepRoutes,
  combinationRoutes,
  factorRoutes,
  rankRoutes,
  signatureRoutes,
  assessmentRoutes,
  modelRoutes,
  exportRoutes,
  plotRoutes,
  markerListRoutes,
  biologyRoutes,
  pageRoutes,
  registryRoutes,
  serviceRoutes,
];

/** The whole API, short of a listener. It uses no service before a request comes. */
export function buildApp({
  logger,
  ...services
}: Services & { readonly logger: FastifyBaseLogger }): FastifyInstance {
  const app = Fastify({
    ...TIMEOUTS_MS,
    loggerInstance: logger,
    genReqId: ({ headers }) =>
      /^[\w.:-]{1,128}$/.exec(String(headers['x-request-id'] ?? ''))?.[0] ?? randomUUID(),
    bodyLimit: SMALL_BODY_BYTES,
    frameworkErrors: sendProblem,
    // Fastify's own 503 would not be a problem document.
    return503OnClosing: false,
  });
  app.server.headersTimeout = HEADERS_TIMEOUT_MS;

  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const cache = new Cache();
  const tasks = new TaskRunner({ ...services, cache });
  const metrics = new Metrics();
  const shared = {
    ...services,
    metrics,
    cache,
    arriving: new Map(),
    closing: closing.signal,
  };
  guardRoutes(app, services, (project) => {
    const store = services.store.of(project);
    return { ...shared, store, tasks: tasks.within(store) };
  });
  let delivering: Promise<void> | undefined;
  app.addHook('onListen', async () => {
    const { store, webhooks } = services;
    delivering =
      webhooks && keepDelivering(store, { webhooks, metrics, logger, stop: closing.signal });
  });
  app.addHook('preClose', async () => closing.abort());
  app.addHook('onClose', () => Promise.all([tasks.close(), delivering]));
  // Node closes the idle connections once only: one that falls idle later would hold the close up.
  app.addHook('onResponse', async ({ method, routeOptions }, { statusCode, elapsedTime }) => {
    metrics.requests.observe(
      { method, route: routeOptions.url ?? 'none', status: statusCode },
      elapsedTime / 1000,
    );
    if (closing.signal.aborted) app.server.closeIdleConnections();
  });

  app.removeContentTypeParser('text/plain');
  app.setSerializerCompiler(serializerCompiler);
  validateRequests(app);
  handleErrors(app);
  const operations = collectOperations(app);
  for (const routes of RESOURCES) app.register(routes);
  app.register(docsRoutes, { operations });
  return app;
}
