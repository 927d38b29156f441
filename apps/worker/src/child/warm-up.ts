import { rankStatistics, signatureSums } from '@ranksweep/analysis';
import type { Solver } from '@ranksweep/solver';

const SHAPE = { k: 4, runs: 25, rows: 400 };

/** Has V8 compile the statistics before the first sweep waits for them. */
export async function warmUp(solver: Solver): Promise<void> {
  const { k, runs, rows } = SHAPE;
  const count = k * runs;
  const w = new Float32Array(count * rows);
  for (let entry = 0; entry < w.length; entry++) w[entry] = (entry * entry) % 101;
  const gram = await solver.gram(w, count);
  rankStatistics(k, [], { rows, sums: signatureSums(w, count), gram });
}
