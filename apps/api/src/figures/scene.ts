import { type Factor, signatureNames } from '@ranksweep/analysis';
import type { PlotOptions, PlotQuery } from '@ranksweep/contract';
import type { Axis } from '@ranksweep/matrix';
import { type Legend, signatureColours } from '@ranksweep/plots';
import { bestRun, type StoredRun } from '@ranksweep/store';
import { matchReferences } from '../biology/references.js';
import { invalidField } from '../http/validation.js';
import { readAxis } from '../results/axes.js';
import type { Reader } from '../results/cache.js';
import { hasClasses } from '../results/classes.js';
import {
  allRuns,
  openRank,
  pickRun,
  type RankResults,
  type Results,
  readFactor,
} from '../results/runs.js';
import { signatureId } from '../results/signature-ids.js';

export interface PlotRequest {
  readonly context: Reader;
  readonly results: Results;
  readonly query: PlotQuery;
  readonly options: PlotOptions;
}

/** One run, with the labels and colours that its signatures have in every plot. */
export interface Scene extends PlotRequest {
  readonly rank: RankResults;
  readonly run: StoredRun;
  readonly w: Factor;
  readonly h: Factor;
  readonly features: Axis;
  readonly samples: Axis;
  readonly labels: readonly string[];
  readonly colours: readonly string[];
  /** What the reader must know of the labels. */
  readonly notes: readonly string[];
}

/** The commonest classes of each signature's high samples, with their share where that is not all. */
function labelsByClass(h: Factor, samples: Axis): string[] {
  const columns = samples.annotations.flatMap((column) =>
    column.type === 'category' && hasClasses(column) ? [column.values] : [],
  );
  return signatureNames(h, columns.slice(0, 2)).map(({ labels: [first] }, a) => {
    const name = first?.label
      .split(' ')
      .filter((word) => word !== '-')
      .join(' ');
    if (!first || !name || first.share < 0.5) return signatureId(a);
    return `${signatureId(a)} ${name}${first.share < 1 ? ` (${Math.floor(100 * first.share)}%)` : ''}`;
  });
}

async function sceneAt(request: PlotRequest, k: string): Promise<Scene> {
  const { context, results, query } = request;
  const { sweep } = results;
  const rank = await openRank(context, { id: sweep.id, k });
  const run = pickRun(rank, query.run);
  const w = await readFactor(context, sweep, run, 'w', query.normalize);
  const h = await readFactor(context, sweep, run, 'h', query.normalize);
  const features = await readAxis(context, sweep.experimentId, 'features');
  const samples = await readAxis(context, sweep.experimentId, 'samples');
  const matches =
    query.reference === undefined
      ? undefined
      : await matchReferences(context, sweep.experimentId, w, query.reference);
  const labels =
    matches?.items.map(({ signature, reference, cosine }) =>
      reference === null ? signature : `${signature} ${reference} (${(cosine ?? 0).toFixed(2)})`,
    ) ?? labelsByClass(h, samples);
  const notes = matches?.warnings.map(({ message }) => message) ?? [];
  return {
    ...request,
    rank,
    run,
    w,
    h,
    features,
    samples,
    labels,
    colours: signatureColours(rank.k),
    notes,
  };
}

export function sceneOf(request: PlotRequest): Promise<Scene> {
  const { k = 'opt' } = request.query;
  if (k === 'all') throw invalidField('k', 'This plot shows one rank. Give a rank, or "opt".');
  return sceneAt(request, k);
}

/** With `all`, a rank whose runs all failed is passed over. */
export async function scenesOf(
  request: PlotRequest,
  k = request.query.k ?? 'opt',
): Promise<Scene[]> {
  if (k !== 'all') return [await sceneAt(request, k)];
  const runs = await allRuns(request.context, request.results);
  const scenes: Scene[] = [];
  for (const each of request.results.sweep.spec.ranks) {
    if (bestRun(runs.filter((run) => run.k === each)))
      scenes.push(await sceneAt(request, String(each)));
  }
  return scenes.length > 0 ? scenes : [await sceneAt(request, String(runs[0]?.k))];
}

export function legendOf(
  title: string,
  labels: readonly string[],
  colours: readonly string[],
): Legend {
  return { title, entries: labels.map((label, at) => ({ label, colour: colours[at] as string })) };
}
