import { cosine, dotProduct, signatureProducts, signaturesOf } from './factors.js';
import { NonNegativeSolver } from './nnls.js';
import type { Factor } from './types.js';

/** Non-negative least squares of each of `targets` on `basis`: a row a target. */
export function decompose(targets: Factor, basis: Factor): { weights: number[]; cosine: number }[] {
  const gram = signatureProducts(basis);
  const parts = signaturesOf(basis);
  const solver = new NonNegativeSolver(basis.k);
  return signaturesOf(targets).map((target) => {
    const weights = Array.from(
      solver.solve(
        gram,
        Float64Array.from(parts, (part) => dotProduct(part, target)),
      ),
    );
    const rebuilt = target.map((_, row) =>
      parts.reduce((sum, part, a) => sum + (weights[a] as number) * (part[row] as number), 0),
    );
    return { weights, cosine: cosine(target, rebuilt) };
  });
}
