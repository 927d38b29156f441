import { archiveReader } from '../archive/read.js';
import { checkMatrix } from '../check/matrix.js';
import { fitsFloat32, outOfRange, ValueTally } from '../check/tally.js';
import { InputError } from '../errors.js';
import { gctReader } from '../formats/gct.js';
import { geoReader } from '../formats/geo.js';
import { arrowReader, hdf5Reader, parquetReader } from '../isolated/readers.js';
import { jsonReader, rawFromJson } from '../json/read.js';
import { resolveLimits } from '../limits.js';
import { mtxReader } from '../mtx/read.js';
import { npyReader } from '../npy/read.js';
import { forEachEntry } from '../rows.js';
import { startAsText } from '../text/encoding.js';
import { textReader } from '../text/read.js';
import type { LoadedMatrix, MatrixJson, ReadOptions } from '../types.js';
import { listed } from '../wording.js';
import { checkOptions } from './options.js';
import type { MatrixReader, RawMatrix, ReadContext } from './reader.js';
import { withSource } from './source.js';
import { refuseForeignFormat } from './unsupported.js';

/** Text has no signature, so it is what remains when none of these recognises a file. */
const READERS: readonly MatrixReader[] = [
  ...[npyReader, hdf5Reader, arrowReader, parquetReader],
  archiveReader((path, context) => readFile(path, context, true)),
  ...[mtxReader, gctReader, geoReader, jsonReader],
];
const ALWAYS_HEEDED = ['transpose', 'storage', 'limits'];

function warnOfIgnored(
  { format, options: heeded }: MatrixReader,
  { options, warnings }: ReadContext,
  isMember: boolean,
): void {
  const taken: string[] = [...heeded, ...ALWAYS_HEEDED, ...(isMember ? ['member'] : [])];
  const ignored = Object.entries(options).filter(
    ([name, value]) => value !== undefined && !taken.includes(name),
  );
  if (ignored.length === 0) return;
  const message = `The format ${format} has no use for the options ${listed(ignored.map(([name]) => name))}.`;
  warnings.push({ code: 'options-ignored', message });
}

function readFile(
  path: string,
  context: ReadContext,
  isMember = false,
): Promise<RawMatrix & Pick<LoadedMatrix, 'format'>> {
  return withSource(path, context.limits, async (source) => {
    const start = startAsText(source.head);
    const known = READERS.find((reader) => reader.recognises(start));
    if (!known) refuseForeignFormat(start);
    const reader = known ?? textReader;
    if (isMember && reader.options.includes('member')) {
      throw new InputError(
        'unsupported-format',
        'The archive holds another archive or a workbook. Unpack it, and send that.',
      );
    }
    warnOfIgnored(reader, context, isMember);
    return { format: reader.format, ...(await reader.read(source, context)) };
  });
}

function createContext(options: ReadOptions): ReadContext {
  checkOptions(options);
  return { options, limits: resolveLimits(options.limits), tally: new ValueTally(), warnings: [] };
}

/** Reads a file in any supported format, which is told from its content. */
export async function readMatrix(path: string, options: ReadOptions = {}): Promise<LoadedMatrix> {
  const context = createContext(options);
  const raw = await readFile(path, context);
  return checkMatrix(raw, raw.format, context);
}

export function matrixFromJson(json: MatrixJson, options: ReadOptions = {}): LoadedMatrix {
  const context = createContext(options);
  return checkMatrix(rawFromJson(json, context), 'json', context);
}

/** Checks a matrix that was computed, as an upload is checked. */
export function matrixFromValues(raw: RawMatrix, options: ReadOptions = {}): LoadedMatrix {
  const context = createContext(options);
  forEachEntry(raw.matrix, (row, column, value) => {
    if (!fitsFloat32(value)) throw outOfRange(`The value in row ${row + 1}, column ${column + 1}`);
    context.tally.add(value);
  });
  return checkMatrix(raw, 'computed', context);
}
