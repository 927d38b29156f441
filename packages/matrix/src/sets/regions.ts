import { isBedPreamble } from '../annotations/bed.js';
import type { Region } from '../annotations/regions.js';
import { InputError } from '../errors.js';
import { isNumber } from '../text/numbers.js';
import type { InputWarning, TextOptions } from '../types.js';
import { quoted } from '../wording.js';
import { visitRecords } from './records.js';

/** R writes 100000 as 1e+05. */
const POSITION = /^\d+(?:(?:\.\d+)?e\+?\d+)?$/i;

/** The first three columns of a BED file, with or without a header. */
export async function readRegions(
  path: string,
  options: Pick<TextOptions, 'limits'>,
  warnings: InputWarning[],
): Promise<Region[]> {
  const regions: Region[] = [];
  let mayBeHeader = true;
  const delimiterOf = (start: string): 'tab' | 'comma' | 'space' =>
    start.includes('\t') ? 'tab' : /^[^\s,]+,\d+,\d/m.test(start) ? 'comma' : 'space';
  await visitRecords(path, options, warnings, delimiterOf, ({ cells, line, commented }) => {
    const [chrom = '', first = '', last = ''] = cells;
    if (commented || (!POSITION.test(first) && isBedPreamble(cells))) return;
    const isHeader = mayBeHeader && cells.length >= 3 && !isNumber(first) && !isNumber(last);
    mayBeHeader = false;
    if (isHeader) return;
    const [start, end] = [first, last].map((text) =>
      POSITION.test(text) ? Number(text) : Number.NaN,
    ) as [number, number];
    if (chrom === '' || !Number.isSafeInteger(start) || !Number.isSafeInteger(end) || start > end) {
      throw new InputError(
        'not-a-number',
        `${quoted(cells.slice(0, 3).join(' '))} is no region. BED has a chromosome, a start from 0, and an end that is not below it.`,
        { line },
      );
    }
    regions.push({ chrom, start, end });
  });
  if (regions.length === 0) throw new InputError('empty-input', 'The file holds no region.');
  return regions;
}
