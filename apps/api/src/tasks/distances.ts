import { distancesBetween, type MetricName } from '@ranksweep/analysis';
import { type DistanceQuery, ServiceError } from '@ranksweep/contract';
import { matrixRow, type NumericMatrix, transposeMatrix } from '@ranksweep/matrix';
import { mostComparable } from '@ranksweep/plots';
import { matrixOf } from '../figures/axes.js';
import { metricNamed } from '../figures/heatmap-options.js';
import { readAxis } from '../results/axes.js';
import type { Reader } from '../results/cache.js';
import { openRank, pickRun, type RankAddress, readFactor } from '../results/runs.js';
import { signatureIds } from '../results/signature-ids.js';

const BOUNDED: readonly MetricName[] = [
  'binary',
  'jaccard',
  'bray',
  'cosine',
  'pearson',
  'spearman',
  'kendall',
];

export interface Square {
  readonly names: readonly string[];
  readonly values: Float32Array;
}

/** Between the rows. */
function compare(
  matrix: NumericMatrix,
  names: readonly string[],
  { distance = 'euclidean', power, similarity }: DistanceQuery,
): Square {
  const metric = metricNamed(distance, 'distance');
  const most = mostComparable(matrix.columns, metric);
  if (names.length > most)
    throw new ServiceError(
      'limit_exceeded',
      `That compares ${names.length} vectors of ${matrix.columns} values; at that length the limit is ${most}. Derive a smaller experiment.`,
    );
  const { values } = distancesBetween(
    names.map((_, row) => Float64Array.from(matrixRow(matrix, row))),
    metric,
    power,
  );
  const turned = BOUNDED.includes(metric)
    ? (d: number): number => 1 - d
    : (d: number): number => 1 / (1 + d);
  return { names, values: new Float32Array(similarity ? values.map(turned) : values) };
}

export async function compareLines(
  { store }: Reader,
  {
    id,
    between = 'samples',
    ...query
  }: DistanceQuery & { id: string; between?: 'samples' | 'features' | undefined },
): Promise<Square> {
  const labelled = await store.experiments.readLabelled(await store.experiments.get(id));
  return compare(
    between === 'samples' ? transposeMatrix(labelled.matrix) : labelled.matrix,
    labelled[between].names,
    query,
  );
}

export async function compareFactors(
  context: Reader,
  {
    address,
    run,
    between,
    ...query
  }: DistanceQuery & {
    address: RankAddress;
    run?: number | undefined;
    between?: 'samples' | 'signatures' | undefined;
  },
): Promise<Square> {
  const rank = await openRank(context, address);
  const matrix = matrixOf(
    await readFactor(context, rank.sweep, pickRun(rank, run), between === 'samples' ? 'h' : 'w'),
  );
  if (between !== 'samples') return compare(matrix, signatureIds(rank.k), query);
  return compare(
    transposeMatrix(matrix),
    (await readAxis(context, rank.sweep.experimentId, 'samples')).names,
    query,
  );
}
