import type { DenseMatrix } from '@ranksweep/matrix';
import { randomGamma, randomLcg, randomLogNormal, randomNormal, randomPoisson } from 'd3-random';

export const NOISES = ['gaussian', 'poisson', 'overdispersed'] as const;
export type Noise = (typeof NOISES)[number];

const SHAPES: readonly (readonly [number, number])[] = [
  [96, 400],
  [250, 80],
  [500, 100],
  [1000, 60],
  [300, 300],
];

/**
 * A product of rank k whose weakest signature has a third to a sixth of the strongest one's weight.
 * Its shape, the sparseness of its factors, its row levels and its noise level are drawn too.
 */
export function plantedMatrix(k: number, noise: Noise, seed: number): DenseMatrix {
  const source = randomLcg(seed);
  const pick = <Value>(...values: readonly Value[]): Value =>
    values[Math.floor(source() * values.length)] as Value;
  const [gamma, poisson, normal] = [
    randomGamma.source(source),
    randomPoisson.source(source),
    randomNormal.source(source)(),
  ];
  // The first numbers of neighbouring seeds are alike.
  for (let skipped = 0; skipped < 5; skipped++) source();
  const [rows, columns] = pick(...SHAPES);
  const [loading, exposure] = [gamma(pick(0.3, 0.5, 1)), gamma(pick(0.3, 0.5, 1))];
  const levels = Array.from({ length: rows }, randomLogNormal.source(source)(0, pick(0, 0.5, 1)));
  const spread = pick(3, 6);
  const means = new Float64Array(rows * columns);
  for (let a = 0; a < k; a++) {
    const w = levels.map((level) => level * loading());
    const h = Array.from({ length: columns }, exposure);
    const weight = spread ** (-a / (k - 1)) / w.reduce((x, y) => x + y);
    for (let at = 0; at < means.length; at++) {
      (means[at] as number) +=
        weight * (w[Math.floor(at / columns)] as number) * (h[at % columns] as number);
    }
  }
  const mean = means.reduce((x, y) => x + y) / means.length;
  const [sd, depth, size] = [pick(0.05, 0.1, 0.25), pick(10, 30, 100), pick(5, 10, 20)];
  const dispersion = gamma(size, 1 / size);
  const draw = {
    gaussian: (value: number): number => Math.max(0, value + sd * normal()),
    poisson: (value: number): number => poisson(depth * value)(),
    overdispersed: (value: number): number => poisson(depth * value * dispersion())(),
  }[noise];
  return {
    storage: 'dense',
    rows,
    columns,
    values: Float32Array.from(means, (value) => draw(value / mean)),
  };
}
