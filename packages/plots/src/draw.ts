import type { Picture, Style } from './canvas.js';
import { type Chart, drawChart } from './chart.js';
import { drawHeatmaps, type HeatmapOrder } from './heatmap/draw.js';
import type { Heatmap } from './heatmap/types.js';
import { drawRiver, type River } from './river.js';

/** What to draw, as plain data. */
export type Figure = { readonly title: string } & (
  | { readonly chart: Chart }
  | { readonly river: River }
  | { readonly heatmaps: readonly Heatmap[] }
);

export function drawFigure(
  figure: Figure,
  given: Style = {},
): Picture & { orders: HeatmapOrder[]; notes: readonly string[] } {
  const style = { ...given, title: given.title ?? figure.title };
  if ('heatmaps' in figure) return drawHeatmaps(figure.heatmaps, style);
  if ('river' in figure)
    return { ...drawRiver(figure.river, style), orders: [], notes: figure.river.notes };
  return { ...drawChart(figure.chart, style), orders: [], notes: figure.chart.notes ?? [] };
}
