import readWorkbook from 'read-excel-file/node';
import { InputError } from '../errors.js';
import type { ReadContext } from '../read/reader.js';
import { listed, quoted } from '../wording.js';

export interface SheetText {
  readonly name: string;
  readonly lines: string[];
  /** The other sheets that hold anything. */
  readonly others: string[];
  /** Number cells have set the decimal mark. */
  readonly hasFractions: boolean;
}

function textOf(cell: unknown): string {
  if (cell === null) return '';
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '');
  const text = String(cell);
  return /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""').replace(/[\r\n]+/g, ' ')}"` : text;
}

export async function readSheet(path: string, { options }: ReadContext): Promise<SheetText> {
  const all = await readWorkbook(path);
  const filled = all.filter(({ data }) => data.some((row) => row.some((cell) => cell !== null)));
  const wanted = options.sheet;
  const found =
    wanted === undefined
      ? filled[0]
      : (all.find(({ sheet }) => sheet === wanted) ?? all[Number(wanted) - 1]);
  if (!found && wanted !== undefined) {
    throw new InputError(
      'invalid-option',
      `The workbook has no sheet ${quoted(wanted)}. Its sheets are ${listed(all.map(({ sheet }) => sheet))}.`,
    );
  }
  if (!found) throw new InputError('empty-input', 'Every sheet of the workbook is empty.');
  return {
    name: found.sheet,
    lines: found.data.map((row) => `${row.map(textOf).join('\t')}\n`),
    others: filled.filter((other) => other !== found).map(({ sheet }) => sheet),
    hasFractions: found.data.some((row) =>
      row.some((cell) => typeof cell === 'number' && !Number.isInteger(cell)),
    ),
  };
}
