import type { SweepRequest } from '@ranksweep/client';

export type Algorithm = NonNullable<SweepRequest['algorithm']>;
export type PeerName = 'sklearn' | 'rcppml' | 'rnmf';
export type Device = 'cpu' | 'cuda';

export interface SweepShape {
  readonly algorithm: Algorithm;
  readonly kMin: number;
  readonly kMax: number;
  readonly runs: number;
}

/** What every measurement of one benchmark run shares. */
export interface Bench {
  readonly seed: number;
  readonly quick: boolean;
  readonly repeats: number;
  readonly device: Device;
  readonly peers: readonly PeerName[];
  /** The folder of public data sets. */
  readonly data: string;
  /** Removed at the end. */
  readonly scratch: string;
}

export interface FitErrors {
  readonly k: number;
  readonly frobError: number;
  /** The algorithm's own loss; read only where that is KL. */
  readonly objective: number;
}

export interface Verdict {
  readonly text: string;
  /** Null where it could not be judged. */
  readonly met: boolean | null;
}

export interface Section {
  readonly name: string;
  /** For people. */
  readonly lines: readonly string[];
  /** For `--json`. */
  readonly figures: object;
  readonly verdicts: readonly Verdict[];
}
