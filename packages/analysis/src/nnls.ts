/** Keeps equal or empty signatures from making the system singular. */
const RIDGE = 1e-12;
/** Whole exchanges that may fail to help before single ones take over, which always end. */
const PATIENCE = 3;

/** Minimises ½xᵀGx − pᵀx over x ≥ 0, by block principal pivoting (Kim and Park 2011). */
export class NonNegativeSolver {
  readonly #k: number;
  readonly #lower: Float64Array;
  readonly #work: Float64Array;

  constructor(k: number) {
    this.#k = k;
    this.#lower = new Float64Array(k * k);
    this.#work = new Float64Array(k);
  }

  solve(gram: Float64Array, product: Float64Array): Float64Array {
    const k = this.#k;
    const all = Array.from({ length: k }, (_, a) => a).filter(
      (a) => (gram[a * k + a] as number) > 0,
    );
    const isFree = new Uint8Array(k);
    for (const a of all) isFree[a] = Number((product[a] as number) > 0);
    let fewest = k + 1;
    let patience = PATIENCE;
    for (let round = 0; ; round++) {
      const x = this.#solveFree(
        gram,
        product,
        all.filter((a) => isFree[a]),
      );
      const wrong = all.filter((a) =>
        isFree[a] ? (x[a] as number) < 0 : this.#wouldRise(gram, product, x, a),
      );
      // Rounding can keep a degenerate problem circling.
      if (wrong.length === 0 || round > 10 * k + 50) return x.map((value) => Math.max(value, 0));
      patience = wrong.length < fewest ? PATIENCE : patience - 1;
      fewest = Math.min(fewest, wrong.length);
      for (const a of patience >= 0 ? wrong : wrong.slice(-1)) isFree[a] = Number(!isFree[a]);
    }
  }

  #wouldRise(gram: Float64Array, product: Float64Array, x: Float64Array, a: number): boolean {
    let pushed = 0;
    for (let b = 0; b < this.#k; b++)
      pushed += (gram[a * this.#k + b] as number) * (x[b] as number);
    return (product[a] as number) - pushed > 1e-11 * Math.abs(pushed);
  }

  /** Cholesky's method on the free rows and columns. */
  #solveFree(gram: Float64Array, product: Float64Array, free: readonly number[]): Float64Array {
    const [k, lower, y] = [this.#k, this.#lower, this.#work];
    const dot = (i: number, j: number): number => {
      let sum = 0;
      for (let t = 0; t < j; t++)
        sum += (lower[i * k + t] as number) * (lower[j * k + t] as number);
      return sum;
    };
    for (const [i, a] of free.entries()) {
      let rest = product[a] as number;
      for (let j = 0; j < i; j++) {
        const entry =
          ((gram[a * k + (free[j] as number)] as number) - dot(i, j)) /
          (lower[j * k + j] as number);
        lower[i * k + j] = entry;
        rest -= entry * (y[j] as number);
      }
      const diagonal = gram[a * k + a] as number;
      const pivot = Math.sqrt(Math.max(diagonal - dot(i, i), 0) + RIDGE * diagonal);
      lower[i * k + i] = pivot;
      y[i] = rest / pivot;
    }
    const x = new Float64Array(k);
    for (let i = free.length - 1; i >= 0; i--) {
      let rest = y[i] as number;
      for (let j = i + 1; j < free.length; j++)
        rest -= (lower[j * k + i] as number) * (x[free[j] as number] as number);
      x[free[i] as number] = rest / (lower[i * k + i] as number);
    }
    return x;
  }
}
