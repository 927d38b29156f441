import {
  type Factor,
  type FeatureSelection,
  type FeatureStats,
  featureStats,
  type SelectedFeatures,
  signatureFeatures,
} from '@ranksweep/analysis';
import type { TaskContext } from './context.js';

export function computeFeatureStats(_: TaskContext, { w }: { w: Factor }): FeatureStats {
  return featureStats(w);
}

export function selectFeatures(
  _: TaskContext,
  { w, selection }: { w: Factor; selection: FeatureSelection },
): SelectedFeatures[] {
  return signatureFeatures(w, selection);
}
