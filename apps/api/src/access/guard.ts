import rateLimit from '@fastify/rate-limit';
import { ServiceError } from '@ranksweep/contract';
import { DEFAULT_PROJECT } from '@ranksweep/store';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Context, Services } from '../context.js';
import { isOwnRequest } from '../http/own-routes.js';
import { Gate } from './gate.js';

/** Only the reference and the web page, which are files, and the routes that say so. */
function isPublic({ routeOptions: { url, schema, config } }: FastifyRequest): boolean {
  return schema?.public === true || config.isPage === true || /^\/docs(\/|$)/.test(url ?? '');
}

declare module 'fastify' {
  interface FastifyContextConfig {
    isPage?: boolean;
  }
}

/** Gives each request the context of its caller's project, or refuses it before its body is read. */
export function guardRoutes(
  app: FastifyInstance,
  services: Services,
  contextOf: (project: string) => Context,
): void {
  const gate = new Gate(services);
  const keys = new WeakMap<FastifyRequest, string>();
  let count: ReturnType<FastifyInstance['createRateLimit']> | undefined;
  app.register(rateLimit, { global: false });
  app.decorateRequest('context');

  app.addHook('onRequest', async (request, reply) => {
    reply.headers({ 'x-request-id': request.id, 'x-content-type-options': 'nosniff' });
    if (isPublic(request)) {
      request.context = contextOf(DEFAULT_PROJECT);
      return;
    }
    const caller = await gate.callerOf(request);
    keys.set(request, caller?.tokenId ?? request.ip);
    const max = services.limits.maxRequestsAMinute;
    count ??= app.createRateLimit({
      max,
      timeWindow: 60_000,
      keyGenerator: (each) => keys.get(each) as string,
    });
    const rate = isOwnRequest(request) ? undefined : await count(request);
    if (rate && !rate.isAllowed && rate.isExceeded) {
      reply.header('retry-after', Math.max(1, rate.ttlInSeconds));
      throw new ServiceError(
        'rate_limited',
        `The limit is ${max} requests a minute. Wait as Retry-After says, and poll with ?wait=60.`,
      );
    }
    if (!caller) {
      reply.header('www-authenticate', 'Bearer');
      const fault = request.headers.authorization
        ? 'The token is unknown or revoked'
        : 'The request has no token';
      throw new ServiceError(
        'unauthorized',
        `${fault}. Send "Authorization: Bearer TOKEN", with one that \`ranksweep token create\` made.`,
      );
    }
    request.context = contextOf(caller.project);
  });
}
