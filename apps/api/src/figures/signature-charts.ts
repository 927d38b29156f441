import { featureStats, mutationChannels, recoveryCurves, signaturesOf } from '@ranksweep/analysis';
import {
  type Chart,
  categoryColours,
  type Figure,
  levelColours,
  type Panel,
  type Series,
} from '@ranksweep/plots';
import { mean, range, sum } from 'd3-array';
import { exposuresOf } from '../biology/associations.js';
import { traceLineage } from '../biology/lineage.js';
import { invalidField } from '../http/validation.js';
import { classesOf } from '../results/classes.js';
import { signatureIds } from '../results/signature-ids.js';
import { byStrongest, symbolsOf } from './axes.js';
import { legendOf, type PlotRequest, type Scene, scenesOf } from './scene.js';

const MOST_COMBINATIONS = 40;
const MOST_PROFILE_BARS = 100;
const TOP_FEATURES = 20;
const MOST_EXPOSURE_BARS = 400;
const DEFAULT_CUTOFF = 0.05;

/** The colours that COSMIC gives the substitutions. */
const SUBSTITUTIONS: Record<string, string> = {
  'C>A': '#03bcee',
  'C>G': '#010101',
  'C>T': '#e32926',
  'T>A': '#cac9c9',
  'T>C': '#a1ce63',
  'T>G': '#ebc6c4',
};

export function chartOf({ rank, notes }: Scene, title: string, chart: Chart): Figure {
  return {
    title: `${title}, k = ${rank.k}`,
    chart: { ...chart, notes: [...notes, ...(chart.notes ?? [])] },
  };
}

function bars(y: readonly number[], colour: Series['colour']): Series {
  return { kind: 'bars', x: range(y.length), y, colour };
}

export function featureCounts(scene: Scene): Figure {
  const { k } = scene.rank;
  const { cluster, rows } = featureStats(scene.w);
  const singles = range(k).map((a) =>
    range(k)
      .map((b) => Number(a === b))
      .join(''),
  );
  const counts = new Map(singles.map((digits) => [digits, 0]));
  for (let row = 0; row < rows; row++) {
    const digits = cluster.subarray(row * k, (row + 1) * k).join('');
    counts.set(digits, (counts.get(digits) ?? 0) + 1);
  }
  const all = [...counts]
    .filter(([digits, count]) => count > 0 && digits.includes('1'))
    .sort((a, b) => b[1] - a[1])
    .map(([digits]) => digits);
  const shown = scene.query.single || all.length === 0 ? singles : all.slice(0, MOST_COMBINATIONS);
  const panel: Panel = {
    yLabel: 'features',
    categories: shown,
    dots: scene.labels.map((name, a) => ({ name, on: shown.map((digits) => digits[a] === '1') })),
    series: [
      bars(
        shown.map((digits) => counts.get(digits) as number),
        shown.map((digits) => scene.colours[singles.indexOf(digits)] ?? '#777777'),
      ),
    ],
  };
  const notes =
    !scene.query.single && all.length > shown.length
      ? [`The ${shown.length} commonest of ${all.length} combinations are shown.`]
      : [];
  return chartOf(scene, 'Features by the signatures that they are high in', {
    panels: [panel],
    across: 1,
    size: [Math.max(240, 16 * shown.length), 180],
    notes,
  });
}

export function profiles(scene: Scene): Figure {
  const { names } = scene.features;
  const channels = mutationChannels(names);
  const symbols = symbolsOf(scene.features)?.values;
  const showsAll = names.length <= MOST_PROFILE_BARS;
  const bands = Object.entries(SUBSTITUTIONS).map(([label, colour]) => ({ label, colour }));
  const panels = signaturesOf(scene.w).map((weights, a): Panel => {
    const rows =
      channels?.map(({ row }) => row) ??
      (showsAll
        ? range(names.length)
        : range(names.length)
            .sort((x, y) => (weights[y] as number) - (weights[x] as number))
            .slice(0, TOP_FEATURES));
    const colour =
      channels?.map(({ substitution }) => SUBSTITUTIONS[substitution] as string) ??
      (scene.colours[a] as string);
    const categories =
      channels?.map(({ context }) => context) ??
      rows.map((row) => String(symbols?.[row] ?? names[row]));
    return {
      title: scene.labels[a] as string,
      yLabel: 'weight',
      categories,
      ...(channels && { bands }),
      series: [
        bars(
          rows.map((row) => weights[row] as number),
          colour,
        ),
      ],
    };
  });
  if (showsAll)
    return chartOf(scene, 'Signatures', {
      panels,
      across: panels.length > 6 && names.length > 50 ? 2 : 1,
      size: [Math.max(240, 8 * names.length), 90],
    });
  return chartOf(scene, 'Signatures', {
    panels,
    across: 3,
    size: [260, 90],
    notes: [`The ${TOP_FEATURES} heaviest of ${names.length} features of each.`],
  });
}

