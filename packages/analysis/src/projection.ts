import { type NumericMatrix, rowStart, transposeMatrix } from '@ranksweep/matrix';
import { sum } from './descriptive.js';
import { dotProduct, signatureLength } from './factors.js';
import { NonNegativeSolver } from './nnls.js';
import type { Factor, Loss } from './types.js';

const MOST_NEWTON_STEPS = 100;
/** A sample is done once a Newton step promises less than this share of its counts. */
const KL_TOLERANCE = 1e-10;

/** One sample's entries that are not zero. */
interface Sample {
  readonly rows: readonly number[];
  readonly values: readonly number[];
  readonly missing: readonly number[];
}

/** W a feature at a time, with its sums over all features. */
class Basis {
  readonly rows: Float64Array;
  readonly gram: Float64Array;
  readonly sums: Float64Array;
  /** Wᵀ·offset */
  readonly offsetProduct: Float64Array;
  readonly solver: NonNegativeSolver;
  readonly k: number;

  constructor(
    w: Factor,
    readonly offset: Float32Array | undefined,
  ) {
    const { k } = w;
    const features = signatureLength(w);
    this.k = k;
    this.rows = new Float64Array(w.values.length).map(
      (_, at) => w.values[(at % k) * features + Math.floor(at / k)] as number,
    );
    this.gram = new Float64Array(k * k);
    this.sums = new Float64Array(k);
    this.offsetProduct = new Float64Array(k);
    this.solver = new NonNegativeSolver(k);
    for (let row = 0; row < features; row++) {
      this.addSquare(this.gram, row, 1);
      this.add(this.sums, row, 1);
      this.add(this.offsetProduct, row, offset?.[row] ?? 0);
    }
    mirror(this.gram, k);
  }

  add(target: Float64Array, row: number, weight: number): void {
    const { rows, k } = this;
    for (let a = 0; a < k; a++) (target[a] as number) += weight * (rows[row * k + a] as number);
  }

  /** To the lower triangle. */
  addSquare(target: Float64Array, row: number, weight: number): void {
    const { rows, k } = this;
    for (let a = 0; a < k; a++) {
      const scaled = weight * (rows[row * k + a] as number);
      if (scaled === 0) continue;
      for (let b = 0; b <= a; b++)
        (target[a * k + b] as number) += scaled * (rows[row * k + b] as number);
    }
  }

  fitted(row: number, x: Float64Array): number {
    const { rows, k } = this;
    let total = 0;
    for (let a = 0; a < k; a++) total += (rows[row * k + a] as number) * (x[a] as number);
    return total;
  }
}

function mirror(matrix: Float64Array, k: number): void {
  for (let a = 0; a < k; a++) {
    for (let b = 0; b < a; b++) matrix[b * k + a] = matrix[a * k + b] as number;
  }
}

function leastSquares(basis: Basis, { rows, values, missing }: Sample): Float64Array {
  const product = basis.offsetProduct.map((value) => -value);
  for (let at = 0; at < rows.length; at++)
    basis.add(product, rows[at] as number, values[at] as number);
  if (missing.length === 0) return basis.solver.solve(basis.gram, product);
  const gram = basis.gram.slice();
  for (const row of missing) {
    basis.addSquare(gram, row, -1);
    basis.add(product, row, basis.offset?.[row] ?? 0);
  }
  mirror(gram, basis.k);
  // What is left of a signature that lies on missing entries alone is rounding.
  for (let at = 0; at < gram.length; at += basis.k + 1) {
    if ((gram[at] as number) < 1e-12 * (basis.gram[at] as number)) gram[at] = 0;
  }
  return basis.solver.solve(gram, product);
}

/** Newton's method within x ≥ 0, with halved steps where the loss would not fall. */
function leastDivergence(basis: Basis, sample: Sample): Float64Array {
  const { k } = basis;
  const masses = basis.sums.slice();
  for (const row of sample.missing) basis.add(masses, row, -1);
  const seen = masses.map((mass, a) => Number(mass > 1e-12 * (basis.sums[a] as number)));
  // An entry where no signature has weight says nothing about any of them.
  const isUsed = sample.rows.map((row) => basis.fitted(row, seen) > 0);
  const rows = sample.rows.filter((_, at) => isUsed[at]);
  const values = Float64Array.from(sample.values.filter((_, at) => isUsed[at]));
  const total = sum(values);
  const lossAt = (x: Float64Array): number => {
    let loss = dotProduct(masses, x);
    for (let at = 0; at < rows.length; at++)
      loss -= (values[at] as number) * Math.log(basis.fitted(rows[at] as number, x));
    return loss;
  };

  let x = masses.map((mass, a) => (seen[a] ? total / sum(seen) / mass : 0));
  let loss = lossAt(x);
  for (let step = 0; step < MOST_NEWTON_STEPS && total > 0; step++) {
    const pull = new Float64Array(k);
    const curvature = new Float64Array(k * k);
    for (let at = 0; at < rows.length; at++) {
      const fitted = basis.fitted(rows[at] as number, x);
      basis.add(pull, rows[at] as number, (values[at] as number) / fitted);
      basis.addSquare(curvature, rows[at] as number, (values[at] as number) / fitted ** 2);
    }
    mirror(curvature, k);
    // The curvature times x is the pull.
    const goal = basis.solver.solve(
      curvature,
      pull.map((value, a) => 2 * value - (masses[a] as number)),
    );
    const move = goal.map((value, a) => value - (x[a] as number));
    const promise = dotProduct(pull, move) - dotProduct(masses, move);
    if (promise <= KL_TOLERANCE * total) break;
    const from = x;
    const before = loss;
    for (let length = 1; length > 1e-9; length /= 2) {
      x = from.map((value, a) => value + length * (move[a] as number));
      loss = lossAt(x);
      if (loss <= before - 0.1 * length * promise) break;
    }
    if (!(loss < before)) return from;
  }
  return x;
}

function sampleOf(bySample: NumericMatrix, sample: number): Sample {
  const found = { rows: [] as number[], values: [] as number[], missing: [] as number[] };
  const start = rowStart(bySample, sample);
  for (let at = start, end = rowStart(bySample, sample + 1); at < end; at++) {
    const value = bySample.values[at] as number;
    if (value === 0) continue;
    const row = bySample.storage === 'sparse' ? (bySample.columnIndices[at] as number) : at - start;
    if (Number.isNaN(value)) {
      found.missing.push(row);
    } else {
      found.rows.push(row);
      found.values.push(value);
    }
  }
  return found;
}

/**
 * The H ≥ 0 that fits each column of `matrix` best with W fixed, over its entries that are not
 * missing. An offset goes with the squared loss alone.
 */
export function project(
  matrix: NumericMatrix,
  w: Factor,
  loss: Loss,
  offset?: Float32Array,
): Factor {
  const basis = new Basis(w, offset);
  const bySample = transposeMatrix(matrix);
  const values = new Float32Array(w.k * matrix.columns);
  for (let column = 0; column < matrix.columns; column++) {
    const x = (loss === 'kl' ? leastDivergence : leastSquares)(basis, sampleOf(bySample, column));
    for (const [a, value] of x.entries()) values[a * matrix.columns + column] = value;
  }
  return { k: w.k, values };
}
