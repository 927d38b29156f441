import { color, hsl, rgb } from 'd3-color';
import { interpolateRgb, piecewise, quantize } from 'd3-interpolate';
import * as schemes from 'd3-scale-chromatic';
import { PlotError } from './errors.js';

export interface Palette {
  readonly name: string;
  readonly kind: 'sequential' | 'diverging' | 'qualitative';
  readonly source: string;
  /** From low to high. */
  readonly colors: readonly string[];
}

/** Looked up by name. */
const chromatic = { ...schemes };

const BREWER = 'ColorBrewer, by Cynthia Brewer';
const SEQUENTIAL = [
  'Blues',
  'BuGn',
  'BuPu',
  'GnBu',
  'Greens',
  'Greys',
  'Oranges',
  'OrRd',
  'PuBu',
  'PuBuGn',
  'PuRd',
  'Purples',
  'RdPu',
  'Reds',
  'YlGn',
  'YlGnBu',
  'YlOrBr',
  'YlOrRd',
] as const;
const DIVERGING = [
  'BrBG',
  'PiYG',
  'PRGn',
  'PuOr',
  'RdBu',
  'RdGy',
  'RdYlBu',
  'RdYlGn',
  'Spectral',
] as const;
const QUALITATIVE = [
  'Accent',
  'Dark2',
  'Paired',
  'Pastel1',
  'Pastel2',
  'Set1',
  'Set2',
  'Set3',
] as const;
const PERCEPTUAL = ['Viridis', 'Magma', 'Inferno', 'Plasma', 'Cividis'] as const;

/** Told apart under each common colour blindness (Okabe and Ito 2008). */
const OKABE_ITO = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#f0e442',
  '#000000',
];

/** Paul Tol's muted scheme, which is as safe. */
const TOL_MUTED = [
  '#332288',
  '#88ccee',
  '#44aa99',
  '#117733',
  '#999933',
  '#ddcc77',
  '#cc6677',
  '#882255',
  '#aa4499',
];

export const SAFE_COLOURS = OKABE_ITO.length + TOL_MUTED.length;

/** The same first colours whatever the count. Beyond the safe ones, hues are spread. */
export function categoryColours(count: number): string[] {
  const safe = [
    ...OKABE_ITO.slice(0, -1),
    ...[7, 0, 4, 3, 6, 5, 8, 2, 1].map((at) => TOL_MUTED[at]),
    '#000000',
  ];
  return Array.from(
    { length: count },
    (_, at) => safe[at] ?? hsl((at * 137.5) % 360, 0.55, 0.35 + 0.15 * (at % 3)).formatHex(),
  );
}

/** Unlike the first of `categoryColours`, so that a signature is not taken for a class beside it. */
export function signatureColours(count: number): string[] {
  const safe = [...[0, 6, 2, 5, 8, 1, 3, 7, 4].map((at) => TOL_MUTED[at]), ...OKABE_ITO];
  return categoryColours(count).map((colour, at) => safe[at] ?? colour);
}

function toHex(text: string): string {
  return rgb(text).formatHex();
}

export function checkedColour(text: string, field: string): string {
  if (color(text)) return toHex(text);
  throw new PlotError(
    field,
    `${JSON.stringify(text)} is no colour. Give a CSS name, or a code such as #0072b2.`,
  );
}

/** `count` even steps along the colours. */
export function ramp(colors: readonly string[], count: number): string[] {
  if (colors.length === 1 || count === 1) return Array(count).fill(toHex(colors.at(-1) as string));
  return quantize(piecewise(interpolateRgb, [...colors]), count).map(toHex);
}

function palette(
  name: string,
  kind: Palette['kind'],
  source: string,
  colors: readonly string[] | undefined,
): Palette {
  return { name, kind, source, colors: (colors ?? []).map(toHex) };
}

export const PALETTES: readonly Palette[] = [
  palette('RdYlBu2', 'diverging', `After ${BREWER}`, chromatic.schemeRdYlBu[7]),
  ...PERCEPTUAL.map((name) =>
    palette(
      name.toLowerCase(),
      'sequential',
      'Matplotlib',
      quantize(chromatic[`interpolate${name}`], 17),
    ),
  ),
  ...SEQUENTIAL.map((name) =>
    palette(name, 'sequential', BREWER, chromatic[`scheme${name}`].at(-1)),
  ),
  ...DIVERGING.map((name) => palette(name, 'diverging', BREWER, chromatic[`scheme${name}`].at(-1))),
  ...QUALITATIVE.map((name) => palette(name, 'qualitative', BREWER, chromatic[`scheme${name}`])),
  palette('okabe-ito', 'qualitative', 'Okabe and Ito (2008)', OKABE_ITO),
  palette(
    'rainbow',
    'sequential',
    'After R',
    quantize((t) => hsl(300 * t, 1, 0.5).toString(), 11),
  ),
  palette('heat', 'sequential', 'After R', ['red', 'orange', 'yellow', '#ffffbf']),
  palette('topo', 'sequential', 'After R', ['#4c00ff', '#00e5ff', '#00ff4d', '#ffff00', '#ffe0b3']),
  palette('terrain', 'sequential', 'After R', ['#00a600', '#e6e600', '#ecb176', '#f2f2f2']),
  palette('cm', 'diverging', 'After R', ['#80ffff', 'white', '#ff80ff']),
];

/** Such as `-RdYlBu2:100`: reversed, and in 100 steps. */
export function paletteNamed(text: string): { stops: readonly string[]; steps: number } {
  const [, reversed, name = '', steps] = /^(-?)([\w-]+)(?::([1-9]\d{0,2}))?$/.exec(text) ?? [];
  const found = PALETTES.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (!found)
    throw new PlotError(
      'palette',
      `There is no palette ${JSON.stringify(text)}. Give one of /v1/registry/palettes, such as viridis or -RdYlBu2:100.`,
    );
  const usual = found.kind === 'qualitative' ? found.colors.length : 100;
  return {
    stops: reversed ? found.colors.toReversed() : found.colors,
    steps: steps ? Number(steps) : usual,
  };
}
