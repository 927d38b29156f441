export { normalize, signatureSums } from './factors.js';
export { featureStats, featureStatsRow, featuresInCluster } from './feature-stats.js';
export { proposeRank } from './propose-rank.js';
export { rankStatistics } from './rank-statistics.js';
export { signatureFeatures } from './signature-features.js';
export { signatureNames } from './signature-names.js';
export { MAX_POOLED_SIGNATURES, subsampleRuns } from './subsample.js';
export type * from './types.js';
export { minusLog10P } from './welch.js';
