import type { RankProposal, RankStatistics } from './types.js';

type Stability = Pick<RankStatistics, 'k' | 'meanSilWidth' | 'copheneticCoeff' | 'meanAmariDist'>;
type Candidates = Pick<RankProposal, 'intersectK' | 'unionK'>;
type Recommendation = Pick<RankProposal, 'recommended' | 'reason'>;
interface Measured {
  readonly k: number;
  readonly width: number;
}

/** Under this mean silhouette width, the runs of a rank do not find the same signatures. */
const STABLE_WIDTH = 0.8;
/** Widths this close to the best differ by the luck of a run or two. */
const EQUAL_WIDTH = 0.02;
/** A rank that both of Bratwurst's criteria propose needs this width to outrank a steadier one. */
const CANDIDATE_WIDTH = 0.9;

/** Bratwurst's candidate ranks, and one recommended rank with its reason in plain words. */
export function proposeRank(statistics: readonly Stability[]): RankProposal {
  const ranks = statistics.toSorted((a, b) => a.k - b.k);
  const peaks = innerPeaks(ranks, (rank) => rank.copheneticCoeff);
  const troughs = innerPeaks(ranks, ({ meanAmariDist }) => meanAmariDist && -meanAmariDist);
  const candidates = {
    intersectK: peaks.filter((k) => troughs.includes(k)),
    unionK: [...new Set([...peaks, ...troughs])].sort((a, b) => a - b),
  };
  return { ...recommend(ranks, candidates), ...candidates };
}

function innerPeaks(
  ranks: readonly Stability[],
  measure: (rank: Stability) => number | null,
): number[] {
  const values = ranks.map((rank) => measure(rank) ?? Number.NaN);
  const at = (i: number): number => values[i] ?? Number.NaN;
  return ranks.filter((_, i) => at(i) >= at(i - 1) && at(i) >= at(i + 1)).map(({ k }) => k);
}

function recommend(ranks: readonly Stability[], candidates: Candidates): Recommendation {
  const [only] = ranks;
  if (only !== undefined && ranks.length === 1) {
    return {
      recommended: only.k,
      reason: `Rank ${only.k} is the only rank of this sweep. Sweep a range to compare it with others.`,
    };
  }
  const measured = ranks.flatMap(({ k, meanSilWidth: width }) =>
    width === null ? [] : [{ k, width }],
  );
  if (measured.length === 0) {
    return {
      recommended: null,
      reason:
        'The stability of no rank could be measured. That takes a rank above 1 with at least ' +
        'two runs and no empty signature.',
    };
  }
  const steadiest = measured.reduce((best, rank) => (rank.width > best.width ? rank : best));
  if (steadiest.width < STABLE_WIDTH) {
    return {
      recommended: steadiest.k,
      reason:
        `No rank is stable: the runs find different signatures. Rank ${steadiest.k} comes ` +
        `closest ${widthOf(steadiest)}. Try other ranks, more iterations or fewer noisy features.`,
    };
  }
  const isSteady = ({ width }: Measured): boolean =>
    width >= Math.max(STABLE_WIDTH, steadiest.width - EQUAL_WIDTH);
  const isStableCandidate = ({ k, width }: Measured): boolean =>
    width >= CANDIDATE_WIDTH && candidates.intersectK.includes(k);
  const chosen =
    measured.findLast((rank) => isSteady(rank) || isStableCandidate(rank)) ?? steadiest;
  const sentences = [
    isSteady(chosen)
      ? `Rank ${chosen.k} is the largest rank whose runs agree about as well as those of any rank`
      : `Rank ${chosen.k} is the largest candidate whose runs agree well`,
    `${widthOf(chosen)}.`,
    supportOf(chosen.k, candidates),
    edgeOf(chosen.k, ranks),
  ];
  return { recommended: chosen.k, reason: sentences.filter(Boolean).join(' ') };
}

function widthOf({ width }: Measured): string {
  return `(mean silhouette width ${width.toFixed(3)})`;
}

function supportOf(k: number, { intersectK, unionK }: Candidates): string {
  if (intersectK.includes(k)) {
    return 'Both the cophenetic coefficient and the Amari distance are at a local optimum there.';
  }
  return unionK.includes(k)
    ? 'One of the cophenetic coefficient and the Amari distance is at a local optimum there.'
    : '';
}

function edgeOf(k: number, ranks: readonly Stability[]): string {
  if (k === ranks.at(-1)?.k) return 'It is the largest rank swept, so a larger one may be better.';
  return k > 2 && k === ranks[0]?.k
    ? 'It is the smallest rank swept, so a smaller one may be better.'
    : '';
}
