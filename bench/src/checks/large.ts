import { type Client, type Experiment, type Sweep, unwrap } from '@ranksweep/client';
import { type Dataset, datasetFromMatrix } from '../data/datasets.js';
import { bulkMatrix, sparseCounts } from '../data/synthetic.js';
import { megabytes, seconds, size, sweepText, table } from '../format.js';
import { type Memory, memoryVerdict, workerMemory } from '../memory.js';
import { withService } from '../service.js';
import { timeSweep, upload } from '../sweep.js';
import type { Bench, Section, SweepShape, Verdict } from '../types.js';

interface Step {
  readonly name: string;
  readonly seconds: number;
  /** Of a result table, without its header. */
  readonly rows?: number;
}

interface Outcome {
  readonly experiment: Experiment;
  readonly shape: SweepShape;
  readonly steps: readonly Step[];
  readonly memory: Memory;
  readonly hasAllStatistics: boolean;
}

const SPARSE_WORKER_BYTES = 3e9;
const RANK_TABLES = ['w-matrix', 'feature-stats', 'signature-features', 'signature-names'] as const;
const NEWLINE = 10;

/** 30,000 × 100,000 with 50 million entries. */
export async function measureSparse(bench: Bench): Promise<Section> {
  const shrink = bench.quick ? 10 : 1;
  const matrix = sparseCounts(
    30_000 / shrink,
    100_000 / shrink,
    Math.ceil(1667 / shrink),
    bench.seed,
  );
  const shape = { algorithm: 'hals', kMin: 8, kMax: 10, runs: 3 } as const;
  const outcome = await sweepAndRead(await datasetFromMatrix(matrix, bench), shape, bench);
  const { peakBytes } = outcome.memory;
  return sectionOf('sparse', outcome, {
    met: peakBytes === null || bench.quick ? null : peakBytes < SPARSE_WORKER_BYTES,
    text: `the worker stays under ${megabytes(SPARSE_WORKER_BYTES)}`,
  });
}

/** 450,000 × 32, as from a methylation array. */
export async function measureTall(bench: Bench): Promise<Section> {
  const matrix = bulkMatrix(bench.quick ? 20_000 : 450_000, 32, bench.seed);
  const shape = { algorithm: 'hals', kMin: 2, kMax: 8, runs: bench.quick ? 2 : 10 } as const;
  const outcome = await sweepAndRead(await datasetFromMatrix(matrix, bench), shape, bench);
  const featureRows = outcome.steps.find(({ name }) => name === 'feature-stats')?.rows;
  return sectionOf('tall', outcome, {
    met: outcome.hasAllStatistics && featureRows === matrix.rows,
    text: 'every rank has all its OptKStats, and every row its feature stats',
  });
}

function sweepAndRead(dataset: Dataset, shape: SweepShape, bench: Bench): Promise<Outcome> {
  return withService(bench, { workers: 1 }, async (service) => {
    const { client } = service;
    const start = performance.now();
    const experiment = await upload(client, dataset);
    const steps: Step[] = [{ name: 'upload', seconds: (performance.now() - start) / 1000 }];
    const timed = await timeSweep(client, experiment, { ...shape, seed: bench.seed });
    steps.push({ name: 'sweep', seconds: timed.seconds });
    const memory = await workerMemory(service, experiment, timed.sweep);
    for (const name of RANK_TABLES) steps.push(await readTable(client, timed.sweep, name));
    const params = { path: { id: timed.sweep.id } };
    const { items } = await unwrap(client.GET('/v1/sweeps/{id}/opt-k-stats', { params }));
    const hasAllStatistics = items.every(
      (row) => ![row.sd, row.meanSilWidth, row.copheneticCoeff, row.meanAmariDist].includes(null),
    );
    return { experiment, shape, steps, memory, hasAllStatistics };
  });
}

/** Of the largest rank, as TSV. */
async function readTable(
  client: Client,
  { id, spec }: Sweep,
  name: (typeof RANK_TABLES)[number],
): Promise<Step> {
  const start = performance.now();
  const params = { path: { id, k: String(spec.kMax) }, query: { format: 'tsv' } } as const;
  const body = await unwrap(
    client.GET(`/v1/sweeps/{id}/ranks/{k}/${name}`, { params, parseAs: 'arrayBuffer' }),
  );
  const elapsed = (performance.now() - start) / 1000;
  const lines = new Uint8Array(body).reduce((count, byte) => count + Number(byte === NEWLINE), 0);
  return { name, seconds: elapsed, rows: lines - 1 };
}

function sectionOf(name: string, outcome: Outcome, verdict: Verdict): Section {
  const { experiment, shape, steps, memory } = outcome;
  const { rows, columns, storage, nonZeros } = experiment;
  return {
    name,
    lines: [
      `${size(experiment)}, ${storage}, ${nonZeros.toLocaleString('en')} non-zero; ${sweepText(shape)}`,
      '',
      ...table([
        ['', 'time', 'rows'],
        ...steps.map((step) => [step.name, seconds(step.seconds), step.rows ?? '']),
      ]),
    ],
    figures: { rows, columns, storage, nonZeros, ...shape, steps, memory },
    verdicts: [verdict, memoryVerdict(memory)],
  };
}
