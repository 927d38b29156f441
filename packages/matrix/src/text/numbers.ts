import { type FilePlace, InputError } from '../errors.js';
import type { DelimiterName, InputWarning, TextOptions } from '../types.js';
import { quoted } from '../wording.js';

type Mark = NonNullable<TextOptions['decimal']>;

const MISSING = /^(?:|na|[+-]?nan|#?n\/a|<na>|null|none|#nv)$/i;
const INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;
const MAX_NUMBER_LENGTH = 400;

function numberPattern(mark: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}([${group}'’ \u00a0\u202f])\\d{3}(?:\\1\\d{3})*`;
  const digits = `(?:\\d+|${grouped})(?:[${mark}]\\d*)?|[${mark}]\\d+`;
  return new RegExp(`^[-+−]?(?:${digits})(?:[eE][-+−]?\\d+)?$`);
}

const PATTERNS = { point: numberPattern('.', ','), comma: numberPattern(',', '.') };

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** Whether a cell is a number with either decimal mark. */
export function isNumber(cell: string): boolean {
  if (cell.length > MAX_NUMBER_LENGTH) return false;
  return PATTERNS.point.test(cell) || PATTERNS.comma.test(cell) || INFINITE.test(cell);
}

export function isInteger(cell: string): boolean {
  return /^\d+$/.test(cell);
}

/** The cell's value and whether it groups thousands; undefined if it is no number. */
export function parseNumber(
  cell: string,
  mark: Mark,
): { value: number; grouped: boolean } | undefined {
  if (INFINITE.test(cell)) return { value: Number.POSITIVE_INFINITY, grouped: false };
  const match = cell.length > MAX_NUMBER_LENGTH ? null : PATTERNS[mark].exec(cell);
  if (!match) return undefined;
  const group = match[1];
  const digits = group === undefined ? cell : cell.replaceAll(group, '');
  const value = Number(digits.replace(',', '.').replaceAll('−', '-'));
  return { value: value + 0, grouped: group !== undefined };
}

export interface PlacedCell extends FilePlace {
  readonly text: string;
}

/**
 * Tells the decimal mark from cells; undefined if none has a mark. A cell such as 1,234 fits both.
 * Where all are like that, the delimiter's usual mark is taken, and the other one is refused.
 */
export function detectDecimal(
  cells: Iterable<PlacedCell>,
  delimiter: DelimiterName,
  warnings: InputWarning[],
): Mark | undefined {
  const votes = { point: 0, comma: 0 };
  const usual = delimiter === 'semicolon' ? 'comma' : 'point';
  let withUsualMark: PlacedCell | undefined;
  let withOtherMark: PlacedCell | undefined;
  let wholeNumbers = false;
  for (const cell of cells) {
    const { text } = cell;
    if (!/[.,]/.test(text)) {
      wholeNumbers ||= /^[1-9]\d{0,2}$/.test(text);
      continue;
    }
    const point = PATTERNS.point.test(text);
    const comma = PATTERNS.comma.test(text);
    if (point !== comma) votes[point ? 'point' : 'comma']++;
    else if (point && text.includes(usual === 'point' ? '.' : ',')) withUsualMark ??= cell;
    else if (point) withOtherMark ??= cell;
  }
  if (votes.point + votes.comma > 0) return votes.comma > votes.point ? 'comma' : 'point';
  if (withOtherMark) {
    throw new InputError(
      'ambiguous-input',
      `In ${quoted(withOtherMark.text)} the mark may start the decimals or group thousands. ` +
        'Set decimal to point or comma.',
      withOtherMark,
    );
  }
  if (withUsualMark && wholeNumbers) {
    warnings.push({
      code: 'decimal-guessed',
      message:
        `The ${usual} in ${quoted(withUsualMark.text)} was read as the decimal mark. ` +
        `If it groups thousands, set decimal=${usual === 'point' ? 'comma' : 'point'}.`,
    });
  }
  return withUsualMark && usual;
}
