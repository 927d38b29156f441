import { ServiceError } from '@ranksweep/contract';
import { DEFAULT_PROJECT, hashOf } from '@ranksweep/store';
import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { Services } from '../context.js';
import { isLocalRequest, isLoopback } from './loopback.js';

/** A revoked token works for this much longer, and the first token takes as long to close the service. */
const TRUSTED_MS = 1000;

export interface Caller {
  readonly project: string;
  readonly tokenId: string;
}

/** Tells who sends a request. */
export class Gate {
  readonly #callers = new LRUCache<string, Caller>({ max: 1000, ttl: TRUSTED_MS });
  #hasTokens = false;
  #lookedAt = Number.NEGATIVE_INFINITY;

  constructor(private readonly services: Services) {}

  /** Whether the service works without tokens, as it does on loopback until one is made. */
  async isOpen(): Promise<boolean> {
    const { token, host, store } = this.services;
    if (token || !isLoopback(host) || this.#hasTokens) return false;
    if (performance.now() - this.#lookedAt < TRUSTED_MS) return true;
    if (await store.tokens.anyExist()) this.#hasTokens = true;
    this.#lookedAt = performance.now();
    return !this.#hasTokens;
  }

  /** Undefined without a valid token, where one is needed. */
  async callerOf({ headers }: FastifyRequest): Promise<Caller | undefined> {
    const [, secret] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
    const caller = secret === undefined ? undefined : await this.#find(secret);
    // A token that is not known must not put a project's data where everyone sees it.
    if (secret !== undefined || !(await this.isOpen())) return caller;
    if (isLocalRequest(headers.host, headers.origin))
      return { project: DEFAULT_PROJECT, tokenId: 'none' };
    throw new ServiceError(
      'foreign_origin',
      'Without tokens, the service answers only under a loopback name, and not to other sites. To share it, run `ranksweep token create`.',
    );
  }

  async #find(secret: string): Promise<Caller | undefined> {
    const { token, store } = this.services;
    // The time that it takes to compare hashes tells nothing of a token.
    const hash = hashOf(secret);
    if (token && hash === hashOf(token)) return { project: DEFAULT_PROJECT, tokenId: 'setting' };
    if (!this.#callers.has(hash)) {
      const record = await store.tokens.find(secret);
      if (!record) return undefined;
      this.#callers.set(hash, { project: record.project, tokenId: record.id });
    }
    return this.#callers.get(hash, { allowStale: true });
  }
}
