import { conditionNumber, signaturesOf } from '@ranksweep/analysis';
import { matrixRow, type NumericMatrix } from '@ranksweep/matrix';
import type { Figure, Panel, Series } from '@ranksweep/plots';
import { bin, extent, max, maxIndex, mean, range, sum, ticks } from 'd3-array';
import { invalidField } from '../http/validation.js';
import type { LocatedSet } from '../markers/locate.js';
import { hasClasses, strongestSignatures } from '../results/classes.js';
import { signatureId, signatureIds } from '../results/signature-ids.js';
import { byStrongest } from './axes.js';
import { type Marked, markerSets } from './marked.js';
import { dottedLine } from './rank-charts.js';
import { legendOf, type Scene } from './scene.js';
import { chartOf, colouredClasses } from './signature-charts.js';

const MOST_SETS = 36;
const MOST_SWARMED = 200;
const MOST_PROFILES = 30;
const MOST_PROFILE_POINTS = 200;
const MOST_CONDITIONED = 200;

interface ShownSet extends LocatedSet {
  readonly colour: string;
}

/** The sets that have markers, with at most `most` of each. */
function shownOf(
  { sets, colours, notes: given }: Marked,
  most = Infinity,
): { sets: ShownSet[]; notes: string[] } {
  const filled = sets
    .map((set, at) => ({ ...set, colour: colours[at] as string }))
    .filter(({ rows }) => rows.length > 0);
  const notes = [...given];
  if (filled.length > MOST_SETS)
    notes.push(`The first ${MOST_SETS} of ${filled.length} sets are shown.`);
  if (filled.some(({ rows }) => rows.length > most))
    notes.push(`The first ${most} markers of each set are shown.`);
  return {
    sets: filled.slice(0, MOST_SETS).map((set) => ({ ...set, rows: set.rows.slice(0, most) })),
    notes,
  };
}

async function readV({ context, rank }: Scene): Promise<NumericMatrix> {
  const { experiments } = context.store;
  return experiments.readMatrix(await experiments.get(rank.sweep.experimentId));
}

/** A row's mean in each group of samples. */
function meansOf(v: NumericMatrix, row: number, members: readonly (readonly number[])[]): number[] {
  const values = matrixRow(v, row);
  return members.map((samples) => mean(samples, (sample) => values[sample]) ?? Number.NaN);
}

function membersOf(labels: readonly (string | null)[], levels: readonly string[]): number[][] {
  return levels.map((level) => range(labels.length).filter((sample) => labels[sample] === level));
}

function bySignature({ h }: Scene): { labels: (string | null)[]; levels: string[] } {
  return {
    labels: Array.from(strongestSignatures(h), (a) => (a < 0 ? null : signatureId(a))),
    levels: signatureIds(h.k),
  };
}

export async function beeswarm(scene: Scene): Promise<Figure> {
  const { sets, notes } = shownOf(await markerSets(scene), MOST_SWARMED);
  const hasOwn = scene.query.class !== undefined || scene.samples.annotations.some(hasClasses);
  const { labels, levels } = hasOwn ? colouredClasses(scene) : bySignature(scene);
  const [v, members] = [await readV(scene), membersOf(labels, levels)];
  const panels = sets.map(({ name, rows, colour }): Panel => {
    const means = rows.map((row) => meansOf(v, row, members));
    const own = levels.includes(name)
      ? levels.indexOf(name)
      : maxIndex(range(levels.length), (at) => mean(means, (each) => each[at]));
    const x = means.flatMap(() => range(levels.length));
    return {
      title: name,
      yLabel: 'mean value',
      categories: levels,
      series: [
        {
          kind: 'swarm',
          x,
          y: means.flat(),
          colour: x.map((at) => (at === own ? colour : '#aaaaaa')),
        },
      ],
    };
  });
  notes.push(
    `A point is a marker's mean in a group of samples${hasOwn ? '' : ', by their strongest signature'}. Colour marks the group of the set's name, or else the highest.`,
  );
  return chartOf(scene, 'Markers by class', {
    panels,
    across: 3,
    size: [Math.max(200, Math.min(600, 36 * levels.length)), 150],
    notes,
  });
}

export async function profplot(scene: Scene): Promise<Figure> {
  const { sets, notes } = shownOf(await markerSets(scene), MOST_PROFILES);
  const [v, order] = [await readV(scene), byStrongest(scene.h)];
  const step = Math.ceil(order.length / MOST_PROFILE_POINTS);
  const bins = range(0, order.length, step).map((first) => order.slice(first, first + step));
  const x = bins.map((_, at) => at * step + 1);
  const panels = sets.map(({ name, rows, colour }): Panel => {
    const lines = rows
      .map((row) => meansOf(v, row, bins))
      .map((y) => (scene.query.relative ? y.map((value) => value / (sum(y) || 1)) : y));
    const average = bins.map((_, at) => mean(lines, (y) => y[at]) ?? Number.NaN);
    const series = [
      ...lines.map((y): Series => ({ kind: 'line', x, y, colour, opacity: 0.35 })),
      { kind: 'line', x, y: average, colour: '#000000' } as const,
    ];
    return {
      title: name,
      yLabel: scene.query.relative ? 'share' : 'value',
      xLabel: 'samples, by their strongest signature',
      series,
    };
  });
  notes.push(
    `A line is a marker, and black is their mean.${step > 1 ? ` A point is the mean of up to ${step} samples.` : ''}`,
  );
  return chartOf(scene, 'Marker profiles', { panels, across: 3, size: [260, 130], notes });
}

