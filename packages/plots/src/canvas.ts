import { FONTS, type FontName, textWidth } from './fonts.js';
import { escaped } from './markup.js';

export const INK = '#222222';
export const FAINT = '#666666';
const MARGIN = 12;
const LONGEST_LABEL = 36;

export interface Style {
  readonly title?: string | undefined;
  readonly subtitle?: string | undefined;
  readonly font?: FontName | undefined;
  readonly fontSize?: number | undefined;
  /** Of the plotting area, or of each panel; labels and legends come on top. */
  readonly width?: number | undefined;
  readonly height?: number | undefined;
}

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  readonly font: FontName;
}

interface TextStyle {
  readonly anchor?: 'start' | 'middle' | 'end';
  /** Reads upwards. */
  readonly turned?: boolean;
  readonly size?: number;
  readonly fill?: string;
  /** Lets a stylesheet or a test find it. */
  readonly class?: string;
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

export const rounded = (value: number): number => Math.round(value * 100) / 100;

/** Long names lose their middle, since both ends tell them apart. */
export function shortened(text: string, most = LONGEST_LABEL): string {
  const letters = [...text];
  if (letters.length <= most) return text;
  const tail = Math.ceil(most / 3);
  return `${letters.slice(0, most - tail - 1).join('')}…${letters.slice(-tail).join('')}`;
}

/** Collects SVG elements and their extent. The picture is as large as what was drawn, so nothing is cut off. */
export class Canvas {
  readonly size: number;
  readonly font: FontName;
  readonly extent = { left: 0, top: 0, right: 0, bottom: 0 };
  readonly #parts: string[] = [];

  constructor(private readonly style: Style) {
    this.size = style.fontSize ?? 11;
    this.font = style.font ?? 'sans';
  }

  widthOf(texts: readonly string[], size = this.size): number {
    return texts.reduce((most, text) => Math.max(most, textWidth(text, this.font, size)), 0);
  }

  fitted(text: string, width: number): string {
    let most = Math.min(200, [...text].length);
    while (most > 3 && this.widthOf([shortened(text, most)]) > width) most--;
    return shortened(text, most);
  }

  cover(x: number, y: number, width: number, height: number): void {
    const { extent } = this;
    extent.left = Math.min(extent.left, x);
    extent.top = Math.min(extent.top, y);
    extent.right = Math.max(extent.right, x + width);
    extent.bottom = Math.max(extent.bottom, y + height);
  }

  /** The caller covers its extent. */
  add(tag: string, attributes: Attributes, text = ''): void {
    const pairs = Object.entries(attributes).flatMap(([name, value]) =>
      value === undefined
        ? []
        : ` ${name}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
    );
    this.#parts.push(`<${tag}${pairs.join('')}${text ? `>${escaped(text)}</${tag}>` : '/>'}`);
  }

  rect(x: number, y: number, width: number, height: number, attributes: Attributes): void {
    this.cover(x, y, width, height);
    this.add('rect', { x, y, width, height, ...attributes });
  }

  line(points: readonly (readonly [number, number])[], attributes: Attributes = {}): void {
    const d = points.map(([x, y], at) => `${at ? 'L' : 'M'}${rounded(x)} ${rounded(y)}`).join('');
    this.add('path', { d, fill: 'none', stroke: INK, ...attributes });
  }

  /** The point lies at half the letters' height. */
  text(text: string, x: number, y: number, style: TextStyle = {}): void {
    const { anchor = 'start', turned = false, size = this.size, fill = INK } = style;
    const length = this.widthOf([text], size);
    const before = { start: 0, middle: length / 2, end: length }[anchor];
    if (turned) this.cover(x - size * 0.6, y + before - length, size * 1.2, length);
    else this.cover(x - before, y - size * 0.6, length, size * 1.2);
    const place = turned
      ? { transform: `translate(${rounded(x + 0.35 * size)} ${rounded(y)}) rotate(-90)` }
      : { x, y: y + 0.35 * size };
    this.add(
      'text',
      { class: style.class, ...place, 'text-anchor': anchor, 'font-size': size, fill },
      text,
    );
  }

  /** Puts the title above what was drawn, and the notes below. */
  finish(notes: readonly string[] = []): Picture {
    const { extent, size, font } = this;
    const { title, subtitle } = this.style;
    if (subtitle) this.text(subtitle, 0, extent.top - size, { fill: FAINT });
    if (title) this.text(title, 0, extent.top - 1.3 * size, { size: 1.3 * size, class: 'title' });
    extent.bottom += notes.length > 0 ? size / 2 : 0;
    for (const line of notes.flatMap((note) => this.#wrapped(note, Math.max(extent.right, 300)))) {
      this.text(line, 0, extent.bottom + 0.7 * size, {
        size: 0.9 * size,
        fill: FAINT,
        class: 'note',
      });
    }
    const [x, y] = [Math.floor(extent.left - MARGIN), Math.floor(extent.top - MARGIN)];
    const [width, height] = [
      Math.ceil(extent.right + MARGIN) - x,
      Math.ceil(extent.bottom + MARGIN) - y,
    ];
    const head = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" font-family="${FONTS[font].family}" role="img" aria-label="${escaped(title || 'A plot')}">`;
    const paper = `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#ffffff"/>`;
    return { svg: `${[head, paper, ...this.#parts].join('\n')}\n</svg>\n`, width, height, font };
  }

  #wrapped(note: string, width: number): string[] {
    const lines: string[] = [];
    for (const word of note.split(' ')) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && this.widthOf([longer], 0.9 * this.size) <= width)
        lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  }
}
