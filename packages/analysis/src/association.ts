import { mean, midRanks, variance } from './descriptive.js';
import { normalCdf, studentCdf } from './distributions.js';

export interface Association {
  readonly level: string | null;
  readonly samples: number;
  /** The AUC of a level, or Spearman's correlation. */
  readonly effect: number;
  readonly pValue: number;
}

function present<Value>(
  exposures: Float32Array,
  values: readonly (Value | null)[],
): [Float64Array, Value[]] {
  return [
    midRanks(exposures.filter((_, at) => values[at] !== null)),
    values.filter((value) => value !== null),
  ];
}

/** Each level against the others: the two-sided rank-sum test, with ties and no continuity correction. */
export function levelAssociations(
  exposures: Float32Array,
  values: readonly (string | null)[],
): Association[] {
  const [ranks, levels] = present(exposures, values);
  const total = ranks.length;
  const groups = new Map<string, { samples: number; sum: number }>();
  for (const [at, level] of levels.entries()) {
    const { samples = 0, sum = 0 } = groups.get(level) ?? {};
    groups.set(level, { samples: samples + 1, sum: sum + (ranks[at] as number) });
  }
  const spread = variance(ranks);
  return [...groups].map(([level, { samples, sum }]) => {
    const pairs = samples * (total - samples);
    const excess = sum - (samples * (total + 1)) / 2;
    const z = excess / Math.sqrt((pairs * spread) / total);
    return { level, samples, effect: 0.5 + excess / pairs, pValue: 2 * normalCdf(-Math.abs(z)) };
  });
}

/** Spearman's correlation, with the t approximation. */
export function numberAssociation(
  exposures: Float32Array,
  values: readonly (number | null)[],
): Association {
  const [x, numbers] = present(exposures, values);
  const y = midRanks(Float64Array.from(numbers));
  const samples = x.length;
  const centre = mean(x);
  const product = x.reduce(
    (sum, rank, at) => sum + (rank - centre) * ((y[at] as number) - centre),
    0,
  );
  const effect = Math.max(
    -1,
    Math.min(1, product / (samples - 1) / Math.sqrt(variance(x) * variance(y))),
  );
  const t = Math.abs(effect) * Math.sqrt((samples - 2) / (1 - effect ** 2));
  return {
    level: null,
    samples,
    effect,
    pValue: t === Infinity ? 0 : 2 * studentCdf(-t, samples - 2),
  };
}

/** For each level, the share of its samples among those with the highest exposures, at `steps` + 1 even cuts. */
export function recoveryCurves(
  exposures: Float32Array,
  values: readonly (string | null)[],
  levels: readonly string[],
  steps: number,
): number[][] {
  const [ranks, labels] = present(exposures, values);
  const ties = new Map<number, number>();
  for (const rank of ranks) ties.set(rank, (ties.get(rank) ?? 0) + 1);
  return levels.map((level) => {
    const own = ranks.filter((_, at) => labels[at] === level);
    // Equal exposures are recovered together, along a straight line.
    const found = (rank: number, cut: number): number =>
      Math.max(0, Math.min(1, 0.5 + (rank - 0.5 - cut) / (ties.get(rank) as number)));
    return Array.from(
      { length: steps + 1 },
      (_, step) =>
        own.reduce((sum, rank) => sum + found(rank, ranks.length * (1 - step / steps)), 0) /
        own.length,
    );
  });
}
