import { once } from 'node:events';
import { readSettings } from '@ranksweep/contract';
import { pino } from 'pino';
import { messageOf } from './errors.js';
import { type Role, startService } from './service.js';

/** Runs the roles until `stop` fires. */
export async function serve(roles: readonly Role[], stop: AbortSignal): Promise<void> {
  const settings = readSettings(process.env);
  if (roles.length === 1 && !settings.redisUrl && !settings.postgresUrl) {
    throw new Error(
      `\`ranksweep ${roles[0]}\` needs a queue that the API and the workers share. Set REDIS_URL ` +
        'or RANKSWEEP_POSTGRES_URL, or use `ranksweep serve` to run both with a private queue.',
    );
  }
  const logger = pino({ level: settings.logLevel });
  const service = await startService(roles, settings, logger);
  logger.info(
    { url: service.url, roles, data: settings.data },
    service.url ? `Ranksweep is ready at ${service.url}` : 'Ranksweep is ready',
  );
  if (!stop.aborted) await once(stop, 'abort');
  logger.info({ reason: messageOf(stop.reason) }, 'Shutting down');
  await service.close();
}
