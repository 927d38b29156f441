import {
  ALGORITHMS,
  type AlgorithmName,
  type FitSpec,
  STOP_RULES,
  type StopRule,
  type SweepRequest,
} from '@ranksweep/contract';
import { invalidField, refuseOthers } from '../http/validation.js';

type Settings = Pick<SweepRequest, 'params' | 'stop' | 'maxIterations'>;

/** The algorithm's defaults, overruled by each layer in turn. */
export function resolveSettings(
  algorithm: AlgorithmName,
  ...layers: readonly Settings[]
): Pick<FitSpec, keyof Settings> {
  const entry = ALGORITHMS[algorithm];
  let { params, maxIterations } = entry;
  let stop = { ...STOP_RULES[entry.stop.rule], ...entry.stop };
  for (const layer of layers) {
    refuseOthers(
      'params.',
      layer.params ?? {},
      Object.keys(entry.params),
      `The algorithm ${algorithm}`,
    );
    params = { ...params, ...layer.params };
    maxIterations = layer.maxIterations ?? maxIterations;
    stop = resolveStop(algorithm, stop, layer.stop);
  }
  return { maxIterations, params, stop };
}

function resolveStop(
  algorithm: AlgorithmName,
  before: StopRule,
  given: Partial<StopRule> = {},
): StopRule {
  const { stop, stopRules } = ALGORITHMS[algorithm];
  const { rule = before.rule, ...fields } = given;
  if (!stopRules.includes(rule)) {
    throw invalidField(
      'stop.rule',
      `The algorithm ${algorithm} has no stop.rule "${rule}". Its rules are ${stopRules.join(', ')}.`,
    );
  }
  refuseOthers('stop.', fields, Object.keys(STOP_RULES[rule]), `The rule ${rule}`);
  const defaults = [stop, before].findLast((known) => known.rule === rule);
  return { rule, ...STOP_RULES[rule], ...defaults, ...fields };
}
