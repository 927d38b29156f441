import { hasErrorCode, type Page } from '@ranksweep/contract';
import { writeArray } from './arrays.js';
import { allWritten, type Blobs } from './blobs.js';
import { Collection, mapInTurns } from './collection.js';
import { UNDELIVERED } from './deliveries.js';
import { readFactorFiles, readWhole, writeFactorFiles } from './factors.js';
import { isId, timeOfId } from './ids.js';
import { encodeManifest, readManifest, requireManifest } from './manifests.js';
import type { Runs } from './runs.js';
import type {
  ExperimentRecord,
  NewSweep,
  Outcome,
  PageRequest,
  Plan,
  SweepEnding,
  SweepInputs,
  SweepRecord,
} from './types.js';

const UNFINISHED = 'unfinished';

export class Sweeps {
  readonly #blobs: Blobs;
  readonly #records: Collection<SweepRecord>;
  readonly #experiments: Collection<ExperimentRecord>;
  readonly #runs: Runs;

  constructor(blobs: Blobs, runs: Runs) {
    this.#blobs = blobs;
    this.#records = new Collection(blobs, 'sweep');
    this.#experiments = new Collection(blobs, 'experiment');
    this.#runs = runs;
  }

  newId(): string {
    return this.#records.newId();
  }

  async create(request: NewSweep, id: string = this.newId()): Promise<SweepRecord> {
    const { id: experimentId } = request.experiment;
    try {
      return await this.#experiments.writeWithin(experimentId, () =>
        this.#records.create(() => this.#writeParts(id, request), id),
      );
    } catch (error) {
      // The first failure is the one to report; `tidy` removes whatever stays.
      await this.#discard(id, experimentId).catch(() => undefined);
      throw error;
    }
  }

  has(id: string): Promise<boolean> {
    return this.#records.has(id);
  }

  /** As `listUnfinished`, in one read, but with some that are just beginning or ending. */
  async listMarkedUnfinished(): Promise<string[]> {
    return (await this.#blobs.list(UNFINISHED)).filter(isId);
  }

  /** Rejects with `sweep_not_found`, as every method does that reads or writes a deleted sweep. */
  get(id: string): Promise<SweepRecord> {
    return this.#records.get(id);
  }

  list(page: PageRequest, experimentId?: string): Promise<Page<SweepRecord>> {
    return this.#records.list(page, experimentId && this.#indexOf(experimentId));
  }

  /** The ids of sweeps without an outcome, oldest first. It reads no record. */
  async listUnfinished(): Promise<string[]> {
    const marked = (await this.listMarkedUnfinished()).reverse();
    const ids = await mapInTurns(marked, async (id) => {
      if (!(await this.#blobs.has(this.#records.key(id, 'outcome.json')))) {
        return (await this.#records.has(id)) ? [id] : [];
      }
      await this.#settleLate(id);
      return [];
    });
    return ids.flat();
  }

  readPlan({ id }: SweepRecord): Promise<Plan> {
    return this.#records.readWithin(id, () =>
      requireManifest<Plan>(this.#blobs, this.#records.key(id, 'plan.json')),
    );
  }

  readInputs({ id, given, fixed }: SweepRecord): Promise<Omit<SweepInputs, 'weights'>> {
    return this.#records.readWithin(id, async () => ({
      given: given && (await readFactorFiles(this.#blobs, given)),
      fixed: fixed && (await readFactorFiles(this.#blobs, fixed)),
    }));
  }

  async readWeights({ id, weights }: SweepRecord): Promise<Float32Array | undefined> {
    return weights && this.#records.readWithin(id, () => readWhole(this.#blobs, weights));
  }

  /** How many runs each stored batch has, by batch. */
  async storedRunCounts(sweep: SweepRecord): Promise<Map<number, number>> {
    const stored = await this.#runs.storedBatches(sweep);
    const plan = stored.length > 0 ? await this.readPlan(sweep) : [];
    return new Map(stored.map((batch) => [batch, plan[batch]?.length ?? 0]));
  }

  /** Undefined while the sweep is unfinished, and also once it is deleted. */
  readOutcome({ id }: SweepRecord): Promise<Outcome | undefined> {
    return readManifest<Outcome>(this.#blobs, this.#records.key(id, 'outcome.json'));
  }

  /** The first writer wins. Resolves to the outcome that holds, whoever wrote it. */
  finish(sweep: SweepRecord, ending: SweepEnding): Promise<Outcome> {
    const key = this.#records.key(sweep.id, 'outcome.json');
    return this.#records.writeWithin(sweep.id, async () => {
      const succeeded = ending.status === 'succeeded';
      const counts = succeeded ? [sweep.totalRuns] : (await this.storedRunCounts(sweep)).values();
      const doneRuns = [...counts].reduce((sum, count) => sum + count, 0);
      const outcome: Outcome = { ...ending, finishedAt: new Date().toISOString(), doneRuns };
      const won = await this.#blobs.create(key, encodeManifest(outcome));
      const holding = won ? outcome : await requireManifest<Outcome>(this.#blobs, key);
      await this.#settle(sweep, holding);
      return holding;
    });
  }

  async readChosenRank({ id }: SweepRecord): Promise<number | null> {
    const key = this.#records.key(id, 'choice.json');
    return (await readManifest<{ k: number | null }>(this.#blobs, key))?.k ?? null;
  }

  chooseRank({ id }: SweepRecord, k: number | null): Promise<void> {
    return this.#records.writeWithin(id, () =>
      this.#blobs.write(this.#records.key(id, 'choice.json'), encodeManifest({ k })),
    );
  }

  /** The list may have been deleted since. */
  async readMarkerListId({ id }: SweepRecord): Promise<string | null> {
    const key = this.#records.key(id, 'markers.json');
    return (
      (await readManifest<{ markerListId: string | null }>(this.#blobs, key))?.markerListId ?? null
    );
  }

  attachMarkerList({ id }: SweepRecord, markerListId: string | null): Promise<void> {
    return this.#records.writeWithin(id, () =>
      this.#blobs.write(this.#records.key(id, 'markers.json'), encodeManifest({ markerListId })),
    );
  }

  /** Also deletes a damaged sweep. Resolves to its record, where that could be read. */
  async delete(id: string): Promise<SweepRecord | undefined> {
    const sweep = await this.get(id).catch((error: unknown) => {
      if (hasErrorCode(error, 'store_damaged')) return undefined;
      throw error;
    });
    await this.#records.delete(id, () => this.#unindex(id, sweep?.experimentId));
    return sweep;
  }

  async deleteAllOf(experimentId: string): Promise<void> {
    for (const id of await this.#blobs.list(this.#indexOf(experimentId))) {
      await this.#discard(id, experimentId);
    }
  }

  async tidy(time: number): Promise<void> {
    await this.#records.tidy(time, (id) => this.#unindex(id, undefined));
    for (const id of await this.listMarkedUnfinished()) {
      if (timeOfId(id) < time && !(await this.#records.has(id))) await this.#unindex(id, undefined);
    }
  }

  async #writeParts(id: string, request: NewSweep): Promise<SweepRecord> {
    const { experiment, spec, warnings, given, fixed, weights, reused = [], folds = [] } = request;
    const { rows, columns } = experiment;
    const key = (name: string): string => this.#records.key(id, name);
    const plan = [...(await this.#runs.adopt(id, reused)), ...request.plan];
    const [givenFiles, fixedFiles, weightsFile] = await allWritten([
      given && writeFactorFiles(this.#blobs, key('given'), experiment, given),
      fixed && writeFactorFiles(this.#blobs, key('fixed'), experiment, fixed),
      weights &&
        writeArray(
          this.#blobs,
          { key: key('weights.npy'), type: 'float32', shape: [rows, columns] },
          weights,
        ),
      allWritten(folds.map((errors, fold) => this.#runs.adoptFold(id, fold, errors))),
      this.#blobs.write(this.#records.key(id, 'plan.json'), encodeManifest(plan)),
      this.#blobs.write(`${UNFINISHED}/${id}`, []),
      request.webhookUrl && this.#blobs.write(`${UNDELIVERED}/${id}`, []),
      this.#blobs.write(`${this.#indexOf(experiment.id)}/${id}`, []),
    ]);
    return {
      id,
      experimentId: experiment.id,
      rows,
      columns,
      spec,
      batches: plan.length,
      totalRuns: plan.reduce((sum, batch) => sum + batch.length, 0),
      warnings,
      createdAt: new Date().toISOString(),
      requestId: request.requestId,
      webhookUrl: request.webhookUrl,
      ...(givenFiles && { given: givenFiles }),
      ...(fixedFiles && { fixed: fixedFiles }),
      ...(weightsFile && { weights: weightsFile }),
    };
  }

  /** The mark goes last, so that a crash leaves the clean-up to `listUnfinished`. */
  async #settle(sweep: SweepRecord, outcome: Outcome | undefined): Promise<void> {
    if (outcome?.status === 'succeeded') await this.#runs.dropUnusedArrays(sweep);
    await this.#blobs.remove(`${UNFINISHED}/${sweep.id}`);
  }

  async #settleLate(id: string): Promise<void> {
    try {
      const sweep = await this.get(id);
      await this.#settle(sweep, await this.readOutcome(sweep));
    } catch (error) {
      if (!hasErrorCode(error, 'sweep_not_found') && !hasErrorCode(error, 'store_damaged'))
        throw error;
      await this.#blobs.remove(`${UNFINISHED}/${id}`);
    }
  }

  /** Deletes what there is of a sweep, which may be no more than its index entries. */
  async #discard(id: string, experimentId: string): Promise<void> {
    const unindex = (): Promise<void> => this.#unindex(id, experimentId);
    await this.#records.delete(id, unindex).catch((error: unknown) => {
      if (!hasErrorCode(error, 'sweep_not_found')) throw error;
      return unindex();
    });
  }

  async #unindex(id: string, experimentId: string | undefined): Promise<void> {
    await this.#blobs.remove(`${UNFINISHED}/${id}`);
    await this.#blobs.remove(`${UNDELIVERED}/${id}`);
    if (experimentId) await this.#blobs.remove(`${this.#indexOf(experimentId)}/${id}`);
  }

  #indexOf(experimentId: string): string {
    return this.#experiments.key(experimentId, 'sweeps');
  }
}
