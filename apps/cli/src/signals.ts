import { constants } from 'node:os';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** npm passes on a Ctrl-C that the terminal has also sent, so a quick repeat is the same request. */
const ECHO_MS = 1000;
const SHUTDOWN_MS = 25_000;

export class Interrupted extends Error {
  readonly exitCode: number;

  constructor(signal: (typeof STOP_SIGNALS)[number]) {
    super(`Stopped by ${signal}.`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Aborts with `Interrupted` on a stop signal. A second one, or a stuck shutdown, ends the process. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  for (const name of STOP_SIGNALS) {
    process.on(name, () => {
      const interrupted = new Interrupted(name);
      if (!controller.signal.aborted) {
        firstAt = performance.now();
        setTimeout(giveUp, SHUTDOWN_MS).unref();
        controller.abort(interrupted);
      } else if (performance.now() - firstAt > ECHO_MS) {
        process.exit(interrupted.exitCode);
      }
    });
  }
  return controller.signal;
}

function giveUp(): never {
  console.error(`ranksweep: the shutdown did not finish within ${SHUTDOWN_MS / 1000} s.`);
  process.exit(1);
}
