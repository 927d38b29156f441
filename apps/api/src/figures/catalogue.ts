import { type PlotName, type PlotOptions, ServiceError, type Summary } from '@ranksweep/contract';
import { drawFigure, type Figure, PlotError } from '@ranksweep/plots';
import { invalidField } from '../http/validation.js';
import { HEATMAPS } from './heatmaps.js';
import {
  beeswarm,
  markerCondition,
  markerCounts,
  markerScores,
  profplot,
} from './marker-charts.js';
import { kStats, rankedErrors, residuals, summary } from './rank-charts.js';
import { type PlotRequest, type Scene, sceneOf } from './scene.js';
import { exposures, featureCounts, profiles, recovery, riverplot } from './signature-charts.js';

type Plot = (request: PlotRequest, summaries: readonly Summary[]) => Promise<Figure>;

function ofOneRank(figureOf: (scene: Scene) => Figure | Promise<Figure>): Plot {
  return async (request) => figureOf(await sceneOf(request));
}

export const PLOTS: Record<PlotName, Plot> = {
  ...HEATMAPS,
  'k-stats': kStats,
  'ranked-errors': rankedErrors,
  residuals,
  summary,
  riverplot,
  'signature-features': ofOneRank(featureCounts),
  profiles: ofOneRank(profiles),
  exposures: ofOneRank(exposures),
  recovery: ofOneRank(recovery),
  beeswarm: ofOneRank(beeswarm),
  profplot: ofOneRank(profplot),
  'marker-scores': ofOneRank(markerScores),
  'marker-counts': ofOneRank(markerCounts),
  'marker-condition': ofOneRank(markerCondition),
};

export function isHeatmap(name: PlotName): boolean {
  return name in HEATMAPS;
}

export function draw(figure: Figure, style: PlotOptions): ReturnType<typeof drawFigure> {
  if ('chart' in figure && figure.chart.panels.length === 0)
    throw new ServiceError(
      'run_failed',
      'Every run turned non-finite, so there is nothing to draw. Sweep again with another seed.',
    );
  try {
    return drawFigure(figure, style);
  } catch (error) {
    throw error instanceof PlotError ? invalidField(error.field, error.message) : error;
  }
}
