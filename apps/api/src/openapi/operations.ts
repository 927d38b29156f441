import type { FastifyInstance, FastifySchema } from 'fastify';
import { z } from 'zod';

declare module 'fastify' {
  interface FastifySchema {
    /** A body that the handler reads itself: JSON and, where `parts` are named, files. */
    upload?: { readonly json: z.ZodType; readonly parts?: readonly [string, ...string[]] };
    /** An answer that is never JSON. */
    text?: { readonly type: string; readonly example: string };
    /** An answer that is a file in one of the query's formats, of which JSON needs its schema. */
    file?: true | { readonly json: z.ZodType };
    /** It needs no token. */
    public?: true;
  }
}

export interface Operation {
  readonly method: string;
  readonly url: string;
  readonly schema: FastifySchema;
}

export const NO_CONTENT = { 204: z.undefined() };

/** The list fills as routes are registered. */
export function collectOperations(app: FastifyInstance): readonly Operation[] {
  const operations: Operation[] = [];
  app.addHook('onRoute', ({ method, url, schema }) => {
    if (!schema?.operationId || method === 'HEAD') return;
    operations.push({ method: String(method).toLowerCase(), url, schema });
  });
  return operations;
}
