import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSettings } from '@ranksweep/contract';
import { destination, pino } from 'pino';
import { startService } from '../service.js';

/** Lends `work` a service on a free loopback port, with a store that is removed afterwards. */
export async function withPrivateService(
  work: (url: string, token: string) => Promise<void>,
): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'ranksweep-run-'));
  const removeStore = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  // Also where a second Ctrl-C ends the process at once.
  process.once('exit', removeStore);
  // Other users of the machine can reach loopback too.
  const token = randomUUID();
  const settings = readSettings({
    LOG_LEVEL: 'error',
    ...process.env,
    HOST: '127.0.0.1',
    PORT: '0',
    RANKSWEEP_DATA: folder,
    // On a shared queue, other workers would take jobs whose files only this process has.
    REDIS_URL: undefined,
    RANKSWEEP_POSTGRES_URL: undefined,
    RANKSWEEP_TOKEN: token,
  });
  const logger = pino({ level: settings.logLevel }, destination(process.stderr.fd));
  const service = await startService(['api', 'worker'], settings, logger);
  try {
    await work(service.url as string, token);
  } finally {
    await service.close();
  }
}
