import type { LogEntry } from '@ranksweep/contract';
import type { Store, SweepRecord } from '@ranksweep/store';

/** The stored entries, between two that the sweep's own records give. */
export async function readLog(store: Store, sweep: SweepRecord): Promise<LogEntry[]> {
  const { createdAt, totalRuns, batches, requestId } = sweep;
  const outcome = await store.sweeps.readOutcome(sweep);
  const message = `Accepted ${totalRuns} runs in ${batches} batches${requestId ? `, from the request ${requestId}` : ''}.`;
  const entries: LogEntry[] = [
    { time: createdAt, level: 'info', event: 'accepted', message },
    ...(await store.logs.list(sweep)),
  ];
  if (outcome) {
    const ending =
      outcome.status === 'failed'
        ? { level: 'error' as const, message: outcome.error.detail }
        : {
            level: 'info' as const,
            message: `The sweep ended with ${outcome.doneRuns} runs done.`,
          };
    entries.push({ time: outcome.finishedAt, event: outcome.status, ...ending });
  }
  return entries.sort((a, b) => a.time.localeCompare(b.time));
}
