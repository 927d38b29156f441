import type { Linkage, MetricName } from '@ranksweep/analysis';
import type { StartMethod, StopRuleName } from '@ranksweep/contract';

export interface Method {
  readonly description: string;
  readonly formula?: string;
  readonly reference?: string;
  readonly aliases?: readonly string[];
}

const NNDSVD = 'Boutsidis and Gallopoulos (2008)';

export const STARTS: Record<StartMethod, Method> = {
  random: {
    description: 'Uniform entries, scaled to V. They depend on the seed, the rank and the run.',
  },
  nndsvd: {
    description:
      "From V's leading singular vectors. Every run is the same, and zeros stay zero under multiplicative updates.",
    formula: 'The larger of the positive and the negative part of each singular pair',
    reference: NNDSVD,
  },
  nndsvda: { description: 'As nndsvd, with the mean of V in place of zeros.', reference: NNDSVD },
  nndsvdar: {
    description:
      'As nndsvd, with random values up to a hundredth of the mean of V in place of zeros.',
    reference: NNDSVD,
  },
  given: { description: 'The factors in `init.w` and `init.h`.', aliases: ['none'] },
};

export const STOPS: Record<StopRuleName, Method> = {
  gradient: {
    description: 'The projected gradient is small against its start, or the loss has stalled.',
  },
  stationary: {
    description:
      "The objective's relative fall an iteration is under `tolerance`, and is not growing.",
  },
  connectivity: {
    description: "Each sample's largest entry of H has stayed in its row for `checks` tests.",
    reference: 'Brunet et al. (2004)',
  },
  iterations: { description: 'Exactly `maxIterations`.' },
};

export const DISTANCES: Record<MetricName, Method> = {
  euclidean: { description: 'The straight line.', formula: '√Σ(x − y)²', aliases: ['L2'] },
  maximum: {
    description: 'The largest difference.',
    formula: 'max |x − y|',
    aliases: ['chebyshev', 'supremum'],
  },
  manhattan: {
    description: 'The sum of the differences.',
    formula: 'Σ|x − y|',
    aliases: ['L1', 'city-block'],
  },
  minkowski: {
    description: 'The p-norm of the differences.',
    formula: '(Σ|x − y|^p)^(1/p)',
    aliases: ['Lp'],
  },
  canberra: {
    description: 'Relative differences. Entries that are 0 in both count as missing.',
    formula: 'Σ|x − y| / (|x| + |y|)',
  },
  binary: {
    description: 'Of the entries that are not 0 in either, the share that are so in one alone.',
  },
  jaccard: {
    description: 'Of the entries that are positive in either, the share that are so in one alone.',
    reference: 'Jaccard (1901)',
  },
  bray: {
    description: 'The Bray-Curtis dissimilarity.',
    formula: 'Σ|x − y| / Σ(|x| + |y|)',
    aliases: ['bray-curtis'],
  },
  cosine: { description: 'One minus the cosine of the angle.', formula: '1 − x·y / (‖x‖·‖y‖)' },
  pearson: {
    description: "One minus Pearson's correlation.",
    formula: '1 − r',
    aliases: ['correlation'],
  },
  spearman: { description: 'One minus the correlation of ranks.', formula: '1 − ρ' },
  kendall: { description: "One minus Kendall's τ-b.", formula: '1 − τ' },
};

export const LINKAGES: Record<Linkage, Method> = {
  single: { description: 'The least distance between two clusters.' },
  complete: { description: 'The largest distance between two clusters.' },
  average: { description: 'The mean distance between two clusters.', aliases: ['UPGMA'] },
  mcquitty: {
    description: 'The mean of the distances of the two merged parts.',
    aliases: ['WPGMA'],
  },
  'ward.D': {
    description: "Ward's update on the distances as they are.",
    aliases: ['ward'],
    reference: 'Murtagh and Legendre (2014)',
  },
  'ward.D2': {
    description: "Ward's least rise of variance, on squared distances.",
    reference: 'Ward (1963)',
  },
  median: { description: 'The distance between midpoints. Heights may fall.', aliases: ['WPGMC'] },
  centroid: { description: 'The distance between centres. Heights may fall.', aliases: ['UPGMC'] },
};
