import { ServiceError } from '@ranksweep/contract';
import type { Blobs } from './blobs.js';
import { Claims } from './claims.js';
import { Deliveries } from './deliveries.js';
import { Experiments } from './experiments.js';
import { FolderBlobs } from './folder-blobs.js';
import { randomToken } from './ids.js';
import { Logs } from './logs.js';
import { MarkerLists } from './marker-lists.js';
import { prefixed } from './prefixed-blobs.js';
import { Presets } from './presets.js';
import { Runs } from './runs.js';
import { S3Blobs } from './s3-blobs.js';
import { Sweeps } from './sweeps.js';
import { Tokens } from './tokens.js';

/** No write of a live process takes this long. */
const ABANDONED_AFTER_MS = 6 * 60 * 60 * 1000;

/** Its records lie at the top of the store. A service without tokens has no other. */
export const DEFAULT_PROJECT = 'default';

/** Only such a text may become part of a key. */
export function isProjectName(name: string): boolean {
  return /^[a-z0-9][a-z0-9_-]{0,63}$/.test(name);
}

/** One project's records. No key of it can name those of another. */
export class Store {
  readonly experiments: Experiments;
  readonly sweeps: Sweeps;
  readonly runs: Runs;
  readonly markerLists: MarkerLists;
  readonly presets: Presets;
  readonly claims: Claims;
  readonly logs: Logs;
  readonly deliveries: Deliveries;
  /** Of all projects. */
  readonly tokens: Tokens;
  readonly #medium: Blobs;

  constructor(
    medium: Blobs,
    readonly project: string = DEFAULT_PROJECT,
  ) {
    if (!isProjectName(project)) throw new RangeError(`"${project}" is no name of a project.`);
    const blobs = project === DEFAULT_PROJECT ? medium : prefixed(medium, `projects/${project}`);
    this.#medium = medium;
    this.tokens = new Tokens(medium);
    this.markerLists = new MarkerLists(blobs);
    this.presets = new Presets(blobs);
    this.claims = new Claims(blobs);
    this.logs = new Logs(blobs);
    this.deliveries = new Deliveries(blobs);
    this.runs = new Runs(blobs);
    this.sweeps = new Sweeps(blobs, this.runs);
    this.experiments = new Experiments(blobs, this.sweeps);
  }

  of(project: string = DEFAULT_PROJECT): Store {
    return project === this.project ? this : new Store(this.#medium, project);
  }

  async ofEveryProject(): Promise<Store[]> {
    const others = (await this.#medium.list('projects')).filter(isProjectName);
    return [DEFAULT_PROJECT, ...others].map((project) => this.of(project));
  }

  /** Rejects, with the cause and the remedy, where nothing can be written, or a first writer would not win. */
  async checkWritable(): Promise<void> {
    const key = `staging/probe-${randomToken()}`;
    await this.#medium.create(key, [Buffer.from('first')]);
    const isReplaced = await this.#medium.create(key, [Buffer.from('second')]);
    await this.#medium.remove(key);
    if (!isReplaced) return;
    throw new ServiceError(
      'store_unavailable',
      'The S3 server ignores If-None-Match on a PUT, so results could be overwritten. Use one that has conditional writes.',
    );
  }

  /** Removes what processes left that died while they wrote or deleted, before `time`. */
  async tidy(time: number = Date.now() - ABANDONED_AFTER_MS): Promise<void> {
    for (const { experiments, sweeps, markerLists, claims } of await this.ofEveryProject()) {
      await experiments.tidy(time);
      await sweeps.tidy(time);
      await markerLists.tidy(time);
      await claims.tidy(time);
    }
    await this.#medium.dropUnfinishedWrites(time);
  }
}

/** `location` is `settings.data`. Opening touches nothing; any number of processes may share it. */
export function openStore(location: string): Store {
  return new Store(
    location.startsWith('s3://') ? new S3Blobs(location) : new FolderBlobs(location),
  );
}
