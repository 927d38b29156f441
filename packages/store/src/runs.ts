import { readArrayInto, writeArray } from './arrays.js';
import type { Blobs } from './blobs.js';
import { Collection, mapInTurns } from './collection.js';
import {
  copyFactorFiles,
  filesOf,
  readRunFactors,
  removeFactorFiles,
  writeFactorFiles,
} from './factors.js';
import { randomToken } from './ids.js';
import { encodeManifest, readManifest, requireManifest } from './manifests.js';
import type {
  ArrayFile,
  FactorFiles,
  FoldErrors,
  Plan,
  RunKey,
  RunPlace,
  RunRecord,
  StackedFactors,
  StoredRun,
  SweepRecord,
} from './types.js';

interface BatchManifest {
  /** Without a place, a run follows the one before it. */
  readonly runs: readonly (RunRecord & Partial<RunPlace>)[];
  readonly files: FactorFiles;
}

/** What `keep: "best"` leaves of a sweep's arrays. */
interface KeptManifest {
  readonly runs: readonly RunKey[];
  readonly files: FactorFiles;
  /** Every run's sample clusters, in the order of `list`. */
  readonly labels: ArrayFile<'int32'>;
}

function placed<Run extends RunKey>(runs: readonly Run[]): (Run & RunPlace)[] {
  let end = 0;
  return runs.map((run, index) => {
    end += run.k;
    return { firstSignature: end - run.k, index, ...run };
  });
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
      const files = await writeFactorFiles(this.#blobs, attempt, sweep, factors).catch(
        async (error: unknown) => {
          await removeFactorFiles(this.#blobs, attempt);
          throw error;
        },
      );
      // Where the commit rejects, its manifest may yet be in place: the arrays must stay.
      const won = await commit(files);
      if (!won) await removeFactorFiles(this.#blobs, attempt);
      return won;
    });
  }

  /** For a sweep that is being created: stores runs of other sweeps as its first batches. */
  async adopt(id: string, runs: readonly StoredRun[]): Promise<Plan> {
    const byFile = new Map<string, StoredRun[]>();
    for (const run of runs) {
      const { key } = filesOf(run).w;
      byFile
        .set(key, byFile.get(key) ?? [])
        .get(key)
        ?.push(run);
    }
    return mapInTurns(
      [...byFile.values()].map((own, batch) => ({ own, batch })),
      async ({ own, batch }) => {
        const stem = this.#stem({ id }, batch);
        const files = await copyFactorFiles(
          this.#blobs,
          filesOf(own[0] as StoredRun),
          `${stem}-reused`,
        );
        const records = own.map(({ files: _, ...record }) => record);
        await this.#blobs.write(
          `${stem}.json`,
          encodeManifest({ runs: records, files } satisfies BatchManifest),
        );
        return own.map(({ k, run }) => ({ k, run }));
      },
    );
  }

  /** Every stored run, by rank and then by run. For a sweep that has succeeded, see `listResults`. */
  async list(sweep: SweepRecord): Promise<StoredRun[]> {
    return (await this.#readBatches(sweep))
      .flatMap(({ files, runs }) => placed(runs).map((run) => ({ ...run, files })))
      .sort((a, b) => a.k - b.k || a.run - b.run);
  }

  /** As `list`, with the files that are left once the sweep has succeeded. */
  async listResults(sweep: SweepRecord): Promise<StoredRun[]> {
    const runs = await this.list(sweep);
    if (sweep.spec.keep !== 'best') return runs;
    const kept = await this.#readKept(sweep);
    const places = placed(kept.runs);
    return runs.map((run) => {
      const place = places.find((each) => each.k === run.k && each.run === run.run);
      return { ...run, ...place, files: place && kept.files };
    });
  }

  /** W (Σk × rows), H (Σk × columns) or the offsets (runs × rows, or none) of `runs`, in their order. */
  readFactor(
    sweep: SweepRecord,
    runs: readonly StoredRun[],
    factor: keyof FactorFiles,
  ): Promise<Float32Array> {
    return this.#sweeps.readWithin(sweep.id, () => readRunFactors(this.#blobs, runs, factor));
  }

  /** Sets aside what `keep: "best"` stores. Every attempt writes the same bytes. */
  keepOnly(sweep: SweepRecord, runs: readonly StoredRun[], labels: Int32Array): Promise<void> {
    const stem = this.#sweeps.key(sweep.id, 'kept');
    return this.#sweeps.writeWithin(sweep.id, async () => {
      const read = (name: keyof FactorFiles): Promise<Float32Array> =>
        readRunFactors(this.#blobs, runs, name);
      const [w, h, offset] = [await read('w'), await read('h'), await read('offset')];
      const shape = [sweep.totalRuns, sweep.columns];
      const manifest: KeptManifest = {
        runs: runs.map(({ k, run }) => ({ k, run })),
        files: await writeFactorFiles(this.#blobs, stem, sweep, {
          w,
          h,
          ...(offset.length > 0 && { offset }),
        }),
        labels: await writeArray(
          this.#blobs,
          { key: `${stem}-labels.npy`, type: 'int32', shape },
          labels,
        ),
      };
      await this.#blobs.write(`${stem}.json`, encodeManifest(manifest));
    });
  }

  /** The labels of `keepOnly`, for `count` runs from the `first` of `list` on. */
  readKeptLabels(sweep: SweepRecord, first: number, count: number): Promise<Int32Array> {
    return this.#sweeps.readWithin(sweep.id, async () => {
      const { labels } = await this.#readKept(sweep);
      return readArrayInto(
        this.#blobs,
        labels,
        new Int32Array(count * sweep.columns),
        first * sweep.columns,
      );
    });
  }

  async readFold({ id }: Pick<SweepRecord, 'id'>, fold: number): Promise<FoldErrors> {
    return (await readManifest<FoldErrors>(this.#blobs, this.#foldKey(id, fold))) ?? [];
  }

  /** Every fold of the sweep's `holdOut`. */
  readFolds(sweep: SweepRecord): Promise<FoldErrors[]> {
    const folds = Array.from({ length: sweep.spec.holdOut?.folds ?? 0 }, (_, fold) => fold);
    return mapInTurns(folds, (fold) => this.readFold(sweep, fold));
  }

  writeFold({ id }: SweepRecord, fold: number, errors: FoldErrors): Promise<void> {
    return this.#sweeps.writeWithin(id, () => this.adoptFold(id, fold, errors));
  }

  /** For a sweep that is being created. */
  adoptFold(id: string, fold: number, errors: FoldErrors): Promise<void> {
    return this.#blobs.write(this.#foldKey(id, fold), encodeManifest(errors));
  }

  /** Removes the arrays that a succeeded sweep does not need: those of dead attempts, or not kept. */
  async dropUnusedArrays(sweep: SweepRecord): Promise<void> {
    const prefix = this.#sweeps.key(sweep.id, 'batches');
    const arrays = (await this.#blobs.list(prefix)).filter((name) => name.endsWith('.npy'));
    const keepsAll = sweep.spec.keep !== 'best';
    if (keepsAll && arrays.length <= 2 * sweep.batches) return;
    const batches = keepsAll ? await this.#readBatches(sweep) : [];
    const used = new Set(
      batches.flatMap(({ files }) => Object.values(files).map(({ key }) => key)),
    );
    for (const name of arrays) {
      if (!used.has(`${prefix}/${name}`)) await this.#blobs.remove(`${prefix}/${name}`);
    }
  }

  #readKept({ id }: SweepRecord): Promise<KeptManifest> {
    return this.#sweeps.readWithin(id, () =>
      requireManifest(this.#blobs, this.#sweeps.key(id, 'kept.json')),
    );
  }

  #foldKey(id: string, fold: number): string {
    return this.#sweeps.key(id, `folds/${String(fold).padStart(3, '0')}.json`);
  }

  #readBatches(sweep: SweepRecord): Promise<BatchManifest[]> {
    return this.#sweeps.readWithin(sweep.id, async () =>
      mapInTurns(await this.storedBatches(sweep), (batch) =>
        requireManifest<BatchManifest>(this.#blobs, `${this.#stem(sweep, batch)}.json`),
      ),
    );
  }

  #stem(sweep: Pick<SweepRecord, 'id'>, batch: number): string {
    return this.#sweeps.key(sweep.id, `batches/${String(batch).padStart(6, '0')}`);
  }
}
