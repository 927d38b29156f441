import { InputError } from '../errors.js';
import { checkDimensions, checkMatrixBytes } from '../limits.js';
import type { LineWindow } from '../text/lines.js';
import type { Limits } from '../types.js';
import { quoted } from '../wording.js';

const LAYOUTS = ['coordinate', 'array'];
const FIELDS = ['real', 'double', 'integer', 'unsigned-integer', 'pattern'];
/** What an entry is multiplied by to give its mirror image. */
const MIRRORS = new Map<string, MtxHeader['mirror']>([
  ['general', 0],
  ['symmetric', 1],
  ['hermitian', 1],
  ['skew-symmetric', -1],
]);

export interface MtxHeader {
  readonly coordinate: boolean;
  /** Entries have no value, and count as 1. */
  readonly pattern: boolean;
  readonly mirror: 0 | 1 | -1;
  readonly rows: number;
  readonly columns: number;
  /** Lines of data that must follow. */
  readonly entries: number;
}

/** The words of the current line, which is passed. None for a comment, unless it is wanted. */
export function readWords(window: LineWindow, keepComment = false): string[] {
  const end = window.lineEnd();
  const text = window.bytes.toString('utf8', window.at, Math.min(end, window.at + 4096)).trim();
  const tooLong = end - window.at > 4096;
  window.nextLine();
  if (text.startsWith('%') && !keepComment) return [];
  const words = text.split(/\s+/).filter((word) => word !== '' && word !== '\x1a');
  return tooLong ? [...words, '…'] : words;
}

async function nextWords(window: LineWindow, keepComment: boolean): Promise<string[]> {
  while (await window.hasLine()) {
    const words = readWords(window, keepComment);
    if (words.length > 0) return words;
  }
  throw new InputError(
    'damaged-file',
    'The Matrix Market file ends before its size line. Copy it again.',
  );
}

function parseBanner(
  words: string[],
  line: number,
): Pick<MtxHeader, 'coordinate' | 'pattern' | 'mirror'> {
  const [, object, layout = '', field = '', symmetry = 'general'] = words.map((word) =>
    word.toLowerCase(),
  );
  const mirror = MIRRORS.get(symmetry);
  const coordinate = layout === 'coordinate';
  const pattern = field === 'pattern';
  const known = object === 'matrix' && LAYOUTS.includes(layout) && FIELDS.includes(field);
  if (!known || mirror === undefined || (pattern && !coordinate)) {
    throw new InputError(
      'unsupported-format',
      `Matrix Market data of the kind ${quoted(words.slice(1).join(' '))} cannot be read. Save a ` +
        'matrix of real, integer or pattern values, as in "matrix coordinate real general".',
      { line },
    );
  }
  return { coordinate, pattern, mirror };
}

/** Reads up to the size line, and refuses a size beyond the limits before memory is taken. */
export async function readMtxHeader(window: LineWindow, limits: Limits): Promise<MtxHeader> {
  const kind = parseBanner(await nextWords(window, true), window.line - 1);
  const words = await nextWords(window, false);
  const place = { line: window.line - 1 };
  const sizes = words.map((word) => (/^\d[\d.e+]*$/i.test(word) ? Number(word) : Number.NaN));
  if (sizes.length !== (kind.coordinate ? 3 : 2) || !sizes.every(Number.isInteger)) {
    const wanted = kind.coordinate ? 'rows, columns and entries' : 'rows and columns';
    throw new InputError(
      'damaged-file',
      `The size line must give the numbers of ${wanted}, but is ${quoted(words.join(' '))}.`,
      place,
    );
  }
  const [rows = 0, columns = 0, listed = 0] = sizes;
  if (rows === 0 || columns === 0) {
    throw new InputError('empty-input', `The matrix is empty: ${rows} × ${columns}.`, place);
  }
  checkDimensions(rows, columns, limits);
  checkMatrixBytes(kind.coordinate ? 8 * listed : 4 * rows * columns, limits);
  if (kind.mirror !== 0 && rows !== columns) {
    throw new InputError(
      'damaged-file',
      `A symmetric matrix must be square, not ${rows} × ${columns}. Write "general" in the first line.`,
      place,
    );
  }
  const cells = kind.mirror === 0 ? rows * columns : (rows * (rows + kind.mirror)) / 2;
  return { ...kind, rows, columns, entries: kind.coordinate ? listed : cells };
}
