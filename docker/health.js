// The containers' health check: node docker/health.js api|worker API_URL
// A worker has no port, so it is healthy while the API lists a heartbeat from this container.
import { hostname } from 'node:os';

const [role, api] = process.argv.slice(2);
const token = process.env.RANKSWEEP_TOKEN;
try {
  const answer = await fetch(`${api}${role === 'worker' ? '/v1/workers' : '/healthz'}`, {
    headers: token ? { authorization: `Bearer ${token}` } : {},
  });
  if (!answer.ok) throw new Error(`the API answered ${answer.status}`);
  const { items = [] } = /** @type {{ items?: { host: string }[] }} */ (await answer.json());
  if (role === 'worker' && !items.some(({ host }) => host === hostname())) {
    throw new Error(`the API has no heartbeat from ${hostname()}`);
  }
} catch (error) {
  const { cause, message } = /** @type {Error} */ (error);
  console.error(`Unhealthy: ${(cause instanceof Error && cause.message) || message}`);
  process.exitCode = 1;
}
