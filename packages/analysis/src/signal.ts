/**
 * How many independent patterns a matrix holds above its noise. Rows and columns are scaled until
 * the noise is even (Landa, Zhang and Kluger 2022). A singular value is then compared with the
 * largest that noise of that size would give along its own vectors.
 */
import { matrixRow, type NumericMatrix, selectColumns, selectRows } from '@ranksweep/matrix';
import { mean, median } from './descriptive.js';
import { type EvenedMatrix, evenNoise } from './noise-scaling.js';
import { drawIndices, seededRandom } from './random.js';
import type { Decompose, Decomposition, NoiseModel, Signal, SignalPattern } from './types.js';

/** Patterns beyond the highest rank that show where the signal ends. */
const PATTERNS_BEYOND = 6;
/** Noise stays under these. With the pattern itself counted as noise, one outlier cannot pass. */
const LEAST_RATIO_WITH_ITSELF = 1.2;
const LEAST_RATIO = 4;
/** A line's noise is taken to hold at least this share of its squares: float32 resolves no less. */
const LEAST_NOISE_SHARE = 1e-6;
/** Gaussian noise that was clipped at zero lay about this many standard deviations below it. */
const CLIPPED_DEPTH = 0.7;
/** A few outliers can each make a pattern that outranks a true one. */
const MOST_SKIPPED = 2;
const PILOT_ENTRIES = 60_000;
const PILOT_BINS = 10;
/** The lowest bins are left out, since clipping and rounding distort them. */
const PILOT_LOW_BINS = 4;

function usedLines(squares: Float64Array): number {
  return squares.reduce((count, sum) => count + Number(sum > 0), 0);
}

/** The noise along one singular vector before and after its own part is taken off `left`. */
function noiseAlong(
  vector: Float32Array,
  value: number,
  left: Float64Array,
  squares: Float64Array,
): { before: number; after: number } {
  let before = 0;
  let after = 0;
  for (let line = 0; line < vector.length; line++) {
    const weight = (vector[line] as number) ** 2;
    const least = LEAST_NOISE_SHARE * (squares[line] as number);
    const rest = (left[line] as number) - weight * value * value;
    before += weight * Math.max(left[line] as number, least);
    after += weight * Math.max(rest, least);
    left[line] = rest;
  }
  return { before: Math.sqrt(before), after: Math.sqrt(after) };
}

function patternsOf(evened: EvenedMatrix, { values, left, right }: Decomposition): SignalPattern[] {
  const { matrix, rowSquares, columnSquares } = evened;
  const [rows, columns] = [usedLines(rowSquares), usedLines(columnSquares)];
  const [rowsLeft, columnsLeft] = [rowSquares.slice(), columnSquares.slice()];
  return Array.from(values, (value, index) => {
    const vectorOf = (all: Float32Array, length: number): Float32Array =>
      all.subarray(index * length, (index + 1) * length);
    const down = noiseAlong(vectorOf(left, matrix.rows), value, rowsLeft, rowSquares);
    const across = noiseAlong(vectorOf(right, matrix.columns), value, columnsLeft, columnSquares);
    const freedom = Math.max(0, (1 - (index + 1) / rows) * (1 - (index + 1) / columns));
    const over = (noise: number): number => (noise > 0 ? freedom * (value / noise) ** 2 : 0);
    const ratio = over(down.after + across.after);
    const withItself = over(down.before + across.before);
    return { ratio, strength: Math.max(ratio / LEAST_RATIO, withItself / LEAST_RATIO_WITH_ITSELF) };
  });
}

/** The last third of a side's patterns leaves too little to measure the noise by. */
function patternCount({ rows, columns }: NumericMatrix, wanted: number): number {
  return Math.min(wanted, Math.floor((2 * Math.min(rows, columns)) / 3));
}

/** A seeded part of the matrix, as square as its sides allow. */
function pilotOf(matrix: NumericMatrix): NumericMatrix {
  const random = seededRandom('pilot');
  const side = Math.floor(Math.sqrt(PILOT_ENTRIES));
  const rowCount = Math.floor(PILOT_ENTRIES / Math.min(matrix.columns, side));
  const rows = drawIndices(matrix.rows, rowCount, random);
  const columns = drawIndices(matrix.columns, Math.floor(PILOT_ENTRIES / rows.length), random);
  return selectColumns(selectRows(matrix, rows), columns);
}

