import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { InputError } from '../errors.js';
import type { ByteSource } from '../read/source.js';
import type { InputWarning } from '../types.js';
import { quoted } from '../wording.js';

const SNIFFED_BYTES = 4096;
const UTF8_MARK = '\xef\xbb\xbf';

/** Without a mark, UTF-16 shows as a zero in every other byte of its digits and separators. */
function utf16Order(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(head.length, SNIFFED_BYTES) >> 1;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const unit = head.readUInt16LE(2 * pair);
    if (unit === 0) return undefined;
    if (unit < 0x80) little++;
    if ((unit & 0x80ff) === 0) big++;
  }
  if (little * 2 > pairs) return 'utf-16le';
  return big * 2 > pairs ? 'utf-16be' : undefined;
}

/** The first bytes without a byte-order mark: decoded if UTF-16, else one character a byte. */
export function startAsText(head: Buffer): string {
  const start = head.subarray(0, SNIFFED_BYTES);
  // A tar file is mostly zeros, and its names are plain bytes.
  const order = start.includes('ustar') ? undefined : utf16Order(start);
  if (order) return new TextDecoder(order).decode(start);
  const text = start.toString('latin1');
  return text.startsWith(UTF8_MARK) ? text.slice(UTF8_MARK.length) : text;
}

function createDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      'invalid-option',
      `The encoding ${quoted(encoding)} is unknown. Use a label such as utf-8 or windows-1252.`,
    );
  }
}

function recode(decoder: TextDecoder, chunk?: Buffer): Buffer {
  try {
    return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
  } catch {
    throw new InputError(
      'bad-encoding',
      `The file is not valid ${decoder.encoding}. Set encoding to the right one, or save it as UTF-8.`,
    );
  }
}

/**
 * The file as UTF-8 without a mark. Where no encoding is given or marked, the bytes pass as they
 * are, and `decodeText` settles between UTF-8 and Windows-1252 when a name needs it.
 */
export async function* utf8Chunks(source: ByteSource, given?: string): AsyncGenerator<Buffer> {
  const encoding = given ?? utf16Order(source.head);
  const decoder = encoding === undefined ? undefined : createDecoder(encoding);
  if (!decoder || decoder.encoding === 'utf-8') {
    if (source.head.subarray(0, SNIFFED_BYTES).includes(0)) throw notText();
  } else if (source.head.toString('latin1', 0, 4) === '\xff\xfe\0\0') {
    throw notText();
  }
  let skip =
    source.head.toString('latin1', 0, UTF8_MARK.length) === UTF8_MARK ? UTF8_MARK.length : 0;
  for await (const chunk of source.chunks) {
    yield decoder ? recode(decoder, chunk.subarray(skip)) : chunk.subarray(skip);
    skip = 0;
  }
  if (decoder) yield recode(decoder);
}

function notText(): InputError {
  return new InputError(
    'unsupported-format',
    'The file is binary, or text in an unknown encoding such as UTF-32. ' +
      'Send delimited text in UTF-8, or another format of docs/inputs.md.',
  );
}

const WINDOWS_1252 = new TextDecoder('windows-1252');

/** Decodes UTF-8, or else Windows-1252 with one warning. */
export function decodeText(
  bytes: Buffer,
  start: number,
  end: number,
  warnings: InputWarning[],
): string {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes('\ufffd') || isUtf8(bytes.subarray(start, end))) return text;
  // Some Node versions decode as Latin-1, losing € and ’, unless they are told to stream.
  const legacy = WINDOWS_1252.decode(bytes.subarray(start, end), { stream: true });
  if (!warnings.some(({ code }) => code === 'encoding-guessed')) {
    warnings.push({
      code: 'encoding-guessed',
      message:
        `The file is not UTF-8, and was read as Windows-1252, which gives ${quoted(legacy)}. ` +
        'Set encoding if that is wrong.',
    });
  }
  return legacy;
}
