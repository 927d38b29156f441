import { ServiceError } from '@ranksweep/contract';
import { type Axis, featureRegions, type Region } from '@ranksweep/matrix';

/** Each feature's place on the genome. It refuses features of which none has one. */
export function requireRegions(features: Axis): readonly (Region | undefined)[] {
  const regions = featureRegions(features);
  if (regions) return regions;
  throw new ServiceError(
    'not_in_model',
    'The features have no coordinates. Annotate them with a BED file, or with the columns chr, start and end.',
  );
}
