// Writes openapi.yaml at the repository's root. With --check, fails if that is out of date.
import { readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { openStore } from '@ranksweep/store';
import { pino } from 'pino';
import { buildApp } from './app.js';
import type { Services } from './context.js';

const TARGET = new URL('../../../openapi.yaml', import.meta.url);

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });

// The document's route uses none of the services.
const app = buildApp({
  ...({ store: openStore('unused') } as Services),
  logger: pino({ level: 'error' }),
});
const { statusCode, body } = await app.inject('/openapi.yaml');
await app.close();
if (statusCode !== 200) throw new Error(body);

if (!values.check) {
  await writeFile(TARGET, body);
} else if (body !== (await readFile(TARGET, 'utf8').catch(() => ''))) {
  console.error('openapi.yaml differs from the routes. Run: node apps/api/dist/write-openapi.js');
  process.exitCode = 1;
}
