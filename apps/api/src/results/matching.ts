import type { Axis } from '@ranksweep/matrix';

type Names = Pick<Axis, 'names' | 'named'>;

/**
 * The place in `offered` of each of `wanted`'s names, or −1. Positions count only where a side has
 * no names and the counts agree.
 */
export function matchNames(
  wanted: Names,
  offered: Names,
): { places: Int32Array; byPosition: boolean } {
  if (wanted.named && offered.named) {
    const known = new Map(offered.names.map((name, place) => [name, place]));
    return {
      places: Int32Array.from(wanted.names, (name) => known.get(name) ?? -1),
      byPosition: false,
    };
  }
  const byPosition = wanted.names.length === offered.names.length;
  return {
    places: Int32Array.from(wanted.names, (_, place) => (byPosition ? place : -1)),
    byPosition,
  };
}
