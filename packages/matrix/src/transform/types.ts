import type { Axis, AxisKind, NumericMatrix } from '../types.js';

export interface Labelled {
  readonly matrix: NumericMatrix;
  readonly features: Axis;
  readonly samples: Axis;
}

/** One step of docs/preprocessing.md, with the fields that its `op` takes. */
export interface Step {
  readonly op: string;
  readonly axis?: AxisKind | undefined;
  readonly names?: readonly string[] | undefined;
  readonly annotation?: string | undefined;
  readonly values?: readonly string[] | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly exclude?: boolean | undefined;
  readonly minSamples?: number | undefined;
  readonly minTotal?: number | undefined;
  readonly count?: number | undefined;
  readonly total?: number | undefined;
  readonly base?: number | undefined;
  readonly centered?: boolean | undefined;
  readonly method?: 'value' | 'mean' | 'median' | undefined;
  readonly value?: number | undefined;
}

/** A step with what it took from its data, so that new samples can be treated alike. Plain JSON. */
export interface FittedStep {
  readonly step: Step;
  /** The features that it kept, or that `numbers` are of. */
  readonly features?: readonly string[];
  readonly numbers?: readonly number[];
}
