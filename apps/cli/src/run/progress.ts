import type { Sweep } from '@ranksweep/client';
import { Presets, SingleBar } from 'cli-progress';

export interface ProgressDisplay {
  update(sweep: Sweep): void;
  stop(): void;
}

const LINE_INTERVAL_MS = 10_000;

/** On standard error: a bar on a terminal, and elsewhere a line now and then. */
export function showProgress({ progress, status }: Sweep): ProgressDisplay {
  const bar = new SingleBar(
    {
      format: '{bar} {value}/{total} runs, {status}, {duration_formatted}',
      barsize: 30,
      noTTYOutput: true,
      notTTYSchedule: LINE_INTERVAL_MS,
      // With these two off, the bar leaves no terminal state to restore after a kill.
      hideCursor: false,
      linewrap: true,
      gracefulExit: false,
    },
    process.stderr.isTTY ? Presets.shades_classic : Presets.legacy,
  );
  bar.start(progress.total, progress.done, { status });
  return {
    update: (sweep) => bar.update(sweep.progress.done, { status: sweep.status }),
    stop: () => bar.stop(),
  };
}
