import type { AnnotationColumn, Axis } from '../types.js';

/** 0-based and half-open, as in BED. */
export interface Region {
  readonly chrom: string;
  readonly start: number;
  readonly end: number;
}

const NAMED_REGION = /^(.+?)[:_-](\d+)[:_-](\d+)$/;

function regionOf(chrom: string, start: number, end: number): Region | undefined {
  return chrom !== '' &&
    Number.isInteger(start) &&
    Number.isInteger(end) &&
    start >= 0 &&
    start <= end
    ? { chrom, start, end }
    : undefined;
}

function fromColumns(
  chrom: AnnotationColumn,
  start: AnnotationColumn,
  end: AnnotationColumn,
): (Region | undefined)[] {
  // BED's own names count from 0. featureCounts, GRanges and Ensembl count from 1.
  const base = /^chrom$/i.test(chrom.name) ? 0 : 1;
  return chrom.values.map((_, row) => {
    // featureCounts lists every exon; those on the first one's chromosome give the span.
    const listOf = ({ values }: AnnotationColumn): string[] => String(values[row] ?? '').split(';');
    const names = listOf(chrom);
    const own = (column: AnnotationColumn): number[] =>
      listOf(column)
        .filter((_, at) => (names[at] ?? names[0]) === names[0])
        .map((text) => Number(text || Number.NaN));
    return regionOf(names[0] ?? '', Math.min(...own(start)) - base, Math.max(...own(end)));
  });
}

function fromText(text: string | number | null): Region | undefined {
  const [, chrom = '', start, end] = NAMED_REGION.exec(String(text)) ?? [];
  return regionOf(chrom, Number(start), Number(end));
}

/** Each feature's place, from its annotations or from a name such as chr1:100-200. Undefined if none has one. */
export function featureRegions({ names, annotations }: Axis): (Region | undefined)[] | undefined {
  const column = (pattern: RegExp): AnnotationColumn | undefined =>
    annotations.find(({ name }) => pattern.test(name));
  const chrom = column(/^(?:chr|chrom|chromosome(?:_name)?|seqnames?)$/i);
  const start = column(/^(?:chrom)?start(?:_position)?$/i);
  const end = column(/^(?:(?:chrom)?end(?:_position)?|stop)$/i);
  const regions =
    chrom && start && end
      ? fromColumns(chrom, start, end)
      : (column(/^interval$/)?.values ?? names).map(fromText);
  const found = regions.filter(Boolean).length;
  // A few probe names look like regions by chance.
  return found > (chrom && start && end ? 0 : regions.length / 2) ? regions : undefined;
}
