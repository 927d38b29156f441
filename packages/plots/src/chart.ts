import { extent, nice, ticks } from 'd3-array';
import { Canvas, FAINT, INK, type Picture, type Style, shortened } from './canvas.js';
import { drawLegends, type Legend } from './legends.js';
import { shortNumber } from './markup.js';

export interface Series {
  readonly kind: 'line' | 'points' | 'bars' | 'swarm';
  readonly x: readonly number[];
  /** NaN is left out. */
  readonly y: readonly number[];
  /** Where bars start. Default 0. */
  readonly base?: readonly number[];
  /** One for all, or one each. */
  readonly colour: string | readonly string[];
  readonly opacity?: number;
  /** Of bars, in units of x. */
  readonly width?: number;
}

export interface Panel {
  readonly title?: string;
  readonly xLabel?: string | undefined;
  readonly yLabel?: string;
  /** Names x = 0, 1 and so on. */
  readonly categories?: readonly string[];
  /** Where the values span enough for it. */
  readonly logY?: boolean;
  readonly series: readonly Series[];
  /** A dashed line at this x. */
  readonly mark?: number | null;
  /** Rows of dots under the categories, in place of their names. */
  readonly dots?: readonly { readonly name: string; readonly on: readonly boolean[] }[];
  /** Coloured strips over even parts of the width. */
  readonly bands?: readonly { readonly label: string; readonly colour: string }[];
}

export interface Chart {
  readonly panels: readonly Panel[];
  readonly across: number;
  readonly size: readonly [number, number];
  readonly legends?: readonly Legend[];
  readonly notes?: readonly string[];
}

const LEAST_DECADES = 1.5;

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

interface Scale {
  readonly ticks: readonly number[];
  readonly labels: readonly string[];
  /** From 0 to 1. */
  at(value: number): number;
}

function scaleOf(low: number, high: number, marks: readonly number[]): Scale {
  const step = Math.abs((marks[1] ?? 1) - (marks[0] ?? 0));
  const digits = Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high), step) / step)) + 2;
  return {
    ticks: marks,
    labels: marks.map((mark) => shortNumber(mark, Math.min(12, digits))),
    at: (value) => (value - low) / (high - low),
  };
}

function rangeOf(values: readonly number[]): [number, number] {
  const [low = 0, high = 1] = extent(values.filter(Number.isFinite));
  const room = Math.abs(low) / 10 || 0.5;
  return high - low > 1e-9 * Math.abs(high)
    ? [low, high]
    : [low === 0 ? 0 : low - room, high + room];
}

function yScale({ series, logY }: Panel, count: number): Scale {
  const values = series.flatMap(({ kind, y }) => (kind === 'bars' ? [0, ...y] : y));
  const [least, most] = rangeOf(values.map(Math.log10));
  if (!logY || most - least < LEAST_DECADES) {
    const [low, high] = nice(...rangeOf(values), count);
    return scaleOf(low, high, ticks(low, high, count));
  }
  const [low, high] = [Math.floor(least), Math.ceil(most)];
  const marks = ticks(low, high, Math.min(count, high - low)).map((power) => 10 ** power);
  return {
    ticks: marks,
    labels: marks.map((mark) => shortNumber(mark)),
    at: (value) => (Math.log10(value) - low) / (high - low),
  };
}

function xScale({ series, categories }: Panel, count: number): Scale {
  if (categories)
    return {
      ...scaleOf(-0.5, categories.length - 0.5, []),
      ticks: [...categories.keys()],
      labels: categories.map((name) => shortened(name)),
    };
  const values = series.flatMap(({ x }) => x);
  const [low, high] = rangeOf(values);
  const room = Math.max(
    (high - low) * 0.04,
    ...series.map(({ kind, width = 0.8 }) => (kind === 'bars' ? width * 0.6 : 0)),
  );
  const areWhole = values.every(Number.isInteger);
  return scaleOf(
    low - room,
    high + room,
    ticks(low, high, count).filter((mark) => !areWhole || Number.isInteger(mark)),
  );
}

/** With as many ticks as have room for their labels. */
function fittingXScale(canvas: Canvas, panel: Panel, width: number): Scale {
  for (let count = Math.max(2, Math.round(width / (4.5 * canvas.size))); ; count--) {
    const scale = xScale(panel, count);
    const [first = 0, second = Infinity] = scale.ticks;
    const room = width * (scale.at(second) - scale.at(first));
    if (panel.categories || count === 1 || canvas.widthOf(scale.labels) + canvas.size <= room)
      return scale;
  }
}

/** Sideways steps that part the points of one height, squeezed into `room`. */
function swarmOffsets(xs: readonly number[], ys: readonly number[], room: number): number[] {
  const counts = new Map<string, number>();
  const steps = ys.map((y, at) => {
    const key = `${xs[at]} ${Math.round(y / 4)}`;
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return Math.ceil(count / 2) * (count % 2 ? 4 : -4);
  });
  const widest = steps.reduce((most, step) => Math.max(most, step), room);
  return steps.map((step) => (step * room) / widest);
}

