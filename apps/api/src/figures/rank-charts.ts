import type { RankStats, Summary } from '@ranksweep/contract';
import { categoryColours, type Figure, type Panel, type Series } from '@ranksweep/plots';
import { bestRun, type StoredRun } from '@ranksweep/store';
import { groups } from 'd3-array';
import { describeOptK, rankTable, residualsOf } from '../results/ranks.js';
import { allRuns, hasResult, openRank } from '../results/runs.js';
import { legendOf, type PlotRequest } from './scene.js';

const [BLUE, ORANGE] = categoryColours(2) as [string, string];
const GREY = '#999999';
const PANEL = [190, 130] as const;
const MOST_POINTS_A_TRACK = 200;

const K_STATS: Partial<Record<keyof RankStats, string>> = {
  mean: 'Frobenius error',
  cv: 'Variation of the error (cv)',
  sumSilWidth: 'Sum of silhouette widths',
  meanSilWidth: 'Mean silhouette width',
  copheneticCoeff: 'Cophenetic coefficient',
  meanAmariDist: 'Mean Amari distance',
  signalRatio: 'Signal over noise',
  heldOutError: 'Held-out error',
};

const MEASURES = {
  cophcor: 'Cophenetic correlation',
  dispersion: 'Dispersion',
  evar: 'Explained variance',
  rss: 'Residual sum of squares',
  silhouetteConsensus: 'Silhouette of the consensus',
  silhouetteCoef: 'Silhouette of H',
  sparsenessBasis: 'Sparseness of W',
  sparsenessCoef: 'Sparseness of H',
  purity: 'Purity',
  entropy: 'Entropy',
} satisfies Partial<Record<keyof Summary, string>>;

export function dottedLine(
  x: readonly number[],
  values: readonly (number | null)[],
  colour: string,
): Series[] {
  const y = values.map((value) => value ?? Number.NaN);
  return [
    { kind: 'line', x, y, colour },
    { kind: 'points', x, y, colour },
  ];
}

function hasValues({ series }: Panel): boolean {
  return series.some(({ y }) => y.some(Number.isFinite));
}

async function markedRank({
  context,
  results,
  query: { k = 'all' },
}: PlotRequest): Promise<{ mark: number | null; notes: string[] }> {
  if (k !== 'all' && k !== 'opt')
    return {
      mark: (await openRank(context, { id: results.sweep.id, k })).k,
      notes: [`The dashed line marks k = ${k}.`],
    };
  const { k: chosen, recommended } = await describeOptK(context, results);
  const mark = chosen ?? recommended;
  return {
    mark,
    notes:
      mark === null
        ? []
        : [
            `The dashed line marks the ${chosen === null ? 'recommended' : 'chosen'} rank, k = ${mark}.`,
          ],
  };
}

export async function kStats(request: PlotRequest): Promise<Figure> {
  const table = await rankTable(request.context, request.results);
  const runs = (await allRuns(request.context, request.results)).filter(hasResult);
  const { mark, notes } = await markedRank(request);
  const errors: Series = {
    kind: 'points',
    x: runs.map(({ k }) => k),
    y: runs.map(({ frobError }) => frobError as number),
    colour: GREY,
    opacity: 0.5,
  };
  const panels = (Object.entries(K_STATS) as [keyof RankStats, string][]).map(
    ([name, title]): Panel => {
      const line = dottedLine(
        table.map(({ k }) => k),
        table.map((row) => row[name]),
        BLUE,
      );
      const logY = name === 'signalRatio' && table.every((row) => (row[name] ?? 1) > 0);
      return {
        title,
        xLabel: 'rank k',
        mark,
        logY,
        series: name === 'mean' ? [errors, ...line] : line,
      };
    },
  );
  return {
    title: 'Statistics by rank',
    chart: { panels: panels.filter(hasValues), across: 4, size: PANEL, notes },
  };
}

async function runsByRank({
  context,
  results,
  query: { k = 'all' },
}: PlotRequest): Promise<[number, StoredRun[]][]> {
  const runs =
    k === 'all'
      ? await allRuns(context, results)
      : (await openRank(context, { id: results.sweep.id, k })).runs;
  return groups(runs.filter(hasResult), (run) => run.k);
}

export async function rankedErrors(request: PlotRequest): Promise<Figure> {
  const panels = (await runsByRank(request)).map(([k, runs]): Panel => {
    const errors = runs.map(({ frobError }) => frobError as number).sort((a, b) => a - b);
    return {
      title: `k = ${k}`,
      xLabel: 'runs, best first',
      series: dottedLine(
        errors.map((_, at) => at + 1),
        errors,
        BLUE,
      ),
    };
  });
  return { title: 'Frobenius error of each run', chart: { panels, across: 4, size: PANEL } };
}

function trackOf(run: StoredRun, isBest: boolean): Series {
  const all = residualsOf(run);
  const step = Math.ceil(all.length / MOST_POINTS_A_TRACK);
  // The start's loss would flatten the rest.
  const points = all.filter((_, at) => at === all.length - 1 || (at > 0 && (at - 1) % step === 0));
  const [x, y] = [
    points.map(({ iteration }) => iteration ?? 0),
    points.map(({ objective }) => objective ?? Number.NaN),
  ];
  return {
    kind: points.length > 1 ? 'line' : 'points',
    x,
    y,
    colour: isBest ? ORANGE : GREY,
    opacity: isBest ? 1 : 0.5,
  };
}

export async function residuals(request: PlotRequest): Promise<Figure> {
  const panels = (await runsByRank(request)).map(([k, runs]): Panel => {
    const best = bestRun(runs) as StoredRun;
    return {
      title: `k = ${k}`,
      xLabel: 'iteration',
      series: [...runs.filter((run) => run !== best), best].map((run) =>
        trackOf(run, run === best),
      ),
    };
  });
  const notes = request.results.sweep.spec.trackInterval
    ? []
    : ["Each point is a run's end. A sweep with trackInterval records the whole way."];
  return {
    title: 'Objective by iteration',
    chart: {
      panels,
      across: 4,
      size: PANEL,
      notes,
      legends: [legendOf('run', ['best', 'others'], [ORANGE, GREY])],
    },
  };
}

/** A line a sweep. */
export async function summary(
  request: PlotRequest,
  summaries: readonly Summary[],
): Promise<Figure> {
  const sweeps = groups(summaries, ({ sweepId }) => sweepId).map(([, rows]) => rows);
  const algorithms = sweeps.map((rows) => rows[0]?.algorithm as string);
  const labels =
    new Set(algorithms).size === sweeps.length
      ? algorithms
      : sweeps.map((rows, at) => `${algorithms[at]} ${rows[0]?.sweepId}`);
  const colours = categoryColours(sweeps.length);
  const { mark, notes } = sweeps.length > 1 ? { mark: null, notes: [] } : await markedRank(request);
  const panels = (Object.entries(MEASURES) as [keyof typeof MEASURES, string][]).map(
    ([name, title]): Panel => ({
      title,
      xLabel: 'rank k',
      mark,
      series: sweeps.flatMap((rows, at) =>
        dottedLine(
          rows.map(({ k }) => k),
          rows.map((row) => row[name]),
          colours[at] as string,
        ),
      ),
    }),
  );
  return {
    title: 'Summary by rank',
    chart: {
      panels: panels.filter(hasValues),
      across: 4,
      size: PANEL,
      notes,
      legends: sweeps.length > 1 ? [legendOf('sweep', labels, colours)] : [],
    },
  };
}
