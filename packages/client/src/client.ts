import { createFetchingClient } from './browser.js';
import { send } from './transport.js';
import type { Client } from './types.js';

export function createClient(
  baseUrl: string,
  { token }: { token?: string | undefined } = {},
): Client {
  return createFetchingClient(baseUrl, { token, fetch: send });
}
