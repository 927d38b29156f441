import { matrixRow } from '@ranksweep/matrix';
import { invalidField } from '../http/validation.js';
import { matchNames } from '../results/matching.js';
import type { TaskContext } from './context.js';

const FIELD = 'weights.experimentId';

/** The values of one experiment, in the order of another's names. A missing weight is 0. */
export async function weightsFrom(
  { store }: TaskContext,
  sourceId: string,
  targetId: string,
): Promise<Float32Array> {
  const { experiments } = store;
  const source = await experiments.get(sourceId);
  if (source.negatives > 0)
    throw invalidField(
      FIELD,
      `The experiment in ${FIELD} has negative values, which are no weights.`,
    );
  const placesOf = async (kind: 'features' | 'samples'): Promise<Int32Array> => {
    const wanted = await experiments.readAxis(targetId, kind);
    const { places } = matchNames(wanted, await experiments.readAxis(sourceId, kind));
    const lacking = places.indexOf(-1);
    if (lacking < 0) return places;
    throw invalidField(
      FIELD,
      `The experiment in ${FIELD} lacks some of the ${kind}, such as "${wanted.names[lacking]}". Give it the matrix's names.`,
    );
  };
  const [rows, columns] = [await placesOf('features'), await placesOf('samples')];
  const matrix = await experiments.readMatrix(source);
  const weights = new Float32Array(rows.length * columns.length);
  for (const [row, place] of rows.entries()) {
    const values = matrixRow(matrix, place);
    weights.set(
      Float32Array.from(columns, (column) => values[column] || 0),
      row * columns.length,
    );
  }
  return weights;
}
