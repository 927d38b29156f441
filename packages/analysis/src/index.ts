export { bestAssignment } from './assignment.js';
export { levelAssociations, numberAssociation, recoveryCurves } from './association.js';
export { commonestClasses, scoreCalls } from './classification.js';
export { conditionNumber } from './condition.js';
export {
  type Consensus,
  type ConsensusStatistics,
  consensusOf,
  consensusStatistics,
  MAX_CONSENSUS_SAMPLES,
} from './consensus.js';
export { type ConsensusSignature, consensusSignatures } from './consensus-signatures.js';
export { decompose } from './decomposition.js';
export { finiteOrNull, median } from './descriptive.js';
export type { Distances } from './distances.js';
export { enrichmentOf } from './enrichment.js';
export {
  cosine,
  fittedRows,
  joinSignatures,
  normalize,
  signatureSums,
  signaturesOf,
  smooth,
  totalMagnitude,
} from './factors.js';
export { featureStats, featureStatsRow, featuresInCluster } from './feature-stats.js';
export { adjustPValues, fisherGreater } from './fisher.js';
export { heldOutError, hideEntries } from './held-out.js';
export { cutTree, reorderTree, type Tree, toTree } from './hierarchy.js';
export { chromosomeKey, SortedRegions } from './intervals.js';
export { agglomerate, type Linkage } from './linkage.js';
export { distancesBetween, type MetricName } from './metrics.js';
export {
  classAgreement,
  exposureSilhouettes,
  sampleClusters,
  sparseness,
} from './model-summary.js';
export { type MutationChannel, mutationChannels } from './mutation-channels.js';
export { project } from './projection.js';
export { proposeRank } from './propose-rank.js';
export { drawIndices, seededRandom } from './random.js';
export { rankStatistics } from './rank-statistics.js';
export { measureSignal } from './signal.js';
export { signatureFeatures } from './signature-features.js';
export { signatureNames } from './signature-names.js';
export { MAX_POOLED_SIGNATURES, subsampleRuns } from './subsample.js';
export { addNoise, blockModel, randomSizes } from './synthetic.js';
export type * from './types.js';
export { minusLog10P } from './welch.js';
