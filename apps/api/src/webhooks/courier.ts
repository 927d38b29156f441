import { setTimeout as sleep } from 'node:timers/promises';
import { hasErrorCode, type Settings } from '@ranksweep/contract';
import type { Store } from '@ranksweep/store';
import type { FastifyBaseLogger } from 'fastify';
import type { Metrics } from '../metrics.js';
import { describeEnded } from '../sweeps/status.js';
import { isAllowedUrl } from './hosts.js';
import { PATIENCE_MS, sendWebhook } from './send.js';

const ROUND_MS = 1000;
const MOST_AT_ONCE = 32;
/** Seconds before the second attempt, the third, and so on. */
const GAPS = [1, 5, 30, 120, 600, 1800, 3600, 10_800, 21_600, 43_200];

interface Round {
  readonly webhooks: NonNullable<Settings['webhooks']>;
  readonly metrics: Metrics;
  readonly logger: FastifyBaseLogger;
  readonly stop: AbortSignal;
}

async function deliverIfDue(
  store: Store,
  id: string,
  { webhooks, metrics, logger, stop }: Round,
): Promise<void> {
  const { sweeps, deliveries, logs, project } = store;
  const last = await deliveries.lastAttempt(id);
  if (last && last.nextAt > Date.now()) return;
  const sweep = await sweeps.get(id);
  const outcome = await sweeps.readOutcome(sweep);
  const number = (last?.number ?? 0) + 1;
  if (!outcome || !(await deliveries.begin(id, { number, nextAt: Date.now() + 2 * PATIENCE_MS })))
    return;

  const { webhookUrl = '' } = sweep;
  const event = {
    type: `sweep.${outcome.status}`,
    timestamp: outcome.finishedAt,
    project,
    data: describeEnded(sweep, outcome),
  };
  const fault = isAllowedUrl(webhookUrl, webhooks.hosts)
    ? await sendWebhook(webhookUrl, webhooks.secret, id, JSON.stringify(event), stop)
    : 'its host is no longer listed';
  const gap = fault === undefined ? undefined : GAPS[number - 1];
  if (gap === undefined) await deliveries.settle(id);
  else await deliveries.postpone(id, { number, nextAt: Date.now() + 1000 * gap });

  const [level, result] = fault ? (['warn', 'failed'] as const) : (['info', 'delivered'] as const);
  const next = gap === undefined ? 'It is given up.' : `The next comes in ${gap} s.`;
  const message = fault
    ? `Attempt ${number} at the webhook failed: ${fault}. ${next}`
    : 'The webhook was delivered.';
  metrics.webhooks.inc({ result });
  logger[level]({ sweepId: id, reqId: sweep.requestId }, message);
  await logs.add(id, { level, event: `webhook-${result}`, message });
}

/** Sends the webhooks that the store shows as owed, until `stop`. Any number of processes may. */
export async function keepDelivering(root: Store, round: Round): Promise<void> {
  const { logger, stop } = round;
  const inHand = new Map<string, Promise<unknown>>();
  const report = (err: unknown): void => {
    if (!hasErrorCode(err, 'sweep_not_found')) logger.warn({ err }, 'Could not deliver webhooks');
  };
  async function beginDue(): Promise<void> {
    for (const store of await root.ofEveryProject()) {
      const owed = await store.deliveries.listOwed();
      const unfinished = new Set(owed.length > 0 ? await store.sweeps.listMarkedUnfinished() : []);
      for (const id of owed.filter((each) => !unfinished.has(each) && !inHand.has(each))) {
        if (inHand.size >= MOST_AT_ONCE) await Promise.race(inHand.values());
        if (stop.aborted) return;
        inHand.set(
          id,
          deliverIfDue(store, id, round)
            .catch(report)
            .finally(() => inHand.delete(id)),
        );
      }
    }
  }
  while (!stop.aborted) {
    await beginDue().catch(report);
    await sleep(ROUND_MS, undefined, { signal: stop }).catch(() => undefined);
  }
  await Promise.all(inHand.values());
}
