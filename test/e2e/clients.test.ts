import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { golub, scratchFolder } from '../../apps/cli/test/support.js';
import { useService } from '../support.js';
import { has, hasPython, PYTHON } from '../tools.js';

const RANKSWEEP_TOKEN = 't'.repeat(24);
const service = useService({ RANKSWEEP_TOKEN });
const cwd = fileURLToPath(new URL('../..', import.meta.url));
const run = (command, args, env) =>
  promisify(execFile)(command, args, {
    cwd,
    maxBuffer: 2 ** 26,
    env: { PATH: process.env.PATH, RANKSWEEP_URL: service.url, RANKSWEEP_TOKEN, ...env },
  });

async function expectMainJob(command, script, env = {}) {
  const { stdout } = await run(command, [script, golub('matrix')], env);
  const [header, ...rows] = stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t').slice(1));
  const sweep = await service.sweep(await service.upload(readFileSync(golub('matrix'))), {
    kMax: 4,
    runs: 10,
    seed: 1,
  });
  const h = await service.get(`${sweep}/ranks/opt/h-matrix`);
  expect([header, rows.map((row) => row.map(Number))]).toEqual([h.columnNames, h.values]);
}

it.skipIf(!has('jq', '--version'))('the curl example', () =>
  expectMainJob('bash', 'examples/clients/sweep.sh'),
);
it.skipIf(!hasPython || !has(PYTHON, '-c', 'import requests'))('the Python example', () =>
  expectMainJob(PYTHON, 'examples/clients/sweep.py'),
);
it.skipIf(!has('Rscript', '-e', 'library(httr)'))('the R example', () =>
  expectMainJob('Rscript', 'examples/clients/sweep.R'),
);

it.skipIf(!hasPython || !has('java', '-version'))(
  'a Python client made by openapi-generator',
  async () => {
    const folder = scratchFolder();
    const jar = 'node_modules/@openapitools/openapi-generator-cli/bin/openapi-generator.jar';
    await run('java', [
      '-jar',
      jar,
      'generate',
      '-i',
      'openapi.yaml',
      '-g',
      'python',
      '-o',
      folder,
    ]);
    await expectMainJob(PYTHON, 'test/e2e/generated-client.py', { PYTHONPATH: folder });
  },
);
