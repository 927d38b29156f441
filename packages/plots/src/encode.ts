import { buffer } from 'node:stream/consumers';
import type { Picture } from './canvas.js';
import { fontPath } from './fonts.js';

/** About 300 dots an inch at the width of a page. */
const PNG_ZOOM = 2.5;
const MOST_PIXELS = 5e7;

async function toPng({ svg, width, height, font }: Picture): Promise<Uint8Array> {
  const { Resvg } = await import('@resvg/resvg-js');
  const value = Math.min(PNG_ZOOM, Math.sqrt(MOST_PIXELS / (width * height)));
  const fonts = { fontFiles: [fontPath(font)], loadSystemFonts: false };
  return new Resvg(svg, { font: fonts, fitTo: { mode: 'zoom', value } }).render().asPng();
}

async function toPdf({ svg, width, height, font }: Picture): Promise<Uint8Array> {
  const [{ default: Document }, { default: addSvg }] = await Promise.all([
    import('pdfkit'),
    import('svg-to-pdfkit'),
  ]);
  const document = new Document({ size: [width, height], margin: 0 });
  document.registerFont('text', fontPath(font));
  addSvg(document, svg, 0, 0, { width, height, assumePt: true, fontCallback: () => 'text' });
  document.end();
  return buffer(document);
}

export async function encodePicture(
  picture: Picture,
  format: 'svg' | 'png' | 'pdf',
): Promise<Uint8Array> {
  if (format === 'svg') return Buffer.from(picture.svg);
  return format === 'png' ? toPng(picture) : toPdf(picture);
}
