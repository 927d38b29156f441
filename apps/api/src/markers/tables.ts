import { Marker, type MarkerSet, MarkerSetSummary } from '@ranksweep/contract';
import { bisectRight, cumsum, max, median, min } from 'd3-array';
import type { z } from 'zod';
import type { MatrixSource } from '../output/matrix.js';
import { layoutOf, type TableSource, tableOf } from '../output/table.js';
import { denseBlocks } from '../results/factor-matrix.js';

export function setTable(
  sets: readonly MarkerSet[],
): TableSource<z.infer<typeof MarkerSetSummary>> {
  const items = sets.map(({ name, description = null, features, scores = [] }) => {
    const known = scores.filter((score) => score !== null);
    return {
      set: name,
      description,
      size: features.length,
      minScore: min(known) ?? null,
      medianScore: median(known) ?? null,
      maxScore: max(known) ?? null,
    };
  });
  return tableOf(items, layoutOf(MarkerSetSummary.keyof().options));
}

/** A row is made when it is sent, since there may be millions. */
export function markerTable(sets: readonly MarkerSet[]): TableSource<Marker> {
  const ends = cumsum(sets, ({ features }: MarkerSet) => features.length);
  return {
    ...layoutOf(Marker.keyof().options),
    count: ends.at(-1) ?? 0,
    item(index: number): Marker {
      const place = bisectRight(ends, index);
      const { name, features, scores } = sets[place] as MarkerSet;
      const at = index - (ends[place - 1] ?? 0);
      return { set: name, feature: features[at] as string, score: scores?.[at] ?? null };
    },
  };
}

export function* gmtLines(sets: readonly MarkerSet[]): Generator<string> {
  for (const { name, description = 'na', features } of sets) {
    yield `${[name, description, ...features].map((text) => text.replace(/[\t\r\n]/g, ' ')).join('\t')}\n`;
  }
}

function setsByFeature(sets: readonly MarkerSet[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [at, { features }] of sets.entries()) {
    for (const feature of features) if (!index.get(feature)?.push(at)) index.set(feature, [at]);
  }
  return index;
}

/** For each row, how many of its features each set holds. */
function countMatrix(
  sets: readonly MarkerSet[],
  corner: string,
  rows: readonly Pick<MarkerSet, 'name' | 'features'>[],
): MatrixSource {
  const index = setsByFeature(sets);
  const blocks = denseBlocks(rows.length, sets.length, (first, count) => {
    const values = new Float32Array(count * sets.length);
    for (const [row, { features }] of rows.slice(first, first + count).entries()) {
      for (const feature of features)
        for (const set of index.get(feature) ?? []) (values[row * sets.length + set] as number)++;
    }
    return values;
  });
  return {
    corner,
    rowNames: rows.map(({ name }) => name),
    columnNames: sets.map(({ name }) => name),
    blocks,
  };
}

export function incidenceMatrix(sets: readonly MarkerSet[]): MatrixSource {
  const features = [...new Set(sets.flatMap((set) => set.features))];
  return countMatrix(
    sets,
    'feature',
    features.map((name) => ({ name, features: [name] })),
  );
}

export function overlapMatrix(sets: readonly MarkerSet[]): MatrixSource {
  return countMatrix(sets, 'set', sets);
}