/** Each entry of a Poisson-scaled fit with `count` patterns, and its squared residual. */
function fitOf(
  pilot: NumericMatrix,
  { rowScales, columnScales }: EvenedMatrix,
  { values, left, right }: Decomposition,
  count: number,
): { fitted: Float64Array; squares: Float64Array } {
  const { rows, columns } = pilot;
  const fitted = new Float64Array(rows * columns);
  const squares = new Float64Array(rows * columns);
  let size = 0;
  for (let row = 0; row < rows; row++) {
    const entries = matrixRow(pilot, row);
    for (let column = 0; column < columns; column++) {
      const scale = (rowScales[row] as number) * (columnScales[column] as number);
      if (scale === 0) continue;
      let sum = 0;
      for (let a = 0; a < count; a++) {
        sum +=
          (values[a] as number) *
          (left[a * rows + row] as number) *
          (right[a * columns + column] as number);
      }
      fitted[size] = sum / scale;
      squares[size++] = ((entries[column] as number) - sum / scale) ** 2;
    }
  }
  return { fitted: fitted.subarray(0, size), squares: squares.subarray(0, size) };
}

/** The slope of log variance against log mean over bins of the fitted values, and a typical variance. */
function varianceTrend({ fitted, squares }: ReturnType<typeof fitOf>): {
  slope: number;
  variance: number;
} {
  const sorted = fitted.slice().sort();
  const edges = Array.from({ length: PILOT_BINS - PILOT_LOW_BINS }, (_, bin) =>
    Number(sorted[Math.floor((sorted.length * (bin + PILOT_LOW_BINS)) / PILOT_BINS)]),
  );
  const bins = edges.map(() => ({ count: 0, fitted: 0, squares: 0 }));
  for (let at = 0; at < fitted.length; at++) {
    const value = fitted[at] as number;
    let index = -1;
    while (index + 1 < edges.length && value >= (edges[index + 1] as number)) index++;
    const bin = index < 0 ? undefined : bins[index];
    if (!bin) continue;
    bin.count++;
    bin.fitted += value;
    bin.squares += squares[at] as number;
  }
  const usable = bins.filter((bin) => bin.fitted > 0 && bin.squares > 0);
  const x = Float64Array.from(usable, (bin) => Math.log(bin.fitted / bin.count));
  const y = Float64Array.from(usable, (bin) => Math.log(bin.squares / bin.count));
  const centred = x.map((value) => value - mean(x));
  const slope =
    mean(centred.map((value, at) => value * (y[at] as number))) /
    mean(centred.map((value) => value ** 2));
  return { slope, variance: Math.exp(median(y)) };
}

/** How the noise grows with the values, and what a zero most likely stands for. */
async function surveyNoise(
  matrix: NumericMatrix,
  count: number,
  decompose: Decompose,
): Promise<{ noise: NoiseModel; zero: number }> {
  if (hasNegatives(matrix.values)) return { noise: 'constant', zero: 0 };
  const pilot = pilotOf(matrix);
  if (!pilot.values.some((value) => value > 0)) return { noise: 'poisson', zero: 0 };
  const evened = evenNoise(pilot, 'poisson');
  const triplets = await decompose(evened.matrix, patternCount(pilot, count));
  const patterns = Math.max(1, signalCount(patternsOf(evened, triplets)));
  const { slope, variance } = varianceTrend(fitOf(pilot, evened, triplets, patterns));
  if (slope >= 1.1) return { noise: 'overdispersed', zero: 0 };
  if (!(slope < 0.6)) return { noise: 'poisson', zero: 0 };
  return { noise: 'constant', zero: -CLIPPED_DEPTH * Math.sqrt(variance) };
}

function hasNegatives(values: Float32Array): boolean {
  for (let at = 0; at < values.length; at++) if ((values[at] as number) < 0) return true;
  return false;
}

/** Up to the last pattern that stands out of the noise. */
export function signalCount(patterns: readonly SignalPattern[]): number {
  let count = 0;
  for (const [index, { strength }] of patterns.entries()) {
    if (strength > 1 && index - count <= MOST_SKIPPED) count = index + 1;
  }
  return count;
}

/** For a matrix without missing values. Null where it is too small, or all zero. */
export async function measureSignal(
  matrix: NumericMatrix,
  highestRank: number,
  decompose: Decompose,
): Promise<Signal | null> {
  const count = patternCount(matrix, highestRank + PATTERNS_BEYOND);
  if (count < 2 || !matrix.values.some((value) => value !== 0)) return null;
  const { noise, zero } = await surveyNoise(matrix, count, decompose);
  // A sparse matrix cannot stand in for its zeros, and is no clipped Gaussian either.
  const evened = evenNoise(matrix, noise, matrix.storage === 'dense' ? zero : 0);
  return { noise, patterns: patternsOf(evened, await decompose(evened.matrix, count)) };
}
