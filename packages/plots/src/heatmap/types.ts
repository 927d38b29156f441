import type { Linkage, MetricName, Tree } from '@ranksweep/analysis';
import type { AnnotationColumn, NumericMatrix } from '@ranksweep/matrix';
import type { Style } from '../canvas.js';

/** As a parsed request has them: absent or undefined. */
type Options<Fields> = { readonly [Name in keyof Fields]?: Fields[Name] | undefined };

export type AxisOptions = Options<{
  names: readonly string[];
  mostVariable: number;
  order: readonly string[];
  groupBy: string;
  cluster: boolean;
  distance: MetricName;
  power: number;
  linkage: Linkage;
  /** One for each line of the whole matrix. */
  weights: readonly number[];
  cut: number;
  tracks: readonly string[];
  labels: boolean;
  labelBy: string;
  treeSize: number;
}>;

export type Scaling = 'none' | 'row' | 'column' | 'r1' | 'c1' | 'rmax' | 'cmax' | 'r01' | 'c01';

export type HeatmapOptions = Style &
  Options<{
    rows: AxisOptions;
    columns: AxisOptions;
    scale: Scaling;
    palette: string;
    colors: readonly string[];
    breaks: readonly number[];
    center: number;
    quantile: number;
    missingColor: string;
    shape: 'rectangle' | 'rounded' | 'circle';
    borderColor: string;
    cellText: boolean;
    /** By track, and then by level; `low` and `high` for numbers. */
    trackColors: Readonly<Record<string, Readonly<Record<string, string>>>>;
    legends: boolean;
  }>;

/** With `colours`, its levels have a fixed order and those colours. */
export type TrackColumn = AnnotationColumn & {
  readonly colours?: Readonly<Record<string, string>> | undefined;
};

export interface HeatmapAxis {
  readonly names: readonly string[];
  readonly annotations: readonly TrackColumn[];
  /** Tracks of the analysis. */
  readonly derived?: readonly TrackColumn[];
  /** A row for each line, to cluster on in place of the coloured values. */
  readonly clusterOn?: NumericMatrix | undefined;
  /** The order where lines are not clustered, or are too many to. */
  readonly plainOrder?: readonly number[] | undefined;
}

export interface Heatmap {
  readonly matrix: NumericMatrix;
  readonly rows: HeatmapAxis;
  readonly columns: HeatmapAxis;
  /** The values are similarities from 0 to 1, of the same lines both ways. */
  readonly isSimilarity?: boolean;
  readonly valueName: string;
  readonly heading?: string;
  readonly notes?: readonly string[];
  readonly options: HeatmapOptions;
}

export interface Arrangement {
  /** The lines that are drawn, in order, by their place in the whole matrix. */
  readonly lines: readonly number[];
  /** A gap comes before each of these places. */
  readonly gaps: readonly number[];
  /** A tree's leaves are its `members`, whose first is drawn at `start`. */
  readonly trees: readonly {
    readonly start: number;
    readonly members: readonly number[];
    readonly tree: Tree;
  }[];
  /** From 1, for each drawn line, where the tree is cut. */
  readonly clusters: readonly number[] | undefined;
}
