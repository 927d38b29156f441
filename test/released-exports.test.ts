import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// Names may join this list, but none may leave it: programs import them.
const released = JSON.parse(
  readFileSync(new URL('fixtures/released-exports.json', import.meta.url), 'utf8'),
);

test.each(Object.keys(released))('@ranksweep/%s still exports its released names', async (name) => {
  const exported = await import(`@ranksweep/${name}`);
  expect(released[name].filter((key) => exported[key] === undefined)).toEqual([]);
});
