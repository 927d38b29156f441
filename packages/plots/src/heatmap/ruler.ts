import { bisectRight } from 'd3-array';
import type { Arrangement } from './types.js';

const GAP = 4;

/** The places of an axis's lines along a length, with its gaps. */
export class Ruler {
  readonly count: number;
  readonly cell: number;
  readonly #gaps: readonly number[];
  readonly #gap: number;

  constructor(
    { lines, gaps }: Arrangement,
    readonly length: number,
  ) {
    this.count = lines.length;
    this.#gaps = gaps;
    this.#gap = Math.min(GAP, length / 5 / gaps.length);
    this.cell = (length - this.#gap * gaps.length) / lines.length;
  }

  start(place: number): number {
    return place * this.cell + this.#gap * bisectRight(this.#gaps, place);
  }

  middle(place: number): number {
    return this.start(place) + this.cell / 2;
  }

  /** For each of `pixels`, its first line and the one after its last; undefined in a gap. */
  bins(pixels: number): ([number, number] | undefined)[] {
    const bins = new Array<[number, number] | undefined>(pixels).fill(undefined);
    const pixelAt = (offset: number): number => Math.round((offset * pixels) / this.length);
    for (let place = 0; place < this.count; place++) {
      const first = Math.min(pixels - 1, pixelAt(this.start(place)));
      const end = Math.min(pixels, Math.max(first + 1, pixelAt(this.start(place) + this.cell)));
      for (let pixel = first; pixel < end; pixel++) {
        const isShared = this.cell * pixels < this.length;
        bins[pixel] = [(isShared ? bins[pixel]?.[0] : undefined) ?? place, place + 1];
      }
    }
    return bins;
  }
}
