import {
  MARKER_STEP_FIELDS,
  type MarkerSet,
  type MarkerStep,
  type UnmappedMarker,
  type Warning,
} from '@ranksweep/contract';
import { type Axis, listed, matrixRow } from '@ranksweep/matrix';
import { mean } from 'd3-array';
import { invalidField, refuseOthers } from '../http/validation.js';
import { annotationNamed, readAxis } from '../results/axes.js';
import type { Reader } from '../results/cache.js';
import { featureIds, findMarkers, type MarkerFinder } from './locate.js';
import { type Entry, entriesOf, withEntries } from './sets.js';

export interface Derivation {
  sets: readonly MarkerSet[];
  unmapped: UnmappedMarker[];
  readonly warnings: Warning[];
}

/** One step at work. `field` is its place in the body. */
interface Work {
  readonly context: Reader;
  readonly state: Derivation;
  readonly step: MarkerStep;
  readonly field: string;
}

function eachSet(
  { state }: Work,
  change: (entries: Entry[], set: MarkerSet) => Entry[],
): MarkerSet[] {
  return state.sets.map((set) => withEntries(set, change(entriesOf(set), set)));
}

function namedSets({ state: { sets }, step: { names = [] }, field }: Work): MarkerSet[] {
  const known = new Map(sets.map((set) => [set.name, set]));
  return [...new Set(names)].map((name) => {
    const set = known.get(name);
    if (set) return set;
    throw invalidField(
      `${field}.names`,
      `There is no set ${JSON.stringify(name)}. The sets are ${listed([...known.keys()])}.`,
    );
  });
}

async function find({
  context,
  state,
  step: { experimentId = '', by },
}: Work): Promise<MarkerFinder & { features: Axis }> {
  await context.store.experiments.get(experimentId);
  const features = await readAxis(context, experimentId, 'features');
  const finder = findMarkers(state.sets, features, by);
  state.warnings.push(...finder.warnings);
  state.unmapped = state.unmapped.concat(finder.unmapped);
  return { ...finder, features };
}

function combine(work: Work): MarkerSet[] {
  const { into: name = '' } = work.step;
  const parts = namedSets(work);
  if (work.state.sets.some((set) => set.name === name && !parts.includes(set))) {
    throw invalidField(
      `${work.field}.into`,
      `Another set is named ${JSON.stringify(name)}. Combine it too, or choose another name.`,
    );
  }
  const whole = withEntries({ name }, parts.flatMap(entriesOf));
  return work.state.sets.flatMap((set) =>
    set === parts[0] ? whole : parts.includes(set) ? [] : set,
  );
}

function withinScores(work: Work): MarkerSet[] {
  const { min = -Infinity, max = Infinity } = work.step;
  if (!work.state.sets.some(({ scores }) => scores))
    throw invalidField(
      `${work.field}.op`,
      'The list has no scores to choose by. The step top takes the first markers.',
    );
  return eachSet(work, (entries) =>
    entries.filter(({ score }) => score !== null && score >= min && score <= max),
  );
}

/** By falling mean. Markers that the experiment lacks come last. */
async function reorder(work: Work): Promise<MarkerSet[]> {
  const { context, step, field } = work;
  const { rowsOf } = await find(work);
  const { experiments } = context.store;
  const { matrix, samples } = await experiments.readLabelled(
    await experiments.get(step.experimentId ?? ''),
  );
  const classes =
    step.class === undefined
      ? undefined
      : annotationNamed(samples, step.class, `${field}.class`).values.map(String);
  return eachSet(work, (entries, { name }) => {
    if (classes && !classes.includes(name))
      throw invalidField(
        `${field}.class`,
        `No sample has the class ${JSON.stringify(name)}. Each set must be named as one of ${listed([...new Set(classes)])}.`,
      );
    const levelOf = (row: number): number | undefined =>
      mean(matrixRow(matrix, row).filter((_, at) => !classes || classes[at] === name));
    const levels = new Map(
      entries.map((entry) => [entry, mean(rowsOf(entry.feature), levelOf) ?? -Number.MAX_VALUE]),
    );
    return entries.toSorted((a, b) => (levels.get(b) as number) - (levels.get(a) as number));
  });
}

async function convert(work: Work): Promise<MarkerSet[]> {
  const { rowsOf, features } = await find(work);
  const { to = 'id' } = work.step;
  const ids = featureIds(features, to, `${work.field}.to`);
  const lost: UnmappedMarker[] = [];
  const sets = eachSet(work, (entries, { name: set }) =>
    entries.flatMap(({ feature, score }) => {
      const rows = rowsOf(feature);
      const targets = rows.flatMap((row) => ids[row] ?? []);
      if (rows.length > 0 && targets.length === 0) lost.push({ set, feature });
      return targets.map((id) => ({ feature: String(id), score }));
    }),
  );
  work.state.unmapped = work.state.unmapped.concat(lost);
  if (lost.length > 0)
    work.state.warnings.push({
      code: 'markers-unconverted',
      message: `The annotation ${JSON.stringify(to)} is missing for ${listed(lost.map(({ feature }) => feature))}.`,
    });
  return sets;
}

const STEPS: Record<MarkerStep['op'], (work: Work) => MarkerSet[] | Promise<MarkerSet[]>> = {
  sets: namedSets,
  async features(work: Work): Promise<MarkerSet[]> {
    const { rowsOf } = await find(work);
    return eachSet(work, (entries) => entries.filter(({ feature }) => rowsOf(feature).length > 0));
  },
  scores: withinScores,
  top: (work) => eachSet(work, (entries) => entries.slice(0, work.step.count)),
  combine,
  'drop-empty': ({ state }) => state.sets.filter(({ features }) => features.length > 0),
  reorder,
  convert,
};

export async function applySteps(
  context: Reader,
  sets: readonly MarkerSet[],
  steps: readonly MarkerStep[],
): Promise<Derivation> {
  const state: Derivation = { sets, unmapped: [], warnings: [] };
  for (const [at, step] of steps.entries()) {
    const field = `steps[${at}]`;
    const { op, ...given } = step;
    const [needed, optional] = MARKER_STEP_FIELDS[op];
    refuseOthers(`${field}.`, given, [...needed, ...optional], `The step ${op}`);
    const lacking = (needed as readonly string[]).find((name) => !(name in given));
    if (lacking) throw invalidField(`${field}.${lacking}`, `The step ${op} needs ${lacking}.`);
    state.sets = await STEPS[op]({ context, state, step, field });
    if (state.sets.every(({ features }) => features.length === 0))
      throw invalidField(field, `The step ${op} leaves no marker. Loosen it.`);
  }
  return state;
}
