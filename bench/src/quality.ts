import { table } from './format.js';
import type { Algorithm, FitErrors, Verdict } from './types.js';

export type Loss = 'frobenius' | 'kl';

export interface Contender {
  readonly name: string;
  readonly fits: readonly FitErrors[];
}

interface Spread {
  readonly name: string;
  readonly best: number;
  readonly median: number;
}

export interface RankQuality {
  readonly k: number;
  readonly ours: Spread;
  readonly others: readonly Spread[];
  /** Ours over the figure of whichever other has the least error; null if there is no other. */
  readonly bestRatio: number | null;
  readonly medianRatio: number | null;
  readonly met: boolean | null;
}

const RULES = {
  frobenius: {
    measure: 'FrobError',
    best: 1.001,
    median: 1.01,
    text: 'best within 0.1% and median within 1%',
  },
  kl: {
    measure: 'KL objective',
    best: 1.02,
    median: Number.POSITIVE_INFINITY,
    text: 'best within 2%',
  },
} as const;

export function lossOf(algorithm: Algorithm): Loss {
  return algorithm === 'poisson' || algorithm === 'brunet' ? 'kl' : 'frobenius';
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

export function compareQuality(
  loss: Loss,
  ours: Contender,
  others: readonly Contender[],
): RankQuality[] {
  return [...new Set(ours.fits.map(({ k }) => k))].map((k) => {
    const own = spreadOf(ours, k, loss);
    const spreads = others.map((other) => spreadOf(other, k, loss));
    const [rival] = spreads.toSorted((a, b) => a.best - b.best);
    const row = { k, ours: own, others: spreads };
    if (!rival) return { ...row, bestRatio: null, medianRatio: null, met: null };
    const bestRatio = own.best / rival.best;
    const medianRatio = own.median / rival.median;
    const met = bestRatio <= RULES[loss].best && medianRatio <= RULES[loss].median;
    return { ...row, bestRatio, medianRatio, met };
  });
}

/** A run that failed counts as the worst possible. */
function spreadOf({ name, fits }: Contender, k: number, loss: Loss): Spread {
  const errors = fits
    .filter((fit) => fit.k === k)
    .map((fit) => (loss === 'kl' ? fit.objective : fit.frobError))
    .map((error) => (Number.isNaN(error) ? Number.POSITIVE_INFINITY : error));
  return { name, best: Math.min(...errors), median: median(errors) };
}

export function qualityTable(loss: Loss, ranks: readonly RankQuality[]): string[] {
  const [first] = ranks;
  if (!first) return [];
  const isCompared = first.others.length > 0;
  const header = [
    'k',
    ...[first.ours, ...first.others].flatMap(({ name }) => [`${name} best`, 'median']),
    ...(isCompared ? ['best ratio', 'median ratio', 'rule'] : []),
  ];
  const rows = ranks.map(({ k, ours, others, bestRatio, medianRatio, met }) => [
    k,
    ...[ours, ...others].flatMap((spread) => [
      spread.best.toPrecision(6),
      spread.median.toPrecision(6),
    ]),
    ...[bestRatio, medianRatio].flatMap((ratio) => ratio?.toFixed(5) ?? []),
    ...(isCompared ? [met ? 'ok' : 'MISS'] : []),
  ]);
  return [`${RULES[loss].measure} by rank:`, ...table([header, ...rows])];
}

export function qualityVerdict(loss: Loss, ranks: readonly RankQuality[]): Verdict {
  if (ranks.some(({ met }) => met === null)) return { met: null, text: 'quality: no peer ran' };
  const missed = ranks.filter(({ met }) => !met).map(({ k }) => k);
  const where = missed.length === 0 ? 'at every rank' : `fails at k ${missed.join(', ')}`;
  return { met: missed.length === 0, text: `equal quality (${RULES[loss].text}) ${where}` };
}
