import { STEP_FIELDS, type Step } from '@ranksweep/contract';
import { invalidField, refuseOthers } from '../http/validation.js';

const DEFAULTS: Partial<Record<Step['op'], Partial<Step>>> = {
  select: { axis: 'features' },
  'drop-empty': { axis: 'features' },
  'drop-rare': { minSamples: 3 },
  sigmoid: { centered: true },
  'fill-missing': { method: 'value' },
};

/** The field at fault, and the rule that it breaks. */
function faultOf({
  op,
  names,
  annotation,
  values,
  min,
  max,
  count,
}: Step): [string, string] | undefined {
  if (op.startsWith('most-') && count === undefined) return ['count', 'needs count'];
  if (op !== 'select') return undefined;
  const hasRange = (min ?? max) !== undefined;
  if (names)
    return (annotation ?? values ?? min ?? max) === undefined
      ? undefined
      : ['names', 'takes names or an annotation, not both'];
  if (annotation === undefined) return ['names', 'needs names or an annotation'];
  return hasRange === (values !== undefined)
    ? ['values', 'needs either values, or min and max, beside its annotation']
    : undefined;
}

/** Fills in the defaults, and refuses what does not go together. */
export function resolveSteps(steps: readonly Step[]): Step[] {
  return steps.map((step, index) => {
    const { op, ...fields } = step;
    refuseOthers(`steps[${index}].`, fields, STEP_FIELDS[op], `The step ${op}`);
    const fault = faultOf(step);
    if (fault)
      throw invalidField(`steps[${index}].${fault[0]}`, `Step ${index + 1}, ${op}, ${fault[1]}.`);
    return { op, ...DEFAULTS[op], ...fields };
  });
}
