import { createRequire } from 'node:module';
import type { Font } from 'fontkit';

const require = createRequire(import.meta.url);

/** Shipped, so that a picture is the same on every server. A browser without them has narrower ones. */
export const FONTS = {
  sans: { file: 'DejaVuSans', family: 'DejaVu Sans, Arial, sans-serif' },
  serif: { file: 'DejaVuSerif', family: 'DejaVu Serif, Georgia, serif' },
  mono: { file: 'DejaVuSansMono', family: 'DejaVu Sans Mono, monospace' },
} as const;

export type FontName = keyof typeof FONTS;

export function fontPath(name: FontName): string {
  return require.resolve(`dejavu-fonts-ttf/ttf/${FONTS[name].file}.ttf`);
}

const opened = new Map<FontName, Font>();

export function textWidth(text: string, name: FontName, size: number): number {
  const font = opened.get(name) ?? (require('fontkit').openSync(fontPath(name)) as Font);
  opened.set(name, font);
  let units = 0;
  for (const letter of text) {
    const glyph = font.glyphForCodePoint(letter.codePointAt(0) as number);
    // A viewer draws what the font lacks from another, often a full square wide.
    units += glyph.id === 0 ? font.unitsPerEm : glyph.advanceWidth;
  }
  return (units * size) / font.unitsPerEm;
}
