import { CREATED_AT, EXAMPLES, page } from './examples.js';

const MarkerList = {
  id: 'mrk_zdrt4jv7d2g6k9n1rw',
  name: 'blood',
  sets: 2,
  markers: 3,
  features: 3,
  hasScores: false,
  source: null,
  warnings: [],
  createdAt: CREATED_AT,
};

function warnedPage(item: object): object {
  return { ...page(item), warnings: [] };
}

/** As `EXAMPLES`, for plots, markers and what is built on them. */
export const BIOLOGY_EXAMPLES = {
  PlotOptions: {
    palette: '-RdYlBu2:100',
    scale: 'row',
    columns: { distance: 'pearson', linkage: 'average', cut: 2 },
  },
  PlotLayout: {
    heatmaps: [
      {
        rows: { names: ['S1', 'S2'], trees: [] },
        columns: {
          names: ['p2', 'p1'],
          trees: [{ labels: ['p1', 'p2'], merge: [[-2, -1]], height: [5.8] }],
        },
      },
    ],
    notes: [],
  },
  MarkerList,
  MarkerListPage: page(MarkerList),
  MarkerListRequest: {
    name: 'blood',
    sets: [
      { name: 'lymphoid', features: ['CD3D', 'CD19'] },
      { name: 'myeloid', features: ['MPO'] },
    ],
  },
  SignatureMarkersRequest: { method: 'top', count: 20 },
  MarkerDeriveRequest: { steps: [{ op: 'top', count: 10 }, { op: 'drop-empty' }] },
  MarkerSetSummaryPage: page({
    set: 'myeloid',
    description: null,
    size: 1,
    minScore: null,
    medianScore: null,
    maxScore: null,
  }),
  MarkerPage: page({ set: 'myeloid', feature: 'MPO', score: null }),
  UnmappedMarkerPage: page({ set: 'myeloid', feature: 'CD33' }),
  AttachmentRequest: { markerListId: MarkerList.id },
  Attachment: { markerListId: MarkerList.id, warnings: [] },
  LineagePage: page({
    from: 2,
    to: 3,
    weights: [
      [0.6, 0.4, 0],
      [0, 0, 1],
    ],
  }),
  MatchPage: warnedPage({
    signature: 'S1',
    reference: 'SBS1',
    cosine: 0.98,
    nearest: 'SBS1',
    nearestCosine: 0.98,
    parts: [{ reference: 'SBS1', share: 1 }],
    partsCosine: 0.98,
  }),
  RegionSetsRequest: {
    sets: [{ name: 'promoters', regions: [{ chrom: 'chr1', start: 100, end: 200 }] }],
  },
  EnrichmentPage: warnedPage({
    signature: 'S1',
    set: 'lymphoid',
    fraction: 1,
    features: 2,
    overlap: 2,
    inSet: 2,
    total: 3,
    foldChange: 1.5,
    pValue: 0.333,
    adjustedPValue: 0.667,
    recoveryZ: 1.34,
  }),
  AssociationPage: warnedPage({
    signature: 'S1',
    annotation: 'disease',
    level: 'ALL',
    samples: 2,
    effect: 1,
    pValue: 0.22,
    adjustedPValue: 0.22,
  }),
  RecoveryPage: page({ signature: 'S1', level: 'ALL', top: 0.333, recovered: 0.5 }),
  ClassifyRequest: { experimentId: EXAMPLES.Experiment.id, class: 'disease' },
  Classification: {
    samples: ['p1', 'p2', 'p3'],
    classes: ['ALL', 'AML'],
    signatureClasses: ['ALL', 'AML'],
    grid: [
      {
        oddsVar: 1,
        deltaCenters: 0,
        features: 3,
        calls: ['S1', 'S1', 'S2'],
        confusion: [
          [2, 0, 0],
          [0, 1, 0],
        ],
        f1: [1, 1],
        macroF1: 1,
        accuracy: 1,
      },
    ],
    warnings: [],
  },
};
