import type { Blobs } from './blobs.js';
import { Collection, mapInTurns } from './collection.js';
import { readRunFactors, writeFactorFiles } from './factors.js';
import { randomToken } from './ids.js';
import { encodeManifest, requireManifest } from './manifests.js';
import type {
  Factor,
  FactorFiles,
  RunRecord,
  StackedFactors,
  StoredRun,
  SweepRecord,
} from './types.js';

interface BatchManifest {
  readonly runs: readonly RunRecord[];
  readonly files: FactorFiles;
}

const BATCH_MANIFEST = /^(\d+)\.json$/;

/** The runs of sweeps, stored a batch at a time. */
export class Runs {
  readonly #blobs: Blobs;
  readonly #sweeps: Collection<SweepRecord>;

  constructor(blobs: Blobs) {
    this.#blobs = blobs;
    this.#sweeps = new Collection(blobs, 'sweep');
  }

  hasBatch(sweep: SweepRecord, batch: number): Promise<boolean> {
    return this.#blobs.has(`${this.#stem(sweep, batch)}.json`);
  }

  /** Ascending. */
  async storedBatches(sweep: SweepRecord): Promise<number[]> {
    const names = await this.#blobs.list(this.#sweeps.key(sweep.id, 'batches'));
    return names.flatMap((name) => BATCH_MANIFEST.exec(name)?.[1] ?? []).map(Number);
  }

  /**
   * Safe to repeat: the first writer wins, and the others get false. Each attempt has array files
   * of its own, since two devices may give different bits. An import passes `given`: its factors
   * are stored already. Rejects with `sweep_not_found` where the sweep was deleted.
   */
  writeBatch(
    sweep: SweepRecord,
    batch: number,
    runs: readonly RunRecord[],
    factors: StackedFactors | 'given',
  ): Promise<boolean> {
    const stem = this.#stem(sweep, batch);
    const commit = (files: FactorFiles): Promise<boolean> =>
      this.#blobs.create(`${stem}.json`, encodeManifest({ runs, files } satisfies BatchManifest));
    return this.#sweeps.writeWithin(sweep.id, async () => {
      if (factors === 'given') {
        if (!sweep.given) throw new RangeError(`${sweep.id} has no given factors.`);
        return commit(sweep.given);
      }
      const attempt = `${stem}-${randomToken()}`;
      const size = { ...sweep, signatures: runs.reduce((sum, { k }) => sum + k, 0) };
      const files = await writeFactorFiles(this.#blobs, attempt, size, factors).catch(
        async (error: unknown) => {
          await this.#dropAttempt(attempt);
          throw error;
        },
      );
      // Where the commit rejects, its manifest may yet be in place: the arrays must stay.
      const won = await commit(files);
      if (!won) await this.#dropAttempt(attempt);
      return won;
    });
  }

  /** Every stored run, by rank and then by run. */
  async list(sweep: SweepRecord): Promise<StoredRun[]> {
    const runs: StoredRun[] = [];
    for (const { files, runs: records } of await this.#readBatches(sweep)) {
      let firstSignature = 0;
      for (const record of records) {
        runs.push({ ...record, files, firstSignature });
        firstSignature += record.k;
      }
    }
    return runs.sort((a, b) => a.k - b.k || a.run - b.run);
  }

  /** W (Σk × rows) or H (Σk × columns) of `runs`, stacked in their order. */
  readFactor(
    sweep: SweepRecord,
    runs: readonly StoredRun[],
    factor: Factor,
  ): Promise<Float32Array> {
    return this.#sweeps.readWithin(sweep.id, () => readRunFactors(this.#blobs, runs, factor));
  }

  /** Removes the arrays of attempts that died before their manifest. For a succeeded sweep. */
  async dropAbandonedAttempts(sweep: SweepRecord): Promise<void> {
    const prefix = this.#sweeps.key(sweep.id, 'batches');
    const arrays = (await this.#blobs.list(prefix)).filter((name) => name.endsWith('.npy'));
    if (arrays.length <= 2 * sweep.batches) return;
    const batches = await this.#readBatches(sweep);
    const used = new Set(
      batches.flatMap(({ files }) => Object.values(files).map(({ key }) => key)),
    );
    for (const name of arrays) {
      if (!used.has(`${prefix}/${name}`)) await this.#blobs.remove(`${prefix}/${name}`);
    }
  }

  #readBatches(sweep: SweepRecord): Promise<BatchManifest[]> {
    return this.#sweeps.readWithin(sweep.id, async () =>
      mapInTurns(await this.storedBatches(sweep), (batch) =>
        requireManifest<BatchManifest>(this.#blobs, `${this.#stem(sweep, batch)}.json`),
      ),
    );
  }

  async #dropAttempt(attempt: string): Promise<void> {
    await this.#blobs.remove(`${attempt}-w.npy`);
    await this.#blobs.remove(`${attempt}-h.npy`);
  }

  #stem(sweep: SweepRecord, batch: number): string {
    return this.#sweeps.key(sweep.id, `batches/${String(batch).padStart(6, '0')}`);
  }
}
