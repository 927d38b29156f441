export function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] as number;
  return total;
}

/** NaN for no values. */
export function mean(values: Float64Array): number {
  return sum(values) / values.length;
}

/** With n − 1 as the divisor. NaN for fewer than two values, and exactly 0 for equal ones. */
export function variance(values: Float64Array): number {
  if (values.length < 2) return Number.NaN;
  const first = values[0] as number;
  let shifted = 0;
  for (let i = 0; i < values.length; i++) shifted += (values[i] as number) - first;
  const offset = shifted / values.length;
  let squares = 0;
  for (let i = 0; i < values.length; i++) squares += ((values[i] as number) - first - offset) ** 2;
  return squares / (values.length - 1);
}

/** R's type 7, of values in ascending order. */
export function quantile(sorted: Float32Array | Float64Array, probability: number): number {
  const position = (sorted.length - 1) * probability;
  const below = sorted[Math.floor(position)] as number;
  const above = sorted[Math.ceil(position)] as number;
  return below + (position - Math.floor(position)) * (above - below);
}

export function median(values: Float32Array | Float64Array): number {
  return quantile(values.slice().sort(), 0.5);
}

export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** Ranks from 1, with ties at their mean. */
export function midRanks(values: Float32Array | Float64Array): Float64Array {
  const order = Int32Array.from(values.keys()).sort(
    (a, b) => (values[a] as number) - (values[b] as number),
  );
  const ranks = new Float64Array(values.length);
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && values[order[end] as number] === values[order[first] as number])
      end++;
    for (let at = first; at < end; at++) ranks[order[at] as number] = (first + end + 1) / 2;
  }
  return ranks;
}
