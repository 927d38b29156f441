import type { Warning } from '@ranksweep/contract';
import type { MarkerContent, SweepRecord } from '@ranksweep/store';
import { readAxis } from '../results/axes.js';
import type { Reader } from '../results/cache.js';
import { findMarkers, type LocatedSet, locateSets } from './locate.js';

const BYTES_A_MARKER = 50;

export interface MarkerChoice {
  readonly markers?: string | undefined;
  readonly by?: string | undefined;
}

export interface LocatedMarkers {
  readonly sets: readonly LocatedSet[];
  readonly warnings: readonly Warning[];
}

export async function readMarkers({ store, cache }: Reader, id: string): Promise<MarkerContent> {
  const { markers } = await store.markerLists.get(id);
  return cache.get(
    `${id}/sets`,
    () => store.markerLists.read(id),
    () => BYTES_A_MARKER * markers,
  );
}

/** Undefined too where the list has been deleted since. */
export async function attachedListId(
  { store }: Reader,
  sweep: SweepRecord,
): Promise<string | undefined> {
  const id = await store.sweeps.readMarkerListId(sweep);
  return id && (await store.markerLists.has(id)) ? id : undefined;
}

export async function locateList(
  context: Reader,
  id: string,
  experimentId: string,
  by?: string,
): Promise<LocatedMarkers> {
  const { sets } = await readMarkers(context, id);
  const finder = findMarkers(sets, await readAxis(context, experimentId, 'features'), by);
  return { sets: locateSets(sets, finder), warnings: finder.warnings };
}

/** The list that a query names, or else the sweep's own, among the sweep's features. */
export async function sweepMarkers(
  context: Reader,
  sweep: SweepRecord,
  { markers, by }: MarkerChoice,
): Promise<LocatedMarkers | undefined> {
  const id = markers ?? (await attachedListId(context, sweep));
  return id === undefined ? undefined : locateList(context, id, sweep.experimentId, by);
}
