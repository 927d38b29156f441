import { fileURLToPath } from 'node:url';
import { readMatrix, type SparseMatrix } from '@ranksweep/matrix';
import {
  type Dataset,
  datasetFromFile,
  datasetFromMatrix,
  logNormalize,
  publicFile,
} from './data/datasets.js';
import { bulkMatrix } from './data/synthetic.js';
import type { Bench, PeerName, SweepShape } from './types.js';

export interface Workload {
  readonly shape: SweepShape;
  /** The least speed-up to reach; null where none is set. */
  readonly target: { readonly peer: PeerName | 'fastest'; readonly ratio: number } | null;
  dataset(bench: Bench): Promise<Dataset>;
}

const GOLUB = fileURLToPath(new URL('../../examples/golub/matrix.tsv', import.meta.url));

export const WORKLOADS = {
  golub: {
    shape: { algorithm: 'hals', kMin: 2, kMax: 8, runs: 30 },
    target: { peer: 'sklearn', ratio: 8 },
    dataset: (): Promise<Dataset> => datasetFromFile(GOLUB),
  },
  bulk: {
    shape: { algorithm: 'hals', kMin: 2, kMax: 12, runs: 4 },
    target: { peer: 'rcppml', ratio: 25 },
    dataset: (bench: Bench): Promise<Dataset> =>
      datasetFromMatrix(bulkMatrix(bench.quick ? 2000 : 20_000, 500, bench.seed), bench),
  },
  cells: {
    shape: { algorithm: 'hals', kMin: 5, kMax: 12, runs: 6 },
    target: { peer: 'rcppml', ratio: 18 },
    async dataset(bench: Bench): Promise<Dataset> {
      const source =
        'the 13,714 × 2,638 PBMC 3k counts of 10x Genomics (as in github.com/zdebruine/RcppML), ' +
        'in Matrix Market format,';
      const path = publicFile(bench, 'pbmc3k/matrix.mtx.gz', source);
      const { matrix } = await readMatrix(path, { storage: 'sparse' });
      return datasetFromMatrix(logNormalize(matrix as SparseMatrix), bench);
    },
  },
  mutations: {
    shape: { algorithm: 'poisson', kMin: 2, kMax: 14, runs: 10 },
    target: { peer: 'sklearn', ratio: 10 },
    async dataset(bench: Bench): Promise<Dataset> {
      const source =
        'the synthetic 96 × 1,000 Panc-AdenoCA catalogue of github.com/steverozen/SynSigGen';
      return datasetFromFile(publicFile(bench, 'signatures-11/catalog.csv', source));
    },
  },
  leukemia: {
    shape: { algorithm: 'brunet', kMin: 2, kMax: 4, runs: 10 },
    target: { peer: 'rnmf', ratio: 20 },
    async dataset(bench: Bench): Promise<Dataset> {
      const source = 'the file of that name from github.com/wurst-theke/bratwurst';
      return datasetFromFile(publicFile(bench, 'bratwurst-leukemia/ALL_AML_data.txt', source));
    },
  },
} as const satisfies Record<string, Workload>;

/** Any other matrix. Its target holds from a million entries up. */
export async function customWorkload(path: string, shape: SweepShape): Promise<Workload> {
  const dataset = await datasetFromFile(path);
  const isLarge = dataset.matrix.rows * dataset.matrix.columns >= 1e6;
  return {
    shape,
    target: isLarge ? { peer: 'fastest', ratio: 8 } : null,
    dataset: () => Promise.resolve(dataset),
  };
}

/** In quick mode, the first three ranks with two runs each. */
export function shapeFor({ quick }: Bench, shape: SweepShape): SweepShape {
  if (!quick) return shape;
  return { ...shape, kMax: Math.min(shape.kMax, shape.kMin + 2), runs: Math.min(shape.runs, 2) };
}
