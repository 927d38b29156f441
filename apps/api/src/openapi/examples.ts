import { DEFAULT_LIMITS, ServiceError } from '@ranksweep/contract';
import { BUILT_IN } from '../registry/entries.js';

export const CREATED_AT = '2026-03-02T09:30:00.000Z';

export function page<Item>(...items: Item[]): { items: Item[]; nextCursor: null } {
  return { items, nextCursor: null };
}

const V = {
  rowNames: ['CD3D', 'CD19', 'MPO'],
  columnNames: ['p1', 'p2', 'p3'],
  values: [
    [8, 4, 0],
    [2, 1, 0],
    [0, 3, 9],
  ],
};
const W = [
  [0.8, 0],
  [0.2, 0],
  [0, 1],
];
const H = [
  [10, 5, 0],
  [0, 3, 9],
];
const SAMPLES = [
  { id: 'p1', disease: 'ALL' },
  { id: 'p2', disease: 'ALL' },
  { id: 'p3', disease: 'AML' },
];

const Matrix = { rowNames: ['S1', 'S2'], columnNames: V.columnNames, values: H };

const Experiment = {
  id: 'exp_zdrt4k2wf7c1m0q8xa',
  name: 'leukemia',
  rows: 3,
  columns: 3,
  storage: 'dense',
  sum: 27,
  nonZeros: 6,
  negatives: 0,
  missing: 0,
  emptyRows: 0,
  emptyColumns: 0,
  warnings: [],
  createdAt: CREATED_AT,
};

const SweepRequest = { kMin: 2, kMax: 3, runs: 2, seed: 1 };

const Sweep = {
  id: 'swp_zdrt4jx0b5h9e3n6ty',
  experimentId: Experiment.id,
  status: 'running',
  progress: { done: 1, total: 4 },
  spec: {
    ...SweepRequest,
    ranks: [2, 3],
    algorithm: 'hals',
    device: 'auto',
    maxIterations: 1000,
    params: { l1W: 0, l1H: 0, l2W: 0, l2H: 0, sketch: true },
    init: { method: 'random' },
    stop: { rule: 'gradient', tolerance: 0.00001 },
  },
  warnings: [],
  error: null,
  createdAt: CREATED_AT,
  finishedAt: null,
};

