import { availableParallelism } from 'node:os';
import { type Addon, loadAddon, type SessionHandle } from './native.js';
import type { DeviceInfo, SolverOptions } from './types.js';

/** A back end with its threads. It takes one call at a time. */
export class Session {
  readonly addon: Addon;
  readonly handle: SessionHandle;
  readonly info: DeviceInfo;
  #last: Promise<unknown> = Promise.resolve();

  constructor(options: SolverOptions) {
    const threads = options.threads ?? availableParallelism();
    this.addon = loadAddon(options.device);
    const { session, ...device } = this.addon.open({
      threads,
      instructionSet: options.instructionSet ?? '',
      gpu: options.gpu ?? 0,
      cublas: options.cublas ?? true,
    });
    this.handle = session;
    this.info = { device: options.device, threads, ...device };
  }

  /** Runs `call` once every earlier one has ended. */
  inTurn<Result>(call: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#last.then(call);
    // Resolves to nothing, or it would keep the last call's arrays alive.
    this.#last = result.then(
      () => undefined,
      () => undefined,
    );
    return result;
  }
}
