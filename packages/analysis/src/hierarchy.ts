import type { Merge } from './linkage.js';

/** A dendrogram as R's `hclust` gives it. */
export interface Tree {
  /** For each step, its two parts: −i is leaf i and +i is step i, both counted from 1. */
  readonly merge: (readonly [number, number])[];
  readonly height: number[];
  /** The leaves from left to right, counted from 0. */
  readonly order: number[];
}

function leavesInOrder(merge: Tree['merge']): number[] {
  const order: number[] = [];
  const pending = [merge.length || -1];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node < 0) order.push(-node - 1);
    else pending.push(...(merge[node - 1] as readonly number[]).toReversed());
  }
  return order;
}

export function toTree(merges: readonly Merge[]): Tree {
  const nodes = new Map<number, number>();
  const merge = merges.map(({ kept, absorbed }, step): [number, number] => {
    const [a, b] = [nodes.get(kept) ?? -kept - 1, nodes.get(absorbed) ?? -absorbed - 1];
    nodes.set(kept, step + 1);
    // R puts a leaf before a cluster, and an earlier cluster before a later one.
    return (a < 0 && b < 0) || a < b ? [a, b] : [b, a];
  });
  return { merge, height: merges.map(({ height }) => height), order: leavesInOrder(merge) };
}

/** Turns each fork so that the side with the lower mean weight comes first. */
export function reorderTree(tree: Tree, weights: ArrayLike<number>): Tree {
  const steps: { total: number; size: number }[] = [];
  const of = (node: number): { total: number; size: number } =>
    steps[node - 1] ?? { total: weights[-node - 1] || 0, size: 1 };
  const merge = tree.merge.map(([a, b]): [number, number] => {
    const [first, second] = [of(a), of(b)];
    steps.push({ total: first.total + second.total, size: first.size + second.size });
    return first.total / first.size <= second.total / second.size ? [a, b] : [b, a];
  });
  return { merge, height: tree.height, order: leavesInOrder(merge) };
}

/** Each leaf's cluster once the last `count` − 1 steps are undone, from 0 by first appearance. */
export function cutTree({ merge }: Tree, count: number): Int32Array {
  const size = merge.length + 1;
  const roots = Int32Array.from({ length: size }, (_, leaf) => -leaf - 1);
  const stepRoots = new Int32Array(size);
  for (let step = size - count; step >= 1; step--) {
    const root = stepRoots[step] || step;
    for (const node of merge[step - 1] ?? []) {
      if (node < 0) roots[-node - 1] = root;
      else stepRoots[node] = root;
    }
  }
  const numbers = new Map<number, number>();
  for (const root of roots) if (!numbers.has(root)) numbers.set(root, numbers.size);
  return roots.map((root) => numbers.get(root) as number);
}
