import { InputError } from '../errors.js';
import type { ByteSource } from '../read/source.js';
import { decodeText, utf8Chunks } from '../text/encoding.js';
import type { InputWarning } from '../types.js';

/** JSON is parsed whole, at many times its size in memory. */
const MAX_JSON_BYTES = 64 * 2 ** 20;

export function looksLikeJson(start: string): boolean {
  return /^\s*(?:\{\s*"|\[\s*[[{])/.test(start);
}

export async function parseJson(source: ByteSource, warnings: InputWarning[]): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of utf8Chunks(source)) {
    size += chunk.length;
    if (size > MAX_JSON_BYTES) {
      throw new InputError(
        'limit-exceeded',
        `A JSON file may have ${MAX_JSON_BYTES} bytes at most. Save the table as CSV or TSV.`,
      );
    }
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  try {
    return JSON.parse(decodeText(bytes, 0, bytes.length, warnings));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new InputError('damaged-file', `The file is not valid JSON: ${error.message}.`);
  }
}
