// Each fixture is a store as a release wrote it, with what that release answered. Never edit one.
import { readdirSync, readFileSync } from 'node:fs';
import { FORMAT_VERSION } from '@ranksweep/store';
import { describe, expect, it } from 'vitest';
import { useService } from '../support.js';

const FIXTURES = new URL('../fixtures/', import.meta.url);
const formats = readdirSync(FIXTURES).filter((name) => name.startsWith('format-'));

it('has a fixture of the present format', () => {
  expect(formats).toContain(`format-${FORMAT_VERSION}`);
});

describe.each(formats)('a store of %s', (format) => {
  const service = useService({}, new URL(`${format}/store`, FIXTURES));
  const answers = JSON.parse(readFileSync(new URL(`${format}/answers.json`, FIXTURES), 'utf8'));

  it.each(answers)('still answers %s', async (path, answer) => {
    expect(await service.get(path)).toMatchObject(answer);
  });
});
