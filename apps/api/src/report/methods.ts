import { ALGORITHMS, type AlgorithmName, type Experiment, type OptK } from '@ranksweep/contract';
import type { Cell } from '@ranksweep/matrix';
import type { SweepRecord } from '@ranksweep/store';
import { VERSION } from '../version.js';

function flat(value: unknown): string {
  if (Array.isArray(value)) return value.map(flat).join(', ');
  if (typeof value !== 'object' || value === null) return String(value);
  return Object.entries(value)
    .map(([name, inner]) => `${name} = ${flat(inner)}`)
    .join(', ');
}

export function settingsOf(
  experiment: Experiment,
  { id, createdAt, spec: { kMin: _, kMax: __, ...spec } }: SweepRecord,
): Cell[][] {
  const { name, rows, columns, inputSha256, origin } = experiment;
  const all = {
    matrix: `${name}: ${rows} features × ${columns} samples`,
    inputSha256,
    steps: origin?.steps?.map(flat).join('; '),
    sweep: id,
    createdAt,
    version: VERSION,
    ...spec,
  };
  return Object.entries(all).flatMap(([field, value]) =>
    value === undefined || flat(value) === '' ? [] : [[field, flat(value)]],
  );
}

/** A paragraph for a paper. */
export function methodsOf(
  experiment: Experiment,
  { spec }: SweepRecord,
  optK: OptK,
  k: number | null,
): string {
  const steps = experiment.origin?.steps?.map(({ op }) => op).join(', ');
  const matrix = `a matrix of ${experiment.rows} features and ${experiment.columns} samples${steps ? ` (after the steps ${steps})` : ''}`;
  const ranks = `k = ${spec.ranks.join(', ')}`;
  const sentences = [
    `Factorizations of ${matrix} at ${ranks} were imported into Ranksweep ${VERSION}.`,
  ];
  if (spec.algorithm !== 'imported') {
    const { reference, loss } = ALGORITHMS[spec.algorithm as AlgorithmName];
    sentences[0] = `Ranksweep ${VERSION} factorized ${matrix} at ${ranks} with the algorithm ${spec.algorithm}, after ${reference}, under the ${loss === 'kl' ? 'Kullback–Leibler divergence' : 'squared error'}.`;
    sentences.push(
      `Each rank had ${spec.runs} ${spec.runs === 1 ? 'run' : 'runs'} from the start "${spec.init?.method}" with the seed ${spec.seed}, of at most ${spec.maxIterations} iterations (${flat(spec.stop)}).`,
    );
  }
  sentences.push('The run with the least Frobenius error stands for its rank.');
  if (optK.recommended !== null)
    sentences.push(`Ranksweep recommended k = ${optK.recommended}. ${optK.reason}`);
  if (k !== null && k !== optK.recommended)
    sentences.push(`The results shown are those of k = ${k}.`);
  if (k !== null)
    sentences.push(
      'A feature is specific to a signature where the best split of its weights into a high and a low group leaves that signature alone in the high one.',
    );
  return sentences.join(' ');
}
