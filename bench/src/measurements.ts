import { measureArchive, measureCrowd } from './checks/crowd.js';
import { measureEnrichment } from './checks/enrichment.js';
import { measureGrowth } from './checks/growth.js';
import { measureSparse, measureTall } from './checks/large.js';
import { measureLoad } from './checks/load.js';
import { measurePlots } from './checks/plots.js';
import { measureStackedProducts } from './checks/products.js';
import { measureRanks } from './checks/ranks.js';
import { measureSketch } from './checks/sketch.js';
import { measureWorkers } from './checks/workers.js';
import { measureWorkload } from './measure-workload.js';
import type { Bench, Section } from './types.js';
import { WORKLOADS } from './workloads.js';

export interface Measurement {
  readonly name: string;
  measure(bench: Bench): Promise<Section>;
}

export const DEFAULT_MEASUREMENTS: readonly Measurement[] = [
  ...Object.entries(WORKLOADS).map(([name, workload]) => ({
    name,
    measure: (bench: Bench): Promise<Section> => measureWorkload(name, workload, bench),
  })),
  { name: 'products', measure: measureStackedProducts },
];

export const EXTRA_CHECKS: readonly Measurement[] = [
  { name: 'growth', measure: measureGrowth },
  { name: 'sparse', measure: measureSparse },
  { name: 'tall', measure: measureTall },
  ...(['bulk', 'cells'] as const).map((workload) => ({
    name: `sketch-${workload}`,
    measure: (bench: Bench): Promise<Section> =>
      measureSketch(`sketch-${workload}`, WORKLOADS[workload], bench),
  })),
  { name: 'ranks', measure: measureRanks },
  { name: 'load', measure: measureLoad },
  { name: 'crowd', measure: measureCrowd },
  { name: 'archive', measure: measureArchive },
  { name: 'plots', measure: measurePlots },
  { name: 'enrichment', measure: measureEnrichment },
  { name: 'workers', measure: measureWorkers },
];
