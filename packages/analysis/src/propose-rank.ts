import { signalCount } from './signal.js';
import type { RankProposal, RankStatistics, Signal, SignalPattern } from './types.js';

interface Rank
  extends Pick<RankStatistics, 'k' | 'meanSilWidth' | 'copheneticCoeff' | 'meanAmariDist'> {
  readonly heldOutError?: number | null | undefined;
}

export interface RankEvidence {
  readonly signal?: Signal | null | undefined;
  /** The model has terms beside its signatures, so the signal only bounds their number. */
  readonly hasOffset?: boolean;
}

interface Choice {
  readonly k: number;
  readonly sentences: readonly string[];
  /** The evidence itself ends at this rank, so no rank beyond the range can be better. */
  readonly settled?: boolean;
}

/** Under this mean silhouette width, the runs of a rank do not find the same signatures. */
const STABLE_WIDTH = 0.8;
/** Widths this close to the best differ by the luck of a run or two. */
const EQUAL_WIDTH = 0.02;
/** A rank that both of Bratwurst's criteria propose needs this width to outrank a steadier one. */
const CANDIDATE_WIDTH = 0.9;
/** The signal ends clearly where its last pattern explains this much more than the next. */
const CLEAR_GAP = 1.2;
/** A log or a clip leaves faint patterns. They are passed over below a gap of this size. */
const GAP_OVER_FAINT = 2;
const FAINT_STRENGTH = 1.75;
/** Held-out errors this close to the least are as good. */
const EQUAL_ERROR = 1.001;

/** Bratwurst's candidate ranks, and one recommended rank with its reason in plain words. */
export function proposeRank(
  statistics: readonly Rank[],
  evidence: RankEvidence = {},
): RankProposal {
  const ranks = statistics.toSorted((a, b) => a.k - b.k);
  const peaks = innerPeaks(ranks, (rank) => rank.copheneticCoeff);
  const troughs = innerPeaks(ranks, ({ meanAmariDist }) => meanAmariDist && -meanAmariDist);
  const intersectK = peaks.filter((k) => troughs.includes(k));
  const unionK = [...new Set([...peaks, ...troughs])].sort((a, b) => a - b);

  const patterns = evidence.signal?.patterns ?? [];
  const end = clearEnd(patterns);
  const count = end ?? signalCount(patterns);
  const signalRank = count < patterns.length ? count : null;
  const choice =
    onlyRank(ranks) ??
    (end === undefined || evidence.hasOffset ? undefined : bySignal(ranks, patterns, end)) ??
    byHeldOutError(ranks) ??
    byStability(ranks, intersectK, signalRank, patterns.length);
  const known = { signalRank, intersectK, unionK };
  if (!choice) {
    const reason =
      'The signal has no clear end, and the stability of no rank could be measured. That takes a rank above 1 with at least two runs and no empty signature.';
    return { recommended: null, reason, stable: null, atEdge: false, ...known };
  }
  const width = ranks.find(({ k }) => k === choice.k)?.meanSilWidth ?? null;
  const edge = choice.settled ? '' : edgeOf(choice.k, ranks);
  return {
    recommended: choice.k,
    reason: [...choice.sentences, stabilityOf(width, ranks), edge].filter(Boolean).join(' '),
    stable: width === null ? null : width >= STABLE_WIDTH,
    atEdge: edge !== '',
    ...known,
  };
}

function innerPeaks(ranks: readonly Rank[], measure: (rank: Rank) => number | null): number[] {
  const values = ranks.map((rank) => measure(rank) ?? Number.NaN);
  const at = (i: number): number => values[i] ?? Number.NaN;
  return ranks.filter((_, i) => at(i) >= at(i - 1) && at(i) >= at(i + 1)).map(({ k }) => k);
}

/** The last pattern that stands out of the noise and well above all that follow. */
function clearEnd(patterns: readonly SignalPattern[]): number | undefined {
  const count = signalCount(patterns);
  for (let k = Math.min(count, patterns.length - 1); k >= 1; k--) {
    const last = patterns[k - 1] as SignalPattern;
    const later = patterns.slice(k, Math.max(count, k + 1));
    if (later.some(({ strength }) => strength > FAINT_STRENGTH)) return undefined;
    const gap = last.ratio / Math.max(...later.map(({ ratio }) => ratio));
    // The first pattern is the mean, which towers over the others in any matrix.
    if (k === 1 && count > 1) return undefined;
    if (last.strength > 1 && gap > (k < count ? GAP_OVER_FAINT : CLEAR_GAP)) return k;
  }
  return undefined;
}

