import { signatureFeatures } from '@ranksweep/analysis';
import { listed } from '@ranksweep/matrix';
import { categoryColours, signatureColours } from '@ranksweep/plots';
import { invalidField } from '../http/validation.js';
import { type LocatedMarkers, sweepMarkers } from '../markers/content.js';
import type { LocatedSet } from '../markers/locate.js';
import { selectionOf } from '../results/selection.js';
import { signatureId } from '../results/signature-ids.js';
import type { Scene } from './scene.js';

/** Sets of features as a plot shows them. */
export interface Marked {
  readonly sets: readonly LocatedSet[];
  readonly colours: readonly string[];
  readonly notes: readonly string[];
}

/** Sets that are named after signatures take their colours. */
export function markedOf({ sets, warnings }: LocatedMarkers): Marked {
  const areSignatures = sets.every(({ name }, at) => name === signatureId(at));
  return {
    sets,
    colours: (areSignatures ? signatureColours : categoryColours)(sets.length),
    notes: warnings.map(({ message }) => message),
  };
}

/** Of the default selection, which can be long, it keeps `most` a signature. */
export function selectedSets({ w, query }: Scene, most = Infinity): Marked {
  const selection = selectionOf(query);
  const selected = signatureFeatures(w, selection);
  const end = query.method === undefined ? most : Infinity;
  const sets = selected.map(({ rows, scores }, a) => ({
    name: signatureId(a),
    rows: [...rows.subarray(0, end)],
    scores: [...scores.subarray(0, end)],
  }));
  const bare = sets.filter(({ rows }) => rows.length === 0).map(({ name }) => name);
  if (bare.length === sets.length)
    throw invalidField(
      'method',
      `The method ${selection.method} selects no feature. Try method=top.`,
    );
  const notes = [
    `Features are selected by the method "${selection.method}".`,
    ...(bare.length > 0 ? [`It selects none of ${listed(bare)}.`] : []),
  ];
  if (selected.some(({ rows }) => rows.length > end))
    notes.push(`The ${end} heaviest of each signature are shown.`);
  return { ...markedOf({ sets, warnings: [] }), notes };
}

export async function listedSets({ context, rank, query }: Scene): Promise<Marked | undefined> {
  const markers = await sweepMarkers(context, rank.sweep, query);
  return markers && markedOf(markers);
}

/** A marker list, unless there is none or the query asks for a selection of the signatures' own features. */
export async function markerSets(scene: Scene, mostSelected = Infinity): Promise<Marked> {
  const { markers, method, count, share } = scene.query;
  const selects = (method ?? count ?? share) !== undefined;
  if (selects && markers !== undefined)
    throw invalidField('method', 'Give a marker list or a method of selection, not both.');
  return (selects ? undefined : await listedSets(scene)) ?? selectedSets(scene, mostSelected);
}
