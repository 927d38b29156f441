import type { DelimiterName, Limits } from '../types.js';
import { DELIMITERS } from './cursor.js';
import type { LineWindow } from './lines.js';
import { isNumber } from './numbers.js';
import { commonest, filledWidth, sampleRecords } from './sample.js';

const SAMPLED_CELLS = 2000;
const SAMPLED_BYTES = 1 << 20;

interface Fit {
  readonly name: DelimiterName;
  /** The share of lines that it splits. */
  readonly split: number;
  /** The share of lines that it splits into the usual number of cells. */
  readonly regular: number;
  /** Numbers in a line that it splits, on average over all lines. */
  readonly numbers: number;
}

function measureFits(window: LineWindow, limits: Limits): Fit[] {
  const names = Object.keys(DELIMITERS) as DelimiterName[];
  const start = window.bytes.subarray(window.at, window.at + SAMPLED_BYTES);
  return names
    .filter((name) => start.includes(DELIMITERS[name]))
    .map((name) => {
      const { records, fault } = sampleRecords(window, name, SAMPLED_CELLS, limits);
      if (fault?.code === 'limit-exceeded') throw fault;
      const lines = records.filter(({ commented }) => !commented);
      const split = lines.filter((record) => filledWidth(record) > 1);
      const width = commonest(split.map(({ cells }) => cells.length));
      const share = (count: number): number => count / Math.max(1, lines.length);
      return {
        name,
        split: share(split.length),
        regular: share(split.filter(({ cells }) => cells.length === width).length),
        numbers: share(split.reduce((sum, { cells }) => sum + cells.filter(isNumber).length, 0)),
      };
    })
    .filter(({ split }) => split > 0);
}

function best(fits: readonly Fit[], score: (fit: Fit) => number): Fit | undefined {
  return fits.toSorted((a, b) => score(b) - score(a))[0];
}

/** Names hold commas and spaces far more often than tabs, so tabs and then marks come first. */
function byRegularity(fits: readonly Fit[]): DelimiterName {
  const usable = fits.filter(({ split }) => split >= 0.5);
  const marks = usable.filter(({ name }) => name !== 'space');
  const tab = usable.find(({ name }) => name === 'tab');
  return (tab ?? best(marks, ({ regular }) => regular) ?? usable[0] ?? fits[0])?.name ?? 'tab';
}

/** The delimiter that lays the most numbers bare. */
export function detectMatrixDelimiter(window: LineWindow, limits: Limits): DelimiterName {
  const fits = measureFits(window, limits);
  const numeric = fits.filter(({ numbers }) => numbers > 0);
  if (numeric.some(({ name, split }) => name === 'tab' && split >= 0.5)) return 'tab';
  const winner = best(numeric, ({ numbers }) => numbers);
  if (winner?.name !== 'space') return winner?.name ?? byRegularity(fits);
  // Names such as "Day 1 rep 2" hold numbers too.
  return (numeric.find(({ regular }) => regular === 1) ?? winner).name;
}

export function detectTableDelimiter(window: LineWindow, limits: Limits): DelimiterName {
  const fits = measureFits(window, limits);
  return byRegularity(fits.filter(({ name, regular }) => name !== 'space' || regular >= 0.5));
}
