import type { Experiment, OptK, RankStats, Sweep } from '@ranksweep/client';

const COLUMNS = [
  'min',
  'mean',
  'sd',
  'cv',
  'sumSilWidth',
  'meanSilWidth',
  'copheneticCoeff',
  'meanAmariDist',
] as const;

export function warn(warnings: readonly { message: string }[]): void {
  for (const { message } of warnings) console.error(`Warning: ${message}`);
}

export function describeExperiment({ name, rows, columns, storage }: Experiment): string {
  return `${name}: ${rows} features × ${columns} samples, ${storage}`;
}

export function describeSweep({ spec }: Sweep): string {
  const { algorithm, ranks, kMin, kMax, runs, seed } = spec;
  const isRange = ranks.length > 1 && ranks.length === kMax - kMin + 1;
  const k = isRange ? `${kMin}..${kMax}` : ranks.join(',');
  return `${algorithm}, k ${k}, ${runs} ${runs === 1 ? 'run' : 'runs'} a rank, seed ${seed}`;
}

export function formatOptKStats(stats: readonly RankStats[]): string {
  const header = ['k', ...COLUMNS];
  const rows = [
    header,
    ...stats.map((row) => [String(row.k), ...COLUMNS.map((name) => formatStatistic(row[name]))]),
  ];
  const widths = header.map((_, i) => Math.max(...rows.map((row) => row[i]?.length ?? 0)));
  return rows
    .map((row) => row.map((cell, i) => cell.padStart(widths[i] ?? 0)).join('  '))
    .join('\n');
}

export function formatRecommendation({ recommended, reason }: OptK): string {
  return `Recommended rank: ${recommended ?? 'none'}\n${reason}`;
}

function formatStatistic(value: number | null): string {
  if (value === null) return 'NA';
  return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential(2) : value.toFixed(5);
}
