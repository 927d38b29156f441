import type { Blobs } from './blobs.js';
import { Experiments } from './experiments.js';
import { FolderBlobs } from './folder-blobs.js';
import { randomToken } from './ids.js';
import { Presets } from './presets.js';
import { Runs } from './runs.js';
import { Sweeps } from './sweeps.js';

/** No write of a live process takes this long. */
const ABANDONED_AFTER_MS = 6 * 60 * 60 * 1000;

export class Store {
  readonly experiments: Experiments;
  readonly sweeps: Sweeps;
  readonly runs: Runs;
  readonly presets: Presets;
  readonly #blobs: Blobs;

  constructor(blobs: Blobs) {
    this.#blobs = blobs;
    this.presets = new Presets(blobs);
    this.runs = new Runs(blobs);
    this.sweeps = new Sweeps(blobs, this.runs);
    this.experiments = new Experiments(blobs, this.sweeps);
  }

  /** Rejects, with the cause and the remedy, where nothing can be written. */
  async checkWritable(): Promise<void> {
    const key = `staging/probe-${randomToken()}`;
    await this.#blobs.create(key, [Buffer.from('probe')]);
    await this.#blobs.remove(key);
  }

  /** Removes what processes left that died while they wrote or deleted, before `time`. */
  async tidy(time: number = Date.now() - ABANDONED_AFTER_MS): Promise<void> {
    await this.experiments.tidy(time);
    await this.sweeps.tidy(time);
    await this.#blobs.dropUnfinishedWrites(time);
  }
}

/** `location` is `settings.data`. Opening touches nothing; any number of processes may share it. */
export function openStore(location: string): Store {
  return new Store(new FolderBlobs(location));
}
