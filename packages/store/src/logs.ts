import type { LogEntry } from '@ranksweep/contract';
import type { Blobs } from './blobs.js';
import { Collection, mapInTurns } from './collection.js';
import { newId } from './ids.js';
import { encodeManifest, readManifest } from './manifests.js';
import type { SweepRecord } from './types.js';

/** Each sweep's own log. An entry is a file, so that any number of processes can add one. */
export class Logs {
  readonly #sweeps: Collection<SweepRecord>;

  constructor(private readonly blobs: Blobs) {
    this.#sweeps = new Collection(blobs, 'sweep');
  }

  /** It never rejects: the work matters more than its log. */
  async add(sweepId: string, entry: Omit<LogEntry, 'time'>): Promise<void> {
    const key = this.#sweeps.key(sweepId, `log/${newId('log')}.json`);
    const dated = encodeManifest({ time: new Date().toISOString(), ...entry });
    await this.#sweeps
      .writeWithin(sweepId, () => this.blobs.write(key, dated))
      .catch(() => undefined);
  }

  /** Oldest first. */
  async list({ id }: SweepRecord): Promise<LogEntry[]> {
    const folder = this.#sweeps.key(id, 'log');
    const entries = await mapInTurns((await this.blobs.list(folder)).reverse(), (name) =>
      readManifest<LogEntry>(this.blobs, `${folder}/${name}`),
    );
    return entries.filter((entry) => entry !== undefined);
  }
}
