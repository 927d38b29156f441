import type { Distances } from './distances.js';
import { cutTree, type Tree, toTree } from './hierarchy.js';
import { agglomerate, copheneticCorrelation } from './linkage.js';
import { drawIndices, seededRandom } from './random.js';
import { silhouettes } from './silhouette.js';

/** Time and memory of a consensus grow with the square of its samples. */
export const MAX_CONSENSUS_SAMPLES = 5000;

/** The share of runs in which two samples share a cluster. */
export interface Consensus {
  /** The samples that it covers, ascending: all, or a seeded subsample. */
  readonly samples: Int32Array;
  readonly values: Float32Array;
}

export interface ConsensusStatistics {
  readonly cophcor: number | null;
  readonly dispersion: number;
  /** Of 1 − consensus, by average linkage. */
  readonly tree: Tree;
  /** The tree cut into k, from 0, and each sample's silhouette width in that; NaN for k = 1. */
  readonly clusters: Int32Array;
  readonly silhouettes: Float64Array;
}

/** `labels` holds each run's `sampleClusters`. */
export function consensusOf(labels: readonly Int32Array[], seed: number): Consensus {
  const all = labels[0]?.length ?? 0;
  const samples = drawIndices(all, MAX_CONSENSUS_SAMPLES, seededRandom('consensus', seed));
  const size = samples.length;
  const values = new Float32Array(size * size);
  for (const run of labels) {
    const members: number[][] = [];
    for (const [place, sample] of samples.entries()) {
      const cluster = run[sample] as number;
      members[cluster] ??= [];
      const earlier = members[cluster];
      for (let i = 0; i < earlier.length; i++)
        (values[place * size + (earlier[i] as number)] as number)++;
      earlier.push(place);
    }
  }
  for (let a = 0; a < size; a++) {
    values[a * size + a] = 1;
    for (let b = 0; b < a; b++) {
      const share = (values[a * size + b] as number) / labels.length;
      values[a * size + b] = share;
      values[b * size + a] = share;
    }
  }
  return { samples, values };
}

export function consensusStatistics(
  { samples, values }: Consensus,
  k: number,
): ConsensusStatistics {
  const size = samples.length;
  const distances: Distances = { size, values: new Float64Array(values.length) };
  let squares = 0;
  for (let at = 0; at < values.length; at++) {
    distances.values[at] = 1 - (values[at] as number);
    squares += ((values[at] as number) - 0.5) ** 2;
  }
  const merges = agglomerate(distances, 'average');
  const tree = toTree(merges);
  const count = Math.min(k, size);
  const clusters = cutTree(tree, count);
  return {
    cophcor: copheneticCorrelation(distances, merges),
    dispersion: (4 * squares) / values.length,
    tree,
    clusters,
    silhouettes:
      count > 1 ? silhouettes(distances, clusters, count) : new Float64Array(size).fill(Number.NaN),
  };
}
