import type { NumericMatrix } from '@ranksweep/matrix';

/**
 * W or H of one run. Each signature is contiguous, so `values` is k × features for W (that is, W
 * transposed) and k × samples for H.
 */
export interface Factor {
  readonly k: number;
  readonly values: Float32Array;
}

/** Both factors of one run, each laid out as a `Factor`. */
export interface Factorization {
  readonly k: number;
  readonly w: Float32Array;
  readonly h: Float32Array;
}

/** All that the stability statistics need of the W columns of one rank, run after run. */
export interface PooledSignatures {
  /** The length of a signature: the number of rows of V. */
  readonly rows: number;
  /** The sum of each of the runs × k signatures; see `signatureSums`. */
  readonly sums: Float64Array;
  /** Their dot products: a symmetric matrix with `sums.length` rows. */
  readonly gram: Float64Array;
}

/** One row of OptKStats. Null stands for a statistic that is undefined. */
export interface RankStatistics {
  readonly k: number;
  readonly min: number | null;
  readonly mean: number | null;
  readonly sd: number | null;
  readonly cv: number | null;
  readonly sumSilWidth: number | null;
  readonly meanSilWidth: number | null;
  readonly copheneticCoeff: number | null;
  readonly meanAmariDist: number | null;
}

/** Singular values, falling, with their vectors one after another. */
export interface Decomposition {
  readonly values: Float32Array;
  readonly left: Float32Array;
  readonly right: Float32Array;
}

export type Decompose = (matrix: NumericMatrix, count: number) => Promise<Decomposition>;

/** How the variance of an entry grows with its mean: not at all, in step, or faster. */
export type NoiseModel = 'constant' | 'poisson' | 'overdispersed';

export interface SignalPattern {
  /** The variance that it explains, over the most that a pattern of noise would. */
  readonly ratio: number;
  /** Above 1 where it stands out of the noise. */
  readonly strength: number;
}

export interface Signal {
  readonly noise: NoiseModel;
  /** Strongest first. */
  readonly patterns: readonly SignalPattern[];
}

export type Loss = 'squared' | 'kl';

/** Fitted values are WH, plus an offset for each feature where there is one. */
export interface FittedModel extends Factorization {
  readonly offset?: Float32Array | undefined;
}

export interface RankProposal {
  /** Null where there are several ranks and nothing tells them apart. */
  readonly recommended: number | null;
  readonly reason: string;
  /** Whether the recommended rank's runs agree; null where that is undefined. */
  readonly stable: boolean | null;
  /** Whether a rank outside the swept range may be better. */
  readonly atEdge: boolean;
  /** How many patterns stand out of the noise; null where that is not known. */
  readonly signalRank: number | null;
  readonly intersectK: number[];
  readonly unionK: number[];
}

export type Normalization = 'w' | 'h' | 'h-max';

export interface SignatureName {
  readonly name: string;
  /** Indices of the signature's high samples, ascending. */
  readonly samples: number[];
  /** The annotations of those samples, commonest first. */
  readonly labels: { readonly label: string; readonly share: number }[];
}

/** One entry a feature in each column, NaN where undefined. `featureStatsRow` reads one feature. */
export interface FeatureStats {
  readonly w: Factor;
  readonly rows: number;
  /** Features × k, a feature's digits contiguous: 1 for a signature in its high group. */
  readonly cluster: Uint8Array;
  readonly deltaCenters: Float64Array;
  readonly deltaMean: Float64Array;
  readonly explainedVar: Float64Array;
  readonly oddsVar: Float64Array;
  readonly coefVar: Float64Array;
  readonly meanSil: Float64Array;
  readonly entropy: Float64Array;
}

export interface FeatureStatsRow {
  readonly cluster: string;
  readonly deltaCenters: number | null;
  readonly deltaMean: number | null;
  readonly explainedVar: number | null;
  readonly oddsVar: number | null;
  readonly coefVar: number | null;
  readonly meanSil: number | null;
  readonly entropy: number | null;
  readonly absDelta: number[];
}

export type FeatureSelection =
  | { readonly method: 'specific' | 'kim' | 'max' }
  | { readonly method: 'top'; readonly count: number }
  | { readonly method: 'share'; readonly share: number };

/** The features of one signature, by falling score. */
export interface SelectedFeatures {
  readonly rows: Int32Array;
  /** Kim's score for `kim`, the share of the row for `share`, and otherwise the entry of W. */
  readonly scores: Float64Array;
}
