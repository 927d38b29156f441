import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { S3, S3ServiceException } from '@aws-sdk/client-s3';
import { ServiceError } from '@ranksweep/contract';
import type { Blobs, ListRange } from './blobs.js';
import { mapInTurns } from './collection.js';

const PART_BYTES = 2 ** 23;
const PAGE_KEYS = 1000;
const CONFLICT_ATTEMPTS = 5;

function statusOf(error: unknown): number | undefined {
  return (error as Partial<S3ServiceException>).$metadata?.httpStatusCode;
}

/** The SDK reads its keys, its region and its endpoint from the usual AWS settings. */
async function connect(): Promise<S3> {
  const { S3: Client } = await import('@aws-sdk/client-s3');
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3 } = process.env;
  const isOtherServer = Boolean(AWS_ENDPOINT_URL || AWS_ENDPOINT_URL_S3);
  return new Client({
    // Other servers seldom have a host name for each bucket, or the newer checksums.
    ...(isOtherServer && { forcePathStyle: true, region: process.env.AWS_REGION || 'us-east-1' }),
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    requestHandler: { connectionTimeout: 10_000, socketTimeout: 60_000 },
  });
}

function* parts(pieces: readonly Uint8Array[]): Generator<Uint8Array> {
  for (const piece of pieces) {
    for (let at = 0; at < piece.length; at += PART_BYTES) yield piece.subarray(at, at + PART_BYTES);
  }
}

/** Blobs as the objects of a bucket. The server must honour `If-None-Match` on a PUT. */
export class S3Blobs implements Blobs {
  readonly #bucket: string;
  readonly #prefix: string;
  #client: Promise<S3> | undefined;

  constructor(location: string) {
    const [bucket = '', ...folders] = location.slice('s3://'.length).split('/').filter(Boolean);
    this.#bucket = bucket;
    this.#prefix = folders.map((folder) => `${folder}/`).join('');
  }

  async write(key: string, pieces: readonly Uint8Array[]): Promise<void> {
    await this.#call(key, async (client) => {
      if (pieces.reduce((sum, { length }) => sum + length, 0) <= PART_BYTES) {
        return client.putObject({ ...this.#at(key), Body: Buffer.concat(pieces) });
      }
      const { Upload } = await import('@aws-sdk/lib-storage');
      const params = {
        ...this.#at(key),
        Body: Readable.from(parts(pieces), { objectMode: false }),
      };
      return new Upload({ client, params, partSize: PART_BYTES }).done();
    });
  }

  async create(key: string, pieces: readonly Uint8Array[]): Promise<boolean> {
    const Body = Buffer.concat(pieces);
    const isNew = await this.#call(key, async (client) => {
      for (let attempt = 1; ; attempt++) {
        try {
          return Boolean(await client.putObject({ ...this.#at(key), Body, IfNoneMatch: '*' }));
        } catch (error) {
          if (statusOf(error) === 412) return false;
          if (statusOf(error) !== 409 || attempt === CONFLICT_ATTEMPTS) throw error;
          await sleep(100 * attempt);
        }
      }
    });
    // The SDK repeats a PUT whose answer was lost, which then meets its own object.
    return isNew || (await this.read(key))?.equals(Body) === true;
  }

  async copy(source: string, key: string): Promise<boolean> {
    const path = `${this.#bucket}/${this.#prefix}${source}`;
    const CopySource = path.split('/').map(encodeURIComponent).join('/');
    return Boolean(
      await this.#ifPresent(key, (client) => client.copyObject({ ...this.#at(key), CopySource })),
    );
  }

  read(key: string): Promise<Buffer | undefined> {
    return this.#ifPresent(key, async (client) => {
      const { Body } = await client.getObject(this.#at(key));
      return Buffer.concat(await (Body as Readable).toArray());
    });
  }

  async readInto(key: string, offset: number, target: Uint8Array): Promise<boolean> {
    if (target.length === 0) return this.has(key);
    const Range = `bytes=${offset}-${offset + target.length - 1}`;
    const filled = await this.#ifPresent(key, async (client) => {
      const { Body } = await client.getObject({ ...this.#at(key), Range });
      let at = 0;
      for await (const chunk of Body as Readable) {
        target.set(chunk, at);
        at += chunk.length;
      }
      return at;
    });
    return filled === target.length;
  }

  async has(key: string): Promise<boolean> {
    return Boolean(await this.#ifPresent(key, (client) => client.headObject(this.#at(key))));
  }

  async list(prefix: string, { after = '', limit = Infinity }: ListRange = {}): Promise<string[]> {
    const names: string[] = [];
    for await (const page of this.#pages(prefix, {
      Delimiter: '/',
      after,
      MaxKeys: Math.min(PAGE_KEYS, limit + 1),
    })) {
      names.push(...page.map((name) => name.replace(/\/$/, '')).filter((name) => name > after));
      if (names.length >= limit) break;
    }
    return names.sort().slice(0, limit);
  }

  async remove(key: string): Promise<void> {
    await this.#ifPresent(key, (client) => client.deleteObject(this.#at(key)));
  }

  async removeAll(prefix: string): Promise<void> {
    for await (const page of this.#pages(prefix, {})) {
      await mapInTurns(page, (name) => this.remove(`${prefix}/${name}`));
    }
  }

  /** An object appears whole. The parts of cut-off uploads are for the bucket's lifecycle rule. */
  async dropUnfinishedWrites(): Promise<void> {}

  #at(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.#bucket, Key: this.#prefix + key };
  }

  async *#pages(
    prefix: string,
    { after, ...options }: { Delimiter?: string; after?: string; MaxKeys?: number },
  ): AsyncGenerator<string[]> {
    const Prefix = `${this.#prefix}${prefix}/`;
    const query = {
      ...options,
      Bucket: this.#bucket,
      Prefix,
      StartAfter: after ? Prefix + after : undefined,
    };
    let ContinuationToken: string | undefined;
    do {
      const page = await this.#call(prefix, (client) =>
        client.listObjectsV2({ ...query, ContinuationToken }),
      );
      const keys = [
        ...(page.Contents ?? []).map(({ Key }) => Key),
        ...(page.CommonPrefixes ?? []).map((folder) => folder.Prefix),
      ];
      yield keys.map((key = '') => key.slice(Prefix.length));
      ContinuationToken = page.NextContinuationToken;
    } while (ContinuationToken);
  }

  /** Undefined where the object is absent, or ends before the range. */
  #ifPresent<Result>(
    key: string,
    work: (client: S3) => Promise<Result>,
  ): Promise<Result | undefined> {
    return this.#call(key, (client) =>
      work(client).catch((error: Error) => {
        if (error.name !== 'NoSuchBucket' && [404, 416].includes(statusOf(error) ?? 0))
          return undefined;
        throw error;
      }),
    );
  }

  async #call<Result>(key: string, work: (client: S3) => Promise<Result>): Promise<Result> {
    try {
      this.#client ??= connect();
      return await work(await this.#client);
    } catch (error) {
      // Not its message or the error itself, which can quote a signed request.
      const { name, code = name } = error as NodeJS.ErrnoException;
      throw new ServiceError(
        statusOf(error) === 507 ? 'store_full' : 'store_unavailable',
        `The bucket could not be used for ${key} (${code}). Check RANKSWEEP_DATA, the AWS settings, and the bucket's room.`,
      );
    }
  }
}