interface Scored {
  readonly sets: readonly (ShownSet & { readonly values: number[] })[];
  readonly notes: readonly string[];
  readonly limits: [number, number];
  readonly xLabel: string;
}

/** Positive scores that span decades, as weights do, are given as logarithms. */
async function scoredSets(scene: Scene): Promise<Scored> {
  const { sets, notes } = shownOf(await markerSets(scene));
  const finite = ({ scores }: LocatedSet): number[] =>
    scores.filter((score): score is number => Number.isFinite(score));
  const [least, most] = extent(sets.flatMap(finite));
  if (least === undefined)
    throw invalidField(
      'markers',
      'The markers have no scores. Give a list that has, or a method of selection.',
    );
  const isLog = least > 0 && most > 100 * least;
  const scaled = isLog ? Math.log10 : Number;
  return {
    sets: sets.map((set) => ({ ...set, values: finite(set).map(scaled) })),
    notes,
    limits: [scaled(least), most > least ? scaled(most) : least + 1],
    xLabel: isLog ? 'log₁₀ score' : 'score',
  };
}

export async function markerScores(scene: Scene): Promise<Figure> {
  const { sets, notes, limits, xLabel } = await scoredSets(scene);
  const width = (limits[1] - limits[0]) / 20;
  const edges = range(20).map((at) => limits[0] + at * width);
  const binsOf = bin().domain(limits).thresholds(edges.slice(1));
  const panels = sets.map(
    ({ name, values, colour }): Panel => ({
      title: name,
      xLabel,
      yLabel: 'markers',
      series: [
        {
          kind: 'bars',
          x: edges.map((edge) => edge + width / 2),
          y: binsOf(values).map(({ length }) => length),
          width,
          colour,
        },
      ],
    }),
  );
  return chartOf(scene, 'Marker scores', { panels, across: 3, size: [220, 120], notes });
}

export async function markerCounts(scene: Scene): Promise<Figure> {
  const { sets, notes, limits, xLabel } = await scoredSets(scene);
  const x = [limits[0], ...ticks(...limits, 100)];
  const lineOf = (values: readonly number[], colour: string): Series => ({
    kind: 'line',
    x,
    y: x.map((least) => sum(values, (score) => Number(score >= least))),
    colour,
  });
  const series = [
    lineOf(
      sets.flatMap(({ values }) => values),
      '#000000',
    ),
    ...sets.map(({ values, colour }) => lineOf(values, colour)),
  ];
  const legend = legendOf(
    'set',
    ['all', ...sets.map(({ name }) => name)],
    series.map(({ colour }) => colour as string),
  );
  return chartOf(scene, 'Markers at or above a score', {
    panels: [{ xLabel, yLabel: 'markers', series }],
    across: 1,
    size: [400, 240],
    notes,
    legends: [legend],
  });
}

export async function markerCondition(scene: Scene): Promise<Figure> {
  const { on = 'w' } = scene.query;
  if (on === 'h')
    throw invalidField('on', 'Markers are features, which H does not have. Give v or w.');
  const { sets, notes } = shownOf(await markerSets(scene), MOST_CONDITIONED);
  const { labels, levels } = bySignature(scene);
  const members = membersOf(labels, levels).filter(({ length }) => length > 0);
  const [v, signatures] = [on === 'v' ? await readV(scene) : undefined, signaturesOf(scene.w)];
  const vectors = new Map(
    sets
      .flatMap(({ rows }) => rows)
      .map((row) => [
        row,
        v
          ? meansOf(v, row, members).map((value) => value || 0)
          : signatures.map((weights) => weights[row] as number),
      ]),
  );
  const longest = max(sets, ({ rows }) => rows.length) as number;
  const x = range(1, longest + 1, Math.ceil(longest / 50));
  const y: number[] = [];
  for (const count of x)
    y.push(
      await conditionNumber(
        [...new Set(sets.flatMap(({ rows }) => rows.slice(0, count)))].map(
          (row) => vectors.get(row) as number[],
        ),
      ),
    );
  const mark = x[y.indexOf(Math.min(...y.filter(Number.isFinite)))];
  if (mark === undefined)
    throw invalidField(
      'markers',
      'The markers are too few to tell the signatures apart: the condition number is infinite. Give more.',
    );
  notes.push(
    `Of the markers' rows of ${v ? "V, averaged over each signature's samples" : 'W'}. The dashed line marks the least, at ${mark} a set.`,
  );
  const panel = {
    xLabel: 'markers of each set',
    yLabel: 'condition number',
    logY: true,
    mark,
    series: dottedLine(x, y, '#0072b2'),
  };
  return chartOf(scene, 'Condition number', {
    panels: [panel],
    across: 1,
    size: [400, 240],
    notes,
  });
}
