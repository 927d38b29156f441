import {
  type Consensus,
  classAgreement,
  finiteOrNull,
  MAX_CONSENSUS_SAMPLES,
} from '@ranksweep/analysis';
import type { SampleCluster, Summary } from '@ranksweep/contract';
import { bestRun, type StoredRun } from '@ranksweep/store';
import type { Context } from '../context.js';
import type { RankRuns } from '../tasks/assessment.js';
import { isSmall } from '../tasks/size.js';
import type { TaskOutput } from '../tasks/types.js';
import { annotationNamed, readAxis } from './axes.js';
import { allRuns, pickRun, type RankResults, type Results } from './runs.js';
import { signatureId } from './signature-ids.js';
import { matrixTotals } from './totals.js';

/** The runs for a consensus, and the size of the work. It refuses a rank whose runs all failed. */
async function rankRuns(
  context: Context,
  rank: RankResults,
): Promise<[RankRuns, { inline: boolean }]> {
  const { sweep, runs, k } = rank;
  pickRun(rank, undefined);
  const first = (await allRuns(context, rank)).findIndex((run) => run.k === k);
  const pairs = Math.min(sweep.columns, MAX_CONSENSUS_SAMPLES) ** 2;
  return [{ sweep, runs, first }, isSmall((runs.length + 20) * pairs + 1000 * runs.length)];
}

export function readConsensus(context: Context, rank: RankResults): Promise<Consensus> {
  return context.cache.get(
    `${rank.sweep.id}/${rank.k}/consensus`,
    async () => context.tasks.run('computeConsensus', ...(await rankRuns(context, rank))),
    ({ values }) => values.byteLength,
  );
}

export function assessConsensus(
  context: Context,
  rank: RankResults,
): Promise<TaskOutput<'assessConsensus'>> {
  return context.cache.get(
    `${rank.sweep.id}/${rank.k}/consensus-statistics`,
    async () => {
      const [runs, size] = await rankRuns(context, rank);
      return context.tasks.run('assessConsensus', { ...runs, k: rank.k }, size);
    },
    ({ samples }) => 100 * samples.length,
  );
}

export function assessRun(
  context: Context,
  { sweep }: Results,
  run: StoredRun,
): Promise<TaskOutput<'assessRun'>> {
  return context.cache.get(
    `${sweep.id}/${run.k}/${run.run}/assessment`,
    () =>
      context.tasks.run(
        'assessRun',
        { sweep, run },
        isSmall(run.k * (sweep.rows + 50 * sweep.columns)),
      ),
    () => 20 * sweep.columns,
  );
}

function meanOfDefined(values: Float64Array): number | null {
  const defined = values.filter(Number.isFinite);
  return finiteOrNull(defined.reduce((a, b) => a + b, 0) / defined.length);
}

export async function summaries(
  context: Context,
  results: Results,
  { k: only, class: column }: { k?: number | undefined; class?: string | undefined },
): Promise<Summary[]> {
  const { sweep } = results;
  const samples = await readAxis(context, sweep.experimentId, 'samples');
  const classes = column === undefined ? [] : annotationNamed(samples, column, 'class').values;
  const { squares } = await matrixTotals(
    context,
    await context.store.experiments.get(sweep.experimentId),
  );
  const all = await allRuns(context, results);
  const ranks = sweep.spec.ranks.filter((k) => k === (only ?? k));
  return Promise.all(
    ranks.map(async (k): Promise<Summary> => {
      const runs = all.filter((run) => run.k === k);
      const best = bestRun(runs);
      const model = best && (await assessRun(context, results, best));
      const consensus = best && (await assessConsensus(context, { ...results, k, runs }));
      const unexplained = (best?.frobError ?? Number.NaN) ** 2;
      return {
        ...{ sweepId: sweep.id, algorithm: sweep.spec.algorithm, k, runs: runs.length },
        bestRun: best?.run ?? null,
        sparsenessBasis: model?.sparseness.basis ?? null,
        sparsenessCoef: model?.sparseness.coef ?? null,
        ...(model ? classAgreement(model.clusters, classes) : { purity: null, entropy: null }),
        rss: finiteOrNull(unexplained * squares),
        evar: finiteOrNull(1 - unexplained),
        frobError: best?.frobError ?? null,
        objective: best?.objective ?? null,
        iterations: best?.iterations ?? null,
        seconds: best?.seconds ?? null,
        secondsAll: finiteOrNull(
          runs.reduce((sum, { seconds }) => sum + (seconds ?? Number.NaN), 0),
        ),
        silhouetteCoef: model ? meanOfDefined(model.silhouettes) : null,
        cophcor: consensus?.cophcor ?? null,
        dispersion: consensus?.dispersion ?? null,
        silhouetteConsensus: consensus ? meanOfDefined(consensus.silhouettes) : null,
        consensusSamples: consensus?.samples.length ?? 0,
      };
    }),
  );
}

export async function sampleClusterTable(
  context: Context,
  rank: RankResults,
  run: StoredRun,
): Promise<SampleCluster[]> {
  const { names } = await readAxis(context, rank.sweep.experimentId, 'samples');
  const { clusters, shares, silhouettes } = await assessRun(context, rank, run);
  const consensus = await assessConsensus(context, rank);
  const places = new Map(Array.from(consensus.samples, (sample, place) => [sample, place]));
  return names.map((sample, index) => {
    const share = finiteOrNull(shares[index] as number);
    const cluster = clusters[index] as number;
    const place = places.get(index) ?? -1;
    return {
      sample,
      cluster: share === null ? null : cluster + 1,
      signature: share === null ? null : signatureId(cluster),
      share,
      silhouette: finiteOrNull(silhouettes[index] as number),
      consensusCluster: finiteOrNull((consensus.clusters[place] ?? Number.NaN) + 1),
      consensusSilhouette: finiteOrNull(consensus.silhouettes[place] ?? Number.NaN),
    };
  });
}
