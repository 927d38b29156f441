import { createHash, randomBytes } from 'node:crypto';
import type { Blobs } from './blobs.js';
import { mapInTurns } from './collection.js';
import { encodeManifest, readManifest } from './manifests.js';

const ID_DIGITS = 12;

export interface TokenRecord {
  /** The start of its hash. */
  readonly id: string;
  readonly project: string;
  readonly name: string;
  readonly createdAt: string;
  readonly revokedAt?: string;
}

/** A token is random and long, so a slow hash would add nothing. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Bearer tokens, under their hashes. */
export class Tokens {
  constructor(private readonly blobs: Blobs) {}

  async create(project: string, name: string): Promise<TokenRecord & { token: string }> {
    const token = `rsw_${randomBytes(32).toString('base64url')}`;
    const hash = hashOf(token);
    const record = {
      id: hash.slice(0, ID_DIGITS),
      project,
      name,
      createdAt: new Date().toISOString(),
    };
    await this.blobs.write(`tokens/${hash}.json`, encodeManifest(record));
    return { ...record, token };
  }

  async find(token: string): Promise<TokenRecord | undefined> {
    const record = await readManifest<TokenRecord>(this.blobs, `tokens/${hashOf(token)}.json`);
    return record?.revokedAt ? undefined : record;
  }

  /** Revoked ones count, so that revoking the last one does not open the service. */
  async anyExist(): Promise<boolean> {
    return (await this.blobs.list('tokens', { limit: 1 })).length > 0;
  }

  async list(): Promise<TokenRecord[]> {
    const records = await mapInTurns(await this.blobs.list('tokens'), (file) =>
      readManifest<TokenRecord>(this.blobs, `tokens/${file}`),
    );
    return records.filter((record) => record !== undefined);
  }

  /** False where there is none with that id. */
  async revoke(id: string): Promise<boolean> {
    const file = (await this.blobs.list('tokens')).find((name) => name.slice(0, ID_DIGITS) === id);
    const record = file && (await readManifest<TokenRecord>(this.blobs, `tokens/${file}`));
    if (!record) return false;
    await this.blobs.write(
      `tokens/${file}`,
      encodeManifest({ revokedAt: new Date().toISOString(), ...record }),
    );
    return true;
  }
}
