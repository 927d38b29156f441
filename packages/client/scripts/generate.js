// Generates the client's types from openapi.yaml. With --check, fails if they are out of date.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import openapiTypescript, { astToString } from 'openapi-typescript';

const SPECIFICATION = new URL('../../../openapi.yaml', import.meta.url);
const TARGET = new URL('../src/generated/schema.ts', import.meta.url);
const COMMAND = 'node packages/client/scripts/generate.js';

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });
const types = astToString(await openapiTypescript(SPECIFICATION, { defaultNonNullable: false }));
const source = `// Generated from openapi.yaml by \`${COMMAND}\`. Do not edit.\n\n${types}`;

if (!values.check) {
  await mkdir(new URL('.', TARGET), { recursive: true });
  await writeFile(TARGET, source);
} else if (source !== (await readFile(TARGET, 'utf8').catch(() => ''))) {
  console.error(`The client's types differ from openapi.yaml. Run: ${COMMAND}`);
  process.exitCode = 1;
}