function onlyRank([only, other]: readonly Rank[]): Choice | undefined {
  if (!only || other) return undefined;
  const sentence = `Rank ${only.k} is the only rank of this sweep. Sweep a range to compare it with others.`;
  return { k: only.k, sentences: [sentence], settled: true };
}

function bySignal(ranks: readonly Rank[], patterns: readonly SignalPattern[], end: number): Choice {
  const times = (k: number): string => {
    const ratio = patterns[k - 1]?.ratio ?? 0;
    return ratio.toFixed(ratio < 10 ? 1 : 0);
  };
  const found = `The matrix holds ${end} independent ${end === 1 ? 'pattern' : 'patterns'}: the last explains ${times(end)} times as much as noise would, and a further one only ${times(end + 1)} times.`;
  const { k } = ranks.reduce((a, b) => (Math.abs(b.k - end) < Math.abs(a.k - end) ? b : a));
  if (k === end)
    return { k, sentences: [`Rank ${k} is where the signal ends.`, found], settled: true };
  return { k, sentences: [`Rank ${k} is the nearest swept rank to ${end}.`, found] };
}

function byHeldOutError(ranks: readonly Rank[]): Choice | undefined {
  const errors = ranks.map(({ heldOutError }) => heldOutError ?? Number.POSITIVE_INFINITY);
  const least = Math.min(...errors);
  const best = ranks[errors.findIndex((error) => error <= least * EQUAL_ERROR)];
  if (!best || !Number.isFinite(least)) return undefined;
  return {
    k: best.k,
    sentences: [`Rank ${best.k} predicts held-out entries best (error ${least.toPrecision(3)}).`],
  };
}

function byStability(
  ranks: readonly Rank[],
  intersectK: readonly number[],
  signalRank: number | null,
  patterns: number,
): Choice | undefined {
  const all = ranks.flatMap(({ k, meanSilWidth: width }) => (width === null ? [] : [{ k, width }]));
  const measured = all.filter(({ k }, index) => index === 0 || k <= (signalRank ?? k));
  if (measured.length === 0) return undefined;
  const steadiest = measured.reduce((best, rank) => (rank.width > best.width ? rank : best));
  const chosen =
    measured.findLast(
      ({ k, width }) =>
        width >= Math.max(STABLE_WIDTH, steadiest.width - EQUAL_WIDTH) ||
        (width >= CANDIDATE_WIDTH && intersectK.includes(k)),
    ) ?? steadiest;
  const signal =
    signalRank === null
      ? `The signal has no clear end: at least ${patterns} patterns stand out of the noise.`
      : `The signal fades into the noise by rank ${Math.max(signalRank, 1)}.`;
  const choice =
    chosen.width < STABLE_WIDTH
      ? `Rank ${chosen.k} comes closest to being stable.`
      : `Rank ${chosen.k} is the largest of the steadiest ranks.`;
  return { k: chosen.k, sentences: patterns > 0 ? [choice, signal] : [choice] };
}

function stabilityOf(width: number | null, ranks: readonly Rank[]): string {
  if (width === null) return '';
  const figure = `(mean silhouette width ${width.toFixed(3)})`;
  if (width >= STABLE_WIDTH) return `Its runs agree ${figure}.`;
  return ranks.some(({ meanSilWidth }) => (meanSilWidth ?? 0) >= STABLE_WIDTH)
    ? `It is not stable: its runs find different signatures ${figure}.`
    : `No rank is stable: the runs find different signatures ${figure}. Try other ranks, more iterations or fewer noisy features.`;
}

function edgeOf(k: number, ranks: readonly Rank[]): string {
  if (k === ranks.at(-1)?.k) return 'It is the largest rank swept, so a larger one may be better.';
  return k > 2 && k === ranks[0]?.k
    ? 'It is the smallest rank swept, so a smaller one may be better.'
    : '';
}
