import { isZip } from '../archive/members.js';
import { InputError } from '../errors.js';
import { resolveLimits } from '../limits.js';
import { withSource } from '../read/source.js';
import { refuseForeignFormat } from '../read/unsupported.js';
import { CellCursor, forEachRecord, type TextRecord } from '../text/cursor.js';
import { startAsText } from '../text/encoding.js';
import { openText, readBoundedRecord } from '../text/sample.js';
import type { DelimiterName, InputWarning, TextOptions } from '../types.js';

/**
 * Visits the lines of a text file whose lines may differ in width. `delimiterOf` gets the text of
 * its first lines that are no comments.
 */
export function visitRecords(
  path: string,
  options: Pick<TextOptions, 'limits'>,
  warnings: InputWarning[],
  delimiterOf: (start: string) => DelimiterName,
  visit: (record: TextRecord) => void,
): Promise<DelimiterName> {
  const limits = resolveLimits(options.limits);
  return withSource(path, limits, async (source) => {
    const start = startAsText(source.head);
    if (isZip(start))
      throw new InputError(
        'unsupported-format',
        'The file is a workbook or a zip archive. Send its table as text.',
      );
    refuseForeignFormat(start);
    const window = await openText(source, {});
    const delimiter = delimiterOf(
      window.bytes.toString('latin1', 0, 2 ** 16).replace(/^#.*/gm, ''),
    );
    const cursor = new CellCursor(window, delimiter, warnings);
    await forEachRecord(window, () => {
      if (!cursor.skipEmptyLine()) visit(readBoundedRecord(cursor, limits));
    });
    return delimiter;
  });
}
