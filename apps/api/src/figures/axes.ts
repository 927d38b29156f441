import { type Factor, signaturesOf } from '@ranksweep/analysis';
import type { Axis, DenseMatrix } from '@ranksweep/matrix';
import type { HeatmapAxis } from '@ranksweep/plots';
import { strongestSignatures } from '../results/classes.js';
import { signatureId, signatureIds } from '../results/signature-ids.js';
import type { Marked } from './marked.js';
import type { Scene } from './scene.js';

export type Track = NonNullable<HeatmapAxis['derived']>[number];

/** An axis that knows what its lines are, so that another matrix can order them. */
export interface KnownAxis extends HeatmapAxis {
  readonly kind: 'features' | 'samples' | 'signatures';
}

const UNASSIGNED = { unassigned: '#b5b5b5' };
const SEVERAL = { several: '#555555' };

/** The annotation that holds gene symbols, which say more than ids. */
export function symbolsOf({ annotations }: Pick<HeatmapAxis, 'annotations'>): Track | undefined {
  return annotations.find(({ name }) => /^((gene|hgnc)[_ .]?)?(symbol|name)s?$/i.test(name));
}

/** A row a signature. */
export function matrixOf({ k, values }: Factor): DenseMatrix {
  return { storage: 'dense', rows: k, columns: values.length / k, values };
}

export function categoryTrack(
  name: string,
  values: (string | null)[],
  levels: readonly string[],
  colours: readonly string[],
): Track {
  const own = Object.fromEntries(levels.map((level, at) => [level, colours[at] as string]));
  return { name, type: 'category', values, colours: { ...own, ...SEVERAL, ...UNASSIGNED, ...own } };
}

export function markerTrack({ sets, colours }: Marked, features: Axis): Track {
  const values = features.names.map(() => 'unassigned');
  for (const { name, rows } of sets) {
    for (const row of rows) values[row] = values[row] === 'unassigned' ? name : 'several';
  }
  return categoryTrack(
    'markers',
    values,
    sets.map(({ name }) => name),
    colours,
  );
}

/** By strongest signature, and then by its falling share. */
export function byStrongest(factor: Factor): number[] {
  const strongest = strongestSignatures(factor);
  const signatures = signaturesOf(factor);
  const shares = Float32Array.from(
    strongest,
    (a, line) =>
      (signatures[a]?.[line] ?? 0) /
      (signatures.reduce((sum, values) => sum + Math.abs(values[line] as number), 0) || 1),
  );
  const group = strongest.map((a) => (a < 0 ? factor.k : a));
  return [...strongest.keys()].sort(
    (x, y) =>
      (group[x] as number) - (group[y] as number) || (shares[y] as number) - (shares[x] as number),
  );
}

function withBasis(
  axis: Axis,
  factor: Factor,
  { colours }: Scene,
): HeatmapAxis & { derived: Track[] } {
  const values = Array.from(strongestSignatures(factor), (a) =>
    a < 0 ? 'unassigned' : signatureId(a),
  );
  return {
    ...axis,
    derived: [categoryTrack('basis', values, signatureIds(factor.k), colours)],
    plainOrder: byStrongest(factor),
  };
}

export function sampleAxis(scene: Scene): KnownAxis {
  return { kind: 'samples', ...withBasis(scene.samples, scene.h, scene) };
}

export function featureAxis(scene: Scene, markers: Marked | undefined): KnownAxis {
  const axis = withBasis(scene.features, scene.w, scene);
  return {
    kind: 'features',
    ...axis,
    derived: markers ? [...axis.derived, markerTrack(markers, scene.features)] : axis.derived,
  };
}

export function signatureAxis({ rank, labels, colours }: Scene): KnownAxis {
  const names = signatureIds(rank.k);
  return {
    kind: 'signatures',
    names,
    annotations: [{ name: 'label', type: 'category', values: [...labels] }],
    derived: [categoryTrack('basis', names, names, colours)],
  };
}