function drawSeries(
  canvas: Canvas,
  series: Series,
  px: (x: number) => number,
  py: (y: number) => number,
): void {
  const { kind, colour, opacity, base, width = 0.8 } = series;
  const [xs, ys] = [series.x.map(px), series.y.map(py)];
  const shown = [...ys.keys()].filter((at) => Number.isFinite(ys[at]));
  const colourAt = (at: number): string | undefined =>
    typeof colour === 'string' ? colour : colour[at];
  const unit = px(1) - px(0);
  if (kind === 'line') {
    if (shown.length > 1)
      canvas.line(
        shown.map((at) => [xs[at] as number, ys[at] as number]),
        { class: 'line', stroke: colourAt(0), 'stroke-width': 1.5, opacity },
      );
    return;
  }
  const offsets = kind === 'swarm' ? swarmOffsets(xs, ys, 0.4 * unit) : [];
  for (const at of shown) {
    const [x, y, fill] = [xs[at] as number, ys[at] as number, colourAt(at)];
    if (kind !== 'bars') {
      canvas.add('circle', {
        class: 'point',
        cx: x + (offsets[at] ?? 0),
        cy: y,
        r: kind === 'swarm' ? 1.8 : 2.6,
        fill,
        opacity,
      });
      continue;
    }
    const start = py(base?.[at] ?? 0);
    const edges = width === 1 ? 'crispEdges' : undefined;
    if (start !== y)
      canvas.rect(x - (unit * width) / 2, Math.min(y, start), unit * width, Math.abs(start - y), {
        class: 'bar',
        fill,
        'shape-rendering': edges,
      });
  }
}

/** Returns the height that it takes. */
function drawXLabels(canvas: Canvas, { dots, categories }: Panel, scale: Scale, box: Box): number {
  const { size } = canvas;
  const top = box.y + box.height;
  const px = (value: number): number => box.x + box.width * scale.at(value);
  const room = box.width / scale.ticks.length;
  if (dots) {
    for (const [row, { name, on }] of dots.entries()) {
      const cy = top + (row + 1) * 1.3 * size;
      canvas.text(shortened(name), box.x - 6, cy, { anchor: 'end' });
      for (const [at, isOn] of on.entries())
        canvas.add('circle', {
          class: 'dot',
          cx: px(at),
          cy,
          r: Math.min(0.38 * size, 0.4 * room),
          fill: isOn ? INK : '#e0e0e0',
        });
    }
    return (dots.length + 0.6) * 1.3 * size;
  }
  const turned = categories !== undefined && canvas.widthOf(scale.labels) + 4 > room;
  const letters = turned ? Math.min(size, room / 1.15) : size;
  if (letters < 6) return 0;
  for (const [at, label] of scale.labels.entries()) {
    const x = px(scale.ticks[at] as number);
    if (turned)
      canvas.text(label, x, top + 4, { anchor: 'end', turned, size: letters, class: 'x' });
    else canvas.text(label, x, top + size, { anchor: 'middle', class: 'x' });
  }
  return turned ? canvas.widthOf(scale.labels, letters) + 6 : 1.7 * size;
}

function drawPanel(
  canvas: Canvas,
  panel: Panel,
  box: Box,
  vertical: Scale,
  labelRoom: number,
): void {
  const { size } = canvas;
  const { x, y, width, height } = box;
  const horizontal = fittingXScale(canvas, panel, width);
  const px = (value: number): number => x + width * horizontal.at(value);
  const py = (value: number): number => y + height * (1 - vertical.at(value));
  const { bands = [] } = panel;
  for (const [at, { label, colour }] of bands.entries()) {
    const part = width / bands.length;
    canvas.rect(x + at * part + 1, y - 8, part - 2, 5, { fill: colour });
    canvas.text(label, x + (at + 0.5) * part, y - 9 - 0.6 * size, { anchor: 'middle' });
  }
  if (panel.title)
    canvas.text(
      canvas.fitted(panel.title, width + 2 * size),
      x,
      y - 1.2 * size - (bands.length > 0 ? 1.8 * size : 0),
      { class: 'panel' },
    );
  for (const [at, mark] of vertical.ticks.entries()) {
    canvas.line(
      [
        [x, py(mark)],
        [x + width, py(mark)],
      ],
      { stroke: '#e8e8e8' },
    );
    canvas.text(vertical.labels[at] as string, x - 5, py(mark), { anchor: 'end', fill: FAINT });
  }
  if (typeof panel.mark === 'number')
    canvas.line(
      [
        [px(panel.mark), y],
        [px(panel.mark), y + height],
      ],
      { class: 'mark', stroke: '#d55e00', 'stroke-dasharray': '4 3' },
    );
  for (const series of panel.series) drawSeries(canvas, series, px, py);
  canvas.line(
    [
      [x, y],
      [x, y + height],
      [x + width, y + height],
    ],
    { stroke: FAINT },
  );
  const below = drawXLabels(canvas, panel, horizontal, box);
  canvas.cover(x, y, width, height + below);
  if (panel.xLabel)
    canvas.text(panel.xLabel, x + width / 2, y + height + below + size, { anchor: 'middle' });
  if (panel.yLabel)
    canvas.text(panel.yLabel, x - labelRoom - 1.4 * size, y + height / 2, {
      anchor: 'middle',
      turned: true,
    });
}

/** Panels of lines, points and bars, in a grid. */
export function drawChart(
  { panels, across, size, legends = [], notes }: Chart,
  style: Style,
): Picture {
  const canvas = new Canvas(style);
  const { width = size[0], height = size[1] } = style;
  const scales = panels.map((panel) =>
    yScale(panel, Math.max(1, Math.min(5, Math.floor(height / (3 * canvas.size))))),
  );
  const labelRoom = canvas.widthOf(scales.flatMap(({ labels }) => labels));
  let y = 0;
  for (const [at, panel] of panels.entries()) {
    if (at > 0 && at % across === 0)
      y = canvas.extent.bottom + (panel.bands ? 4.6 : 3) * canvas.size;
    const x = (at % across) * (width + labelRoom + 4 * canvas.size);
    drawPanel(canvas, panel, { x, y, width, height }, scales[at] as Scale, labelRoom);
  }
  drawLegends(canvas, legends, 0, canvas.extent.bottom);
  return canvas.finish(notes);
}
