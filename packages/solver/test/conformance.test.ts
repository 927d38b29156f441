import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { instructionSets } from '../src/index.js';
import { buildFolder } from '../src/paths.js';

test('each kernel and algorithm agrees with the plain loops on every instruction set', () => {
  const { status, stdout } = spawnSync(join(buildFolder, 'test-cpu'), { encoding: 'utf8' });
  expect(stdout).toMatch(/^[1-9]\d* passed, 0 failed$/m);
  for (const name of instructionSets()) expect(stdout).toContain(`instruction set: ${name}\n`);
  expect(status).toBe(0);
}, 600_000);
