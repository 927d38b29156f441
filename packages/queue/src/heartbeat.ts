import type { Logger } from 'pino';
import type { Heartbeat, Notices } from './notices.js';
import type { WorkerDescription } from './types.js';

const INTERVAL_MILLISECONDS = 2000;
const MIN_GAP_MILLISECONDS = 150;

/** Announces one worker at intervals, and sooner when what it does has changed. */
export class HeartbeatSender {
  private readonly startedAt = new Date().toISOString();
  private sweepId: string | null = null;
  private batch: Heartbeat['batch'] = null;
  private changed = false;
  private stopped = false;
  private sending: Promise<void> | undefined;
  private sentAt = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly worker: WorkerDescription,
    private readonly notices: Notices,
    private readonly logger: Logger,
  ) {}

  async start(): Promise<void> {
    await this.send();
  }

  update(sweepId: string | null, batch: Heartbeat['batch']): void {
    this.sweepId = sweepId;
    this.batch = batch;
    this.changed = true;
    this.schedule();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    await this.sending;
    await this.notices.sendFarewell(this.worker.id);
  }

  /** One heartbeat is under way at a time, so they arrive in order and never pile up. */
  private schedule(): void {
    if (this.stopped || this.sending) return;
    const gap = this.changed ? MIN_GAP_MILLISECONDS : INTERVAL_MILLISECONDS;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), Math.max(0, this.sentAt + gap - performance.now()));
  }

  private send(): Promise<void> {
    const { sweepId, startedAt, batch } = this;
    const worker = { ...this.worker, sweepId, startedAt, lastSeenAt: new Date().toISOString() };
    this.changed = false;
    this.sentAt = performance.now();
    this.sending = this.notices
      .sendHeartbeat({ worker, batch })
      .catch((err: unknown) => this.logger.debug({ err }, 'A heartbeat was not sent'))
      .finally(() => {
        this.sending = undefined;
        this.schedule();
      });
    return this.sending;
  }
}
