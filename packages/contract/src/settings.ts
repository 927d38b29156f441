import { resolve } from 'node:path';
import { z } from 'zod';
import { DEFAULT_LIMITS, type Limits } from './limits.js';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

export interface Settings {
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  readonly redisUrl: string | undefined;
  readonly postgresUrl: string | undefined;
  /** Which embedded server to start where neither URL is set. */
  readonly queue: 'auto' | 'redis' | 'postgres';
  /** The store's folder, as an absolute path, or `s3://bucket/prefix`. */
  readonly data: string;
  readonly device: 'auto' | 'cpu' | 'cuda';
  /** Undefined for every core. */
  readonly threads: number | undefined;
  readonly cublas: boolean;
  readonly logLevel: (typeof LOG_LEVELS)[number];
  readonly limits: Limits;
  /** A token of the default project, beside the stored ones. */
  readonly token: string | undefined;
  readonly webhooks: { readonly hosts: readonly string[]; readonly secret: string } | undefined;
}

function wholeNumber(least: number, most: number): z.ZodType<number, string> {
  const error = `expected a whole number from ${least} to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .refine((value) => value >= least && value <= most, error);
}

function limit(name: keyof Limits, most = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  return wholeNumber(1, most).default(DEFAULT_LIMITS[name]);
}

function url(...schemes: string[]): z.ZodOptional<z.ZodString> {
  return z
    .string()
    .refine(
      (value) => schemes.some((scheme) => value.startsWith(scheme)),
      `expected a URL that starts with ${schemes.join(' or ')}`,
    )
    .optional();
}

/** V8 holds no longer string, and a JSON body is parsed as one. */
const LONGEST_JSON_BYTES = 500 * 2 ** 20;

const WEBHOOK_HOST = /^(?:(?:\*\.)?[\w.-]+|\[[\da-f:]+\])(?::\d{1,5})?$/;

const secret = z
  .string()
  .regex(
    /^[!-~]{24,}$/,
    'expected 24 or more characters and no space, as from openssl rand -hex 24',
  )
  .optional();

const Environment = z
  .object({
    HOST: z.string().default('127.0.0.1'),
    PORT: wholeNumber(0, 65_535).default(8080),
    REDIS_URL: url('redis://', 'rediss://', 'unix://'),
    RANKSWEEP_POSTGRES_URL: url('postgres://', 'postgresql://'),
    RANKSWEEP_QUEUE: z.enum(['auto', 'redis', 'postgres']).default('auto'),
    RANKSWEEP_DATA: z
      .string()
      .refine(
        (value) => !/^[a-z][a-z0-9]+:\/\//i.test(value) || /^s3:\/\/[\w.-]+(\/|$)/.test(value),
        'expected a folder or s3://bucket/prefix',
      )
      .default('./ranksweep-data'),
    RANKSWEEP_DEVICE: z.enum(['auto', 'cpu', 'cuda']).default('auto'),
    RANKSWEEP_THREADS: wholeNumber(1, 1024).optional(),
    RANKSWEEP_CUBLAS: z.stringbool('expected true or false').default(true),
    LOG_LEVEL: z.enum(LOG_LEVELS).default('info'),
    RANKSWEEP_MAX_UPLOAD_BYTES: limit('maxUploadBytes'),
    RANKSWEEP_MAX_UNPACKED_BYTES: limit('maxUnpackedBytes'),
    RANKSWEEP_MAX_JSON_BYTES: limit('maxJsonBytes', LONGEST_JSON_BYTES),
    RANKSWEEP_MAX_DIMENSION: limit('maxDimension', 2 ** 31 - 1),
    RANKSWEEP_MAX_RANK: limit('maxRank'),
    RANKSWEEP_MAX_RUNS: limit('maxRuns'),
    RANKSWEEP_MAX_JSON_VALUES: limit('maxJsonValues'),
    RANKSWEEP_MAX_QUEUED_SWEEPS: limit('maxQueuedSweeps'),
    RANKSWEEP_MAX_REQUESTS_A_MINUTE: limit('maxRequestsAMinute'),
    RANKSWEEP_TOKEN: secret,
    RANKSWEEP_WEBHOOK_SECRET: secret,
    RANKSWEEP_WEBHOOK_HOSTS: z
      .string()
      .transform((list) =>
        list
          .toLowerCase()
          .split(/[\s,]+/)
          .filter(Boolean),
      )
      .refine(
        (hosts) => hosts.every((host) => WEBHOOK_HOST.test(host)),
        'expected hosts such as ci.example.org,*.lab.example.org:8443',
      )
      .optional(),
  })
  .refine((env) => !env.RANKSWEEP_WEBHOOK_HOSTS || env.RANKSWEEP_WEBHOOK_SECRET, {
    path: ['RANKSWEEP_WEBHOOK_SECRET'],
    error: 'RANKSWEEP_WEBHOOK_HOSTS needs it, to sign with',
  })
  .refine((env) => !(env.REDIS_URL && env.RANKSWEEP_POSTGRES_URL), {
    path: ['REDIS_URL'],
    error: 'RANKSWEEP_POSTGRES_URL is set too; unset one of them',
  });

type Variables = Readonly<Record<string, string | undefined>>;

function describeIssue(issue: z.core.$ZodIssue, env: Variables): string {
  const name = String(issue.path[0]);
  // A URL may hold a password.
  const value = /_(URL|TOKEN|SECRET)$/.test(name) ? '' : `=${env[name]}`;
  return `  ${name}${value}: ${issue.message}`;
}

/** Throws an error that lists every bad variable. An empty variable counts as unset. */
export function readSettings(env: Variables): Settings {
  const parsed = Environment.safeParse(
    Object.fromEntries(Object.entries(env).filter(([, value]) => value)),
  );
  if (!parsed.success) {
    const lines = parsed.error.issues.map((issue) => describeIssue(issue, env));
    throw new Error(`Correct or unset these settings:\n${lines.join('\n')}`);
  }
  const { data } = parsed;
  return {
    host: data.HOST,
    port: data.PORT,
    redisUrl: data.REDIS_URL,
    postgresUrl: data.RANKSWEEP_POSTGRES_URL,
    queue: data.RANKSWEEP_QUEUE,
    data: data.RANKSWEEP_DATA.startsWith('s3://')
      ? data.RANKSWEEP_DATA
      : resolve(data.RANKSWEEP_DATA),
    device: data.RANKSWEEP_DEVICE,
    threads: data.RANKSWEEP_THREADS,
    cublas: data.RANKSWEEP_CUBLAS,
    logLevel: data.LOG_LEVEL,
    limits: {
      maxUploadBytes: data.RANKSWEEP_MAX_UPLOAD_BYTES,
      maxUnpackedBytes: data.RANKSWEEP_MAX_UNPACKED_BYTES,
      maxJsonBytes: data.RANKSWEEP_MAX_JSON_BYTES,
      maxDimension: data.RANKSWEEP_MAX_DIMENSION,
      maxRank: data.RANKSWEEP_MAX_RANK,
      maxRuns: data.RANKSWEEP_MAX_RUNS,
      maxJsonValues: data.RANKSWEEP_MAX_JSON_VALUES,
      maxQueuedSweeps: data.RANKSWEEP_MAX_QUEUED_SWEEPS,
      maxRequestsAMinute: data.RANKSWEEP_MAX_REQUESTS_A_MINUTE,
    },
    token: data.RANKSWEEP_TOKEN,
    webhooks: data.RANKSWEEP_WEBHOOK_HOSTS && {
      hosts: data.RANKSWEEP_WEBHOOK_HOSTS,
      secret: data.RANKSWEEP_WEBHOOK_SECRET as string,
    },
  };
}
