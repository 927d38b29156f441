import { MAX_POOLED_SIGNATURES, proposeRank } from '@ranksweep/analysis';
import { ALGORITHMS, type Warning } from '@ranksweep/contract';
import type { FoldErrors, SweepEnding, SweepRecord } from '@ranksweep/store';
import type { Findings, RankAnalysis } from './protocol.js';

type Spec = SweepRecord['spec'];

function nameRanks(ranks: readonly RankAnalysis[]): string {
  return `k = ${ranks.map(({ statistics }) => statistics.k).join(', ')}`;
}

/** Such as "3 of 40 runs (k = 4, 5)"; undefined where there is none. */
function nameRuns(
  ranks: readonly RankAnalysis[],
  kind: 'failed' | 'unconverged',
): string | undefined {
  const total = (field: typeof kind | 'runs'): number =>
    ranks.reduce((sum, rank) => sum + rank[field], 0);
  if (total(kind) === 0) return undefined;
  return `${total(kind)} of ${total('runs')} runs (${nameRanks(ranks.filter((rank) => rank[kind] > 0))})`;
}

function warningsOf(spec: Spec, ranks: readonly RankAnalysis[]): Warning[] {
  const warnings: Warning[] = [];
  const failed = nameRuns(ranks, 'failed');
  if (failed) {
    const message = `${failed} turned non-finite. The statistics leave them out.`;
    warnings.push({ code: 'runs-failed', message });
  }
  const unconverged = nameRuns(ranks, 'unconverged');
  if (unconverged && spec.algorithm !== 'imported' && spec.stop.rule !== 'iterations') {
    const message = `${unconverged} did not converge within ${spec.maxIterations} iterations. Raise maxIterations to let them finish.`;
    warnings.push({ code: 'runs-not-converged', message });
  }
  const subsampled = ranks.filter(({ runs, failed, pooled }) => pooled < runs - failed);
  if (subsampled.length > 0) {
    const message = `The runs of ${nameRanks(subsampled)} have more than ${MAX_POOLED_SIGNATURES} signatures a rank, so their stability statistics use a seeded subsample of the runs.`;
    warnings.push({ code: 'statistics-subsampled', message });
  }
  const unmeasured = ranks.filter(
    ({ statistics: { k, meanSilWidth }, pooled }) => k > 1 && pooled > 1 && meanSilWidth === null,
  );
  if (unmeasured.length > 0) {
    const message = `Runs of ${nameRanks(unmeasured)} have an all-zero signature, so their stability is undefined. Try lower ranks or smaller penalties.`;
    warnings.push({ code: 'empty-signatures', message });
  }
  return warnings;
}

function meanOverFolds(folds: readonly FoldErrors[], k: number): number | null {
  const errors = folds.flatMap((fold) => fold.find((rank) => rank.k === k)?.error ?? []);
  return errors.length > 0 ? errors.reduce((a, b) => a + b) / errors.length : null;
}

/** How a sweep ends, given the analysis of each of its ranks. */
export function endingOf(
  spec: Spec,
  findings: Findings,
  folds: readonly FoldErrors[] = [],
): SweepEnding {
  const { signal } = findings;
  const ranks = findings.ranks.toSorted((a, b) => a.statistics.k - b.statistics.k);
  if (ranks.every(({ runs, failed }) => failed === runs)) {
    const detail =
      'Every run turned non-finite. Scale the matrix, or any given factors, nearer to 1.';
    return { status: 'failed', error: { code: 'all_runs_failed', detail } };
  }
  const rows = ranks.map(({ statistics }) => ({
    ...statistics,
    signalRatio: signal?.patterns[statistics.k - 1]?.ratio ?? null,
    heldOutError: meanOverFolds(folds, statistics.k),
  }));
  const hasOffset = spec.algorithm !== 'imported' && ALGORITHMS[spec.algorithm].hasOffset === true;
  return {
    status: 'succeeded',
    statistics: { ranks: rows, recommendation: proposeRank(rows, { signal, hasOffset }) },
    warnings: warningsOf(spec, ranks),
  };
}