/** One for each schema that is a whole body, by its id. The figures only illustrate. */
export const EXAMPLES = {
  AnnotationPage: page(...SAMPLES),
  AnnotationsRequest: { items: SAMPLES },
  DeriveRequest: {
    steps: [{ op: 'drop-rare', minSamples: 3 }, { op: 'library-size' }, { op: 'log1p' }],
  },
  AnnotationColumnPage: {
    items: [{ axis: 'samples', name: 'type', type: 'category', distinct: 2, missing: 0 }],
    nextCursor: null,
  },
  LogPage: {
    items: [
      {
        time: '2026-01-05T09:30:00.000Z',
        level: 'info',
        event: 'batch-begun',
        message: 'Began batch 1 of 1.',
      },
    ],
    nextCursor: null,
  },
  AnnotationsSummary: { columns: ['disease'], warnings: [] },
  ConsensusSignaturePage: page({
    signature: 'S1',
    stability: 0.98,
    meanCosine: 0.999,
    members: 9,
    outliers: 1,
    share: 0.56,
    nearest: 'S1',
    nearestCosine: 0.998,
  }),
  Equality: {
    equal: true,
    reason: null,
    runs: [{ k: 2, run: 1, otherRun: 1, equal: true, difference: 0 }],
  },
  ExtendRequest: { kMax: 3, runs: 30 },
  MergeRequest: { sweepIds: [Sweep.id, 'swp_zdrt4jw1c8k2m5p7qe'] },
  PresetRequest: { algorithm: 'nsNMF', params: { theta: 0.7 }, maxIterations: 5000 },
  Projection: {
    ...Matrix,
    overlap: { shared: 3, model: 3, experiment: 3, signatureShares: [1, 1] },
    warnings: [],
  },
  ProjectionRequest: { experimentId: Experiment.id },
  RegistryEntry: BUILT_IN.starts[0],
  RegistryPage: page(BUILT_IN.starts[0]),
  ResidualPage: page({ iteration: 0, objective: 81.5 }, { iteration: 40, objective: 27.2 }),
  SampleClusterPage: page({
    sample: 'p1',
    cluster: 1,
    signature: 'S1',
    share: 1,
    silhouette: 1,
    consensusCluster: 1,
    consensusSilhouette: 1,
  }),
  SummaryPage: page({
    ...{ sweepId: Sweep.id, algorithm: 'hals', k: 2, runs: 2, bestRun: 1 },
    ...{ sparsenessBasis: 0.85, sparsenessCoef: 0.7, purity: 1, entropy: 0, rss: 54.4, evar: 0.69 },
    ...{ frobError: 0.558, objective: 27.2, iterations: 40, seconds: 0.002, secondsAll: 0.004 },
    ...{
      silhouetteCoef: 1,
      cophcor: 1,
      dispersion: 1,
      silhouetteConsensus: 1,
      consensusSamples: 3,
    },
  }),
  SyntheticRequest: { rows: 50, classSizes: [5, 5, 8], seed: 1 },
  Experiment,
  ExperimentPage: page(Experiment),
  ExperimentRequest: { name: Experiment.name, matrix: V, samples: SAMPLES },
  FeatureStatsPage: page({
    feature: 'CD3D',
    cluster: '10',
    deltaCenters: 0.783,
    deltaMean: 0.8,
    explainedVar: 1,
    oddsVar: 0,
    coefVar: 1.41,
    meanSil: 0,
    entropy: 1,
    absDelta: [0.8, -0.8],
  }),
  FrobError: {
    ranks: [2, 3],
    values: [
      [0.558, 0.514],
      [0.56, 0.517],
    ],
  },
  Health: { status: 'ok' },
  ImportRequest: { runs: [{ w: W, h: H }] },
  Matrix,
  OptK: {
    k: null,
    recommended: 2,
    reason: 'Rank 2 is where the signal ends.',
    stable: true,
    atEdge: false,
    signalRank: 2,
    intersectK: [],
    unionK: [],
  },
  OptKRequest: { k: 3 },
  Problem: new ServiceError(
    'rank_too_large',
    "The rank 8 in kMax is above the matrix's 3 samples. Ask for ranks up to 3.",
    { place: { field: 'kMax' } },
  ).toProblem(),
  RankStatsPage: page({
    k: 2,
    min: 0.558,
    mean: 0.559,
    sd: 0.0014,
    cv: 0.0025,
    sumSilWidth: 3.96,
    meanSilWidth: 0.99,
    copheneticCoeff: 0.998,
    meanAmariDist: 0.002,
    minusLog10P: 12.4,
    signalRatio: 8.2,
    heldOutError: null,
  }),
  RunMatrixPage: page({ k: 2, run: 1, matrix: Matrix }),
  RunPage: page({
    k: 2,
    run: 1,
    iterations: 40,
    converged: true,
    stopReason: 'converged',
    objective: 27.2,
    frobError: 0.558,
    seconds: 0.002,
    device: 'cpu',
    deviceName: 'avx2',
    best: true,
    algorithm: 'mu',
    params: {},
    start: 'random',
    seed: 1,
    seedRun: 1,
    stored: true,
  }),
  SignatureFeaturePage: page({
    signature: 'S1',
    feature: 'CD3D',
    weight: 0.8,
    score: 0.8,
    annotations: { chromosome: 'chr11' },
  }),
  SignatureNamePage: page({
    signature: 'S1',
    name: 'ALL',
    samples: ['p1', 'p2'],
    labels: [{ label: 'ALL', share: 1 }],
  }),
  Sweep,
  SweepPage: page(Sweep),
  SweepRequest,
  System: {
    version: '0.1.0',
    storeFormat: 1,
    queue: { backend: 'redis', embedded: true },
    algorithms: ['hals', 'poisson', 'mu', 'brunet'],
    limits: DEFAULT_LIMITS,
    components: [
      { name: 'cpu', usable: true, reason: null },
      { name: 'cublas', usable: false, reason: 'It needs a GPU worker.' },
    ],
  },
  WorkerPage: page({
    id: 'node1-4120-cpu',
    device: 'cpu',
    name: 'avx2',
    serves: ['auto', 'cpu'],
    host: 'node1',
    pid: 4120,
    gpu: null,
    threads: 8,
    memoryBytes: 2 ** 35,
    hostMemoryBytes: 2 ** 35,
    cublas: false,
    sweepId: Sweep.id,
    startedAt: CREATED_AT,
    lastSeenAt: CREATED_AT,
  }),
};