export function exposures(scene: Scene): Figure {
  const { relative } = scene.query;
  const rows = exposuresOf(scene.h, relative);
  const order = byStrongest(scene.h);
  const step = Math.ceil(order.length / MOST_EXPOSURE_BARS);
  const bins = range(0, order.length, step).map((first) => order.slice(first, first + step));
  const [above, below] = [bins.map(() => 0), bins.map(() => 0)];
  const series = rows.map((row, a): Series => {
    const amounts = bins.map((bin) => mean(bin, (sample) => row[sample]) ?? 0);
    const base = amounts.map((amount, at) => (amount < 0 ? below : above)[at] as number);
    const y = amounts.map(
      (amount, at) => ((amount < 0 ? below : above)[at] = (base[at] as number) + amount),
    );
    return { ...bars(y, scene.colours[a] as string), base, width: bins.length > 100 ? 1 : 0.8 };
  });
  const panel = {
    yLabel: relative ? 'share' : 'exposure',
    xLabel: 'samples, by their strongest signature',
    categories: bins.map(([first]) =>
      step > 1 ? '' : (scene.samples.names[first as number] as string),
    ),
    series,
  };
  const notes =
    step > 1 ? [`A bar is the mean of up to ${step} of the ${order.length} samples.`] : [];
  return chartOf(scene, 'Exposures', {
    panels: [panel],
    across: 1,
    size: [Math.max(240, Math.min(720, 16 * bins.length)), 240],
    notes,
    legends: [legendOf('signature', scene.labels, scene.colours)],
  });
}

/** The levels of an annotation, in the colours of their track. */
export function colouredClasses({
  samples,
  query,
}: Scene): ReturnType<typeof classesOf> & { colours: string[] } {
  const classes = classesOf(samples, query.class);
  const own =
    classes.column.type === 'category'
      ? [...levelColours(samples.annotations, classes.column).values()]
      : categoryColours(classes.levels.length);
  return { ...classes, colours: own };
}

export function recovery(scene: Scene): Figure {
  const { column, labels, levels, colours } = colouredClasses(scene);
  const steps = Math.min(100, labels.filter((label) => label !== null).length);
  const x = range(steps + 1).map((step) => step / steps);
  const chance: Series = { kind: 'line', x: [0, 1], y: [0, 1], colour: '#cccccc' };
  const panels = exposuresOf(scene.h, scene.query.relative).map(
    (row, a): Panel => ({
      title: scene.labels[a] as string,
      xLabel: 'top share of samples',
      yLabel: 'recovered',
      series: [
        chance,
        ...recoveryCurves(row, labels, levels, steps).map(
          (y, at): Series => ({ kind: 'line', x, y, colour: colours[at] as string }),
        ),
      ],
    }),
  );
  return chartOf(scene, 'Recovery of classes by exposure', {
    panels,
    across: 3,
    size: [200, 150],
    legends: [legendOf(column.name, levels, colours)],
  });
}

export async function riverplot(request: PlotRequest): Promise<Figure> {
  const { on = 'w', cutoff = DEFAULT_CUTOFF, k = 'all', reference } = request.query;
  if (on === 'v') throw invalidField('on', 'Signatures are traced on w or on h.');
  if (k !== 'all') throw invalidField('k', 'The riverplot shows all ranks. Leave k out.');
  const scenes = await scenesOf(request, 'all');
  if (scenes.length < 2)
    throw invalidField('k', 'The riverplot needs two ranks or more. Extend the sweep.');
  const steps = await traceLineage(request.context, {
    id: request.results.sweep.id,
    on,
    normalize: on,
  });
  const flows = steps.map(({ weights }) =>
    weights.map((row) =>
      row.map((weight) => weight / (sum(row) || 1)).map((share) => (share < cutoff ? 0 : share)),
    ),
  );
  const ranks = scenes.map(({ rank, labels, colours }) => ({
    k: rank.k,
    colours,
    labels: reference === undefined && scenes.length > 8 ? signatureIds(rank.k) : labels,
  }));
  const notes = [
    ...new Set(scenes.flatMap((scene) => scene.notes)),
    `A band is the share of a signature that one of the next rank explains, on ${on.toUpperCase()}. Shares below ${cutoff} are left out.`,
  ];
  return { title: 'How signatures split', river: { ranks, flows, notes } };
}
