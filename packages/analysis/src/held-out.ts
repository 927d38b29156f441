import { forEachEntry, type NumericMatrix } from '@ranksweep/matrix';
import { seededRandom } from './random.js';
import type { FittedModel, Loss } from './types.js';

/** More entries add little precision, and a sparse matrix would grow by each hidden zero. */
const MOST_HIDDEN = 2_000_000;
/** A fitted value counts as at least this share of the mean, or one zero would decide the KL loss. */
const LEAST_FITTED = 1e-3;

export interface HiddenEntries {
  /** Row × columns + column, ascending. */
  readonly places: Float64Array;
  /** NaN where the entry was missing anyway. */
  readonly values: Float32Array;
}

/** Each place with the chance `share`, by geometric gaps. */
function drawPlaces(size: number, share: number, seed: number, fold: number): Float64Array {
  const random = seededRandom('held-out', seed, fold);
  const gap = (): number => Math.floor(Math.log1p(-random()) / Math.log1p(-share));
  const places: number[] = [];
  for (let place = gap(); place < size; place += 1 + gap()) places.push(place);
  return Float64Array.from(places);
}

function hideInSparse(
  matrix: NumericMatrix,
  { places, values: hidden }: HiddenEntries,
): NumericMatrix {
  const { rows, columns } = matrix;
  const values = new Float32Array(matrix.values.length + places.length);
  const columnIndices = new Int32Array(values.length);
  const sizes = new Float64Array(rows);
  let size = 0;
  let next = 0;
  const append = (place: number, value: number): void => {
    (sizes[Math.floor(place / columns)] as number)++;
    columnIndices[size] = place % columns;
    values[size++] = value;
  };
  forEachEntry(matrix, (row, column, value) => {
    const place = row * columns + column;
    while ((places[next] ?? Infinity) < place) append(places[next++] as number, Number.NaN);
    if (places[next] === place) hidden[next] = value;
    else append(place, value);
  });
  while (next < places.length) append(places[next++] as number, Number.NaN);
  const rowStarts = new BigInt64Array(rows + 1);
  for (const [row, count] of sizes.entries()) {
    rowStarts[row + 1] = (rowStarts[row] as bigint) + BigInt(count);
  }
  const entries = {
    columnIndices: columnIndices.subarray(0, size),
    values: values.subarray(0, size),
  };
  return { storage: 'sparse', rows, columns, rowStarts, ...entries };
}

/** Makes a seeded share of the entries missing, zeros too. A dense matrix is changed in place. */
export function hideEntries(
  matrix: NumericMatrix,
  { fraction, seed, fold }: { fraction: number; seed: number; fold: number },
): { matrix: NumericMatrix; hidden: HiddenEntries } {
  const size = matrix.rows * matrix.columns;
  const places = drawPlaces(size, Math.min(fraction, MOST_HIDDEN / size), seed, fold);
  const hidden = { places, values: new Float32Array(places.length) };
  if (matrix.storage === 'sparse') return { matrix: hideInSparse(matrix, hidden), hidden };
  for (const [index, place] of places.entries()) {
    hidden.values[index] = matrix.values[place] as number;
    matrix.values[place] = Number.NaN;
  }
  return { matrix, hidden };
}

/** ‖v − f‖ / ‖v‖, or the KL loss over Σv, on the hidden entries. Null where all are zero. */
export function heldOutError(
  { places, values }: HiddenEntries,
  { k, w, h }: FittedModel,
  loss: Loss,
): number | null {
  const [rows, columns] = [w.length / k, h.length / k];
  const total = values.reduce(
    (sum, value) => sum + (loss === 'kl' ? value || 0 : (value || 0) ** 2),
    0,
  );
  const least = (LEAST_FITTED * total) / values.length;
  let error = 0;
  for (let index = 0; index < places.length; index++) {
    const value = values[index] as number;
    if (Number.isNaN(value)) continue;
    const row = Math.floor((places[index] as number) / columns);
    const column = (places[index] as number) - row * columns;
    let fitted = 0;
    for (let a = 0; a < k; a++) {
      fitted += (w[a * rows + row] as number) * (h[a * columns + column] as number);
    }
    if (loss === 'squared') error += (value - fitted) ** 2;
    else
      error += (value > 0 ? value * Math.log(value / Math.max(fitted, least)) : 0) - value + fitted;
  }
  if (total === 0) return null;
  return loss === 'kl' ? error / total : Math.sqrt(error / total);
}
