import type { Page } from '@ranksweep/contract';
import type {
  Axis,
  AxisKind,
  FittedStep,
  Labelled,
  LoadedMatrix,
  NumericMatrix,
} from '@ranksweep/matrix';
import { allWritten, type Blobs } from './blobs.js';
import { Collection } from './collection.js';
import { readFactorFiles, writeFactorFiles } from './factors.js';
import { encodeManifest, readRevision, requireManifest } from './manifests.js';
import { readMatrixFiles, readRowBlocks, writeMatrixFiles } from './matrices.js';
import type { Sweeps } from './sweeps.js';
import type { ExperimentExtras, ExperimentRecord, PageRequest, StackedFactors } from './types.js';

export class Experiments {
  readonly #blobs: Blobs;
  readonly #records: Collection<ExperimentRecord>;
  readonly #sweeps: Sweeps;

  constructor(blobs: Blobs, sweeps: Sweeps) {
    this.#blobs = blobs;
    this.#records = new Collection(blobs, 'experiment');
    this.#sweeps = sweeps;
  }

  /** For a caller that has another process create the experiment, and must clean up after it. */
  newId(): string {
    return this.#records.newId();
  }

  /** Removes what a creation left whose process has died. */
  discard(id: string): Promise<void> {
    return this.#records.erase(id);
  }

  create(
    name: string,
    loaded: LoadedMatrix,
    id: string = this.newId(),
    { truth, recipe, ...described }: ExperimentExtras = {},
  ): Promise<ExperimentRecord> {
    const { matrix } = loaded;
    return this.#records.create(async () => {
      const [files, truthFiles] = await allWritten([
        writeMatrixFiles(this.#blobs, this.#records.key(id), matrix),
        truth && writeFactorFiles(this.#blobs, this.#records.key(id, 'truth'), matrix, truth),
        this.#writeAxis(id, 'features', loaded.features),
        this.#writeAxis(id, 'samples', loaded.samples),
        recipe && this.#blobs.write(this.#records.key(id, 'recipe.json'), encodeManifest(recipe)),
      ]);
      return {
        id,
        name,
        rows: matrix.rows,
        columns: matrix.columns,
        storage: matrix.storage,
        sum: loaded.sum,
        nonZeros: loaded.nonZeros,
        negatives: loaded.negatives.count,
        missing: loaded.missing.count,
        emptyRows: loaded.zeroRows.length,
        emptyColumns: loaded.zeroColumns.length,
        warnings: loaded.warnings,
        createdAt: new Date().toISOString(),
        firstNegatives: loaded.negatives.first,
        firstMissing: loaded.missing.first,
        files,
        ...described,
        ...(truthFiles && { truth: truthFiles }),
      };
    }, id);
  }

  has(id: string): Promise<boolean> {
    return this.#records.has(id);
  }

  /** Rejects with `experiment_not_found`, as every method does. */
  get(id: string): Promise<ExperimentRecord> {
    return this.#records.get(id);
  }

  list(page: PageRequest): Promise<Page<ExperimentRecord>> {
    return this.#records.list(page);
  }

  /** Each array has a buffer of its own. */
  readMatrix(experiment: ExperimentRecord): Promise<NumericMatrix> {
    return this.#records.readWithin(experiment.id, () => readMatrixFiles(this.#blobs, experiment));
  }

  async readTruth({ id, truth }: ExperimentRecord): Promise<StackedFactors | undefined> {
    return truth && this.#records.readWithin(id, () => readFactorFiles(this.#blobs, truth));
  }

  /** Empty unless it was derived. */
  async readRecipe({ id, origin }: ExperimentRecord): Promise<FittedStep[]> {
    if (!origin?.steps) return [];
    return this.#records.readWithin(id, () =>
      requireManifest<FittedStep[]>(this.#blobs, this.#records.key(id, 'recipe.json')),
    );
  }

  /** V in order, a few whole rows at a time, for readers that need not hold all of it. */
  async *readRowBlocks(experiment: ExperimentRecord): AsyncGenerator<NumericMatrix> {
    const blocks = readRowBlocks(this.#blobs, experiment);
    for (;;) {
      const next = await this.#records.readWithin(experiment.id, () => blocks.next());
      if (next.done) return;
      yield next.value;
    }
  }

  async readLabelled(experiment: ExperimentRecord): Promise<Labelled> {
    return {
      matrix: await this.readMatrix(experiment),
      features: await this.readAxis(experiment.id, 'features'),
      samples: await this.readAxis(experiment.id, 'samples'),
    };
  }

  /** Changes whenever the axis does, and costs one small read. */
  axisRevision(id: string, kind: AxisKind): Promise<string> {
    return this.#records.readWithin(id, () =>
      readRevision(this.#blobs, this.#records.key(id, `${kind}.json`)),
    );
  }

  readAxis(id: string, kind: AxisKind): Promise<Axis> {
    return this.#records.readWithin(id, () =>
      requireManifest<Axis>(this.#blobs, this.#records.key(id, `${kind}.json`)),
    );
  }

  replaceAxis(id: string, kind: AxisKind, axis: Axis): Promise<void> {
    return this.#records.writeWithin(id, () => this.#writeAxis(id, kind, axis));
  }

  /** Its sweeps go with it. */
  delete(id: string): Promise<void> {
    return this.#records.delete(id, () => this.#sweeps.deleteAllOf(id));
  }

  tidy(time: number): Promise<void> {
    return this.#records.tidy(time, (id) => this.#sweeps.deleteAllOf(id));
  }

  #writeAxis(id: string, kind: AxisKind, axis: Axis): Promise<void> {
    return this.#blobs.write(this.#records.key(id, `${kind}.json`), encodeManifest(axis));
  }
}
