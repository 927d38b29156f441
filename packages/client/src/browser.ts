/** The part of the client that needs nothing of Node. */

import createOpenApiClient, { type ClientOptions } from 'openapi-fetch';
import type { Client } from './types.js';

export { ProblemError, unwrap } from './problems.js';
export type * from './types.js';

export function createFetchingClient(
  baseUrl: string,
  { token, fetch }: { token?: string | undefined } & Pick<ClientOptions, 'fetch'> = {},
): Client {
  return createOpenApiClient({
    baseUrl,
    fetch,
    headers: token ? { authorization: `Bearer ${token}` } : {},
  });
}
