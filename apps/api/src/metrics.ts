import type { SweepQueue } from '@ranksweep/queue';
import type { Store } from '@ranksweep/store';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

/** No label names a project, since any token may read these. */
export class Metrics {
  readonly #registry = new Registry();
  #hasProcessMetrics = false;

  readonly requests = new Histogram({
    ...this.#named('http_request_seconds', 'The time to answer a request.'),
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
  });
  readonly accepted = new Counter({
    ...this.#named('sweeps_accepted_total', 'Sweeps that this process accepted.'),
    labelNames: ['algorithm'],
  });
  readonly webhooks = new Counter({
    ...this.#named('webhook_attempts_total', 'Webhooks that this process sent.'),
    labelNames: ['result'],
  });
  readonly #unfinished = new Gauge(
    this.#named('sweeps_unfinished', 'Queued or running, in all projects.'),
  );
  readonly #workers = new Gauge({
    ...this.#named('workers', 'Live workers.'),
    labelNames: ['device', 'state'],
  });
  readonly #up = new Gauge({
    ...this.#named('up', '1 where the part answers.'),
    labelNames: ['part'],
  });

  /** In Prometheus' text format. */
  async read(store: Store, queue: SweepQueue): Promise<string> {
    // They keep timers, which a service that nobody watches can do without.
    if (!this.#hasProcessMetrics) collectDefaultMetrics({ register: this.#registry });
    this.#hasProcessMetrics = true;
    const lists = await store
      .ofEveryProject()
      .then((projects) => Promise.all(projects.map(({ sweeps }) => sweeps.listMarkedUnfinished())))
      .catch(() => undefined);
    if (lists) this.#unfinished.set(lists.flat().length);
    this.#up.set({ part: 'store' }, Number(lists !== undefined));
    this.#up.set({ part: 'queue' }, Number(await queue.ping()));
    for (const device of ['cpu', 'cuda']) {
      const workers = queue.workers().filter((worker) => worker.device === device);
      const busy = workers.filter(({ sweepId }) => sweepId !== null).length;
      this.#workers.set({ device, state: 'busy' }, busy);
      this.#workers.set({ device, state: 'idle' }, workers.length - busy);
    }
    return this.#registry.metrics();
  }

  #named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `ranksweep_${name}`, help, registers: [this.#registry] };
  }
}
