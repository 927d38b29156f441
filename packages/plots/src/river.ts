import { sum } from 'd3-array';
import { Canvas, type Picture, rounded, type Style, shortened } from './canvas.js';

export interface River {
  /** A column a rank. */
  readonly ranks: readonly {
    readonly k: number;
    readonly labels: readonly string[];
    readonly colours: readonly string[];
  }[];
  /** Between each rank and the next: a row a signature of the lower, which sums to at most 1. */
  readonly flows: readonly (readonly (readonly number[])[])[];
  readonly notes: readonly string[];
}

const NODE_WIDTH = 10;

/** Each rank's signatures in the order of their parents' places, so that few bands cross. */
function ordersOf({ ranks, flows }: River): number[][] {
  const orders = [[...(ranks[0]?.labels.keys() ?? [])]];
  for (const [step, flow] of flows.entries()) {
    const parents = orders[step] as number[];
    const centre = (child: number): number =>
      sum(parents, (parent, place) => place * (flow[parent]?.[child] ?? 0)) /
        sum(flow, (row) => row[child]) || 0;
    orders.push([...(ranks[step + 1]?.labels.keys() ?? [])].sort((a, b) => centre(a) - centre(b)));
  }
  return orders;
}

export function drawRiver(river: River, style: Style): Picture {
  const canvas = new Canvas(style);
  const { ranks, flows } = river;
  const most = Math.max(...ranks.map(({ k }) => k));
  const height = Math.max(style.height ?? 320, most * 4 * canvas.size);
  const labelRoom = canvas.widthOf(
    ranks.flatMap(({ labels }) => labels.map((label) => shortened(label))),
  );
  const step = Math.max((style.width ?? 640) / Math.max(1, flows.length), labelRoom + 20);
  const node = (0.45 * height) / most;
  const orders = ordersOf(river);
  const topOf = (rank: number, signature: number): number => {
    const order = orders[rank] as number[];
    return ((order.indexOf(signature) + 0.5) * height) / order.length - node / 2;
  };
  for (const [rank, flow] of flows.entries()) {
    const [left, right] = [rank * step + NODE_WIDTH, (rank + 1) * step];
    const arrived = new Map<number, number>();
    for (const parent of orders[rank] as number[]) {
      let from = topOf(rank, parent);
      for (const child of orders[rank + 1] as number[]) {
        const share = flow[parent]?.[child] ?? 0;
        if (share === 0) continue;
        const to = arrived.get(child) ?? topOf(rank + 1, child);
        const [leaving, arriving] = [
          node * share,
          (node * share) /
            Math.max(
              1,
              sum(flow, (row) => row[child]),
            ),
        ];
        const curve = (a: number, x: number, b: number): string =>
          `C${[(left + right) / 2, a, (left + right) / 2, b, x, b].map(rounded).join(' ')}`;
        const d = `M${rounded(left)} ${rounded(from)}${curve(from, right, to)}v${rounded(arriving)}${curve(to + arriving, left, from + leaving)}z`;
        canvas.add('path', { class: 'band', d, fill: ranks[rank]?.colours[parent], opacity: 0.4 });
        from += leaving;
        arrived.set(child, to + arriving);
      }
    }
  }
  for (const [rank, { k, labels, colours }] of ranks.entries()) {
    const middle = rank * step + NODE_WIDTH / 2;
    canvas.text(`k = ${k}`, middle, height + canvas.size, { anchor: 'middle' });
    for (const [signature, label] of labels.entries()) {
      const top = topOf(rank, signature);
      canvas.rect(rank * step, top, NODE_WIDTH, node, { class: 'node', fill: colours[signature] });
      canvas.text(shortened(label), middle, top - 0.75 * canvas.size, { anchor: 'middle' });
    }
  }
  return canvas.finish(river.notes);
}
