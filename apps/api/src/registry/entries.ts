import {
  ALGORITHM_NAMES,
  ALGORITHMS,
  type AlgorithmName,
  AlgorithmParams,
  type RegistryEntry,
  type RegistryKind,
  STOP_RULES,
  StopRule,
} from '@ranksweep/contract';
import { PALETTES } from '@ranksweep/plots';
import type { Preset, Store } from '@ranksweep/store';
import { z } from 'zod';
import { invalidField } from '../http/validation.js';
import { resolveSettings } from '../sweeps/settings.js';
import { lookUp } from './look-up.js';
import { DISTANCES, LINKAGES, type Method, STARTS, STOPS } from './methods.js';

type Json = Record<string, unknown>;

const BOTH: RegistryEntry['devices'] = ['cpu', 'cuda'];
const ROWS = { type: 'array', items: { type: 'array', items: { type: 'number' } } };
const OWN_PARAMETERS: Record<string, Json> = {
  given: { w: ROWS, h: ROWS },
  minkowski: { power: { type: 'number', exclusiveMinimum: 0, default: 2 } },
};

function schemaOf(properties: Json = {}, required: readonly string[] = []): Json {
  return { type: 'object', properties, required, additionalProperties: false };
}

/** The fields of `shape` that `defaults` names. */
function fieldsOf(shape: Readonly<Record<string, z.ZodType>>, defaults: object): Json {
  return Object.fromEntries(
    Object.entries(defaults).map(([name, value]) => {
      const { $schema: _, ...field } = z.toJSONSchema(shape[name] as z.ZodType);
      return [name, { ...field, default: value }];
    }),
  );
}

function entryOf(
  name: string,
  method: Method,
  devices: RegistryEntry['devices'],
  parameters = schemaOf(OWN_PARAMETERS[name]),
): RegistryEntry {
  const { description, formula = null, reference = null, aliases = [] } = method;
  return {
    name,
    aliases: [...aliases],
    description,
    formula,
    reference,
    parameters,
    devices,
    builtIn: true,
  };
}

function algorithmEntry(name: AlgorithmName, preset?: Preset): RegistryEntry {
  const algorithm = ALGORITHMS[name];
  const { loss, takesNegatives = false, takesMissing = false, required = [] } = algorithm;
  const { params, stop, maxIterations } = resolveSettings(name, preset ?? {});
  const unset = required.filter((field) => params[field] === undefined);
  const entry = {
    ...entryOf(name, algorithm, BOTH, schemaOf(fieldsOf(AlgorithmParams.shape, params), unset)),
    algorithm: {
      ...{ name, loss, takesNegatives, takesMissing, stopRules: [...algorithm.stopRules] },
      ...{ params, stop, maxIterations, start: preset?.init?.method ?? 'random' },
    },
  };
  if (!preset) return entry;
  const description = preset.description ?? `A preset of ${name}.`;
  return { ...entry, name: preset.name, aliases: [], description, builtIn: false };
}

function entriesOf(
  methods: Readonly<Record<string, Method>>,
  devices: RegistryEntry['devices'],
): RegistryEntry[] {
  return Object.entries(methods).map(([name, method]) => entryOf(name, method, devices));
}

export const BUILT_IN: Readonly<Record<RegistryKind, readonly RegistryEntry[]>> = {
  algorithms: ALGORITHM_NAMES.map((name) => algorithmEntry(name)),
  starts: entriesOf(STARTS, BOTH),
  'stop-rules': StopRule.shape.rule.options.map((rule) =>
    entryOf(rule, STOPS[rule], BOTH, schemaOf(fieldsOf(StopRule.shape, STOP_RULES[rule]))),
  ),
  distances: entriesOf(DISTANCES, ['cpu']),
  linkages: entriesOf(LINKAGES, ['cpu']),
  palettes: PALETTES.map(({ name, kind, source, colors }) => ({
    ...entryOf(name, { description: `A ${kind} palette.`, reference: source }, ['cpu']),
    colors: [...colors],
  })),
};

export function presetEntry(preset: Preset): RegistryEntry {
  return algorithmEntry(preset.algorithm as AlgorithmName, preset);
}

export async function allEntries(
  store: Store,
  kind: RegistryKind,
): Promise<readonly RegistryEntry[]> {
  if (kind !== 'algorithms') return BUILT_IN[kind];
  return [...BUILT_IN.algorithms, ...(await store.presets.list()).map(presetEntry)];
}

/** The entry that a request's `field` names. */
export function entryNamed<Entry extends Pick<RegistryEntry, 'name' | 'aliases'>>(
  entries: readonly Entry[],
  text: string,
  field: string,
): Entry {
  return lookUp(entries, text, (detail) =>
    invalidField(field, `The field ${field} is not known. ${detail}`),
  );
}

/** A built-in name is found without a look at the store. */
export async function findAlgorithm(
  store: Store,
  text: string,
): Promise<{ algorithm: AlgorithmName; preset?: Preset }> {
  if (Object.hasOwn(ALGORITHMS, text)) return { algorithm: text as AlgorithmName };
  const presets = (await store.presets.list()).map((preset) => ({
    name: preset.name,
    aliases: [],
    preset,
  }));
  const found = entryNamed([...BUILT_IN.algorithms, ...presets], text, 'algorithm');
  if (!('preset' in found)) return { algorithm: found.name as AlgorithmName };
  return { algorithm: found.preset.algorithm as AlgorithmName, preset: found.preset };
}
