import { expect, it } from 'vitest';
import { parseRanks } from '../src/run/arguments.js';
import { golub, ranksweep } from './support.js';

it.each([
  ['2..8', { kMin: 2, kMax: 8 }],
  ['2-8', { kMin: 2, kMax: 8 }],
  ['3:3', { kMin: 3, kMax: 3 }],
  ['4', { ranks: [4] }],
  ['2, 4,8', { ranks: [2, 4, 8] }],
])('reads the ranks %s', (text, ranks) => {
  expect(parseRanks(text)).toEqual(ranks);
});

it.each(['', '0..3', '8..2', '2..', '2.5', '2,,3', '-1', 'two'])(
  'refuses the ranks "%s"',
  (text) => {
    expect(() => parseRanks(text)).toThrow(/such as 2\.\.8/);
  },
);

it.each([
  [[golub('matrix')], /required option '--k/],
  [[golub('matrix'), '--k', '2', '--runs', '1.5'], /--runs.*whole number/],
  [[golub('matrix'), '--k', '2', '--param', 'l1H=much'], /--param.*a number, true or false/],
  [[golub('matrix'), '--k', '2', '--server', 'localhost:1'], /--server.*a URL/],
  [[golub('matrix'), '--k', '2', '--out', golub('samples')], /Cannot write to .*--out/],
  [[golub('matrix'), '--k', '2', '--samples', 'none.tsv'], /none\.tsv: there is no such file/],
  [['tmp', '--k', '2'], /tmp: it is a folder/],
])('refuses run %j before any work', async (args, message) => {
  const { code, stdout, stderr } = await ranksweep(['run', ...args]).ended;
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(message);
});
