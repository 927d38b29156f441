import type { Member } from '../archive/members.js';
import { InputError } from '../errors.js';
import { runIsolated } from '../isolated/run.js';
import type { ReadContext } from '../read/reader.js';
import type { Scratch } from '../read/scratch.js';
import { type ByteSource, withSource } from '../read/source.js';
import type { ReadOptions } from '../types.js';
import { listed, quoted } from '../wording.js';

/** The library holds each part as one string, and V8 has none that is longer. */
const MOST_XML_BYTES = 500 * 2 ** 20;
const NEEDED = /^xl\/(?:_rels\/|worksheets\/)?[^/]+\.(?:xml|rels)$/;

export function isWorkbook(members: readonly Member[]): boolean {
  return members.some(({ name }) => /^(?:xl\/workbook\.(?:xml|bin)|content\.xml)$/.test(name));
}

/** The library trusts the sizes in a zip file, so it gets one that is known to be true. */
async function repack(members: readonly Member[], scratch: Scratch): Promise<string> {
  const needed = members.filter(({ name }) => NEEDED.test(name));
  if (!needed.some(({ name }) => name === 'xl/workbook.xml')) {
    throw new InputError(
      'unsupported-format',
      'The workbook is an .ods or .xlsb file, which cannot be read. Convert it: soffice --headless --convert-to xlsx FILE',
    );
  }
  if (needed.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_XML_BYTES) {
    throw new InputError(
      'limit-exceeded',
      `The workbook holds more than ${MOST_XML_BYTES} bytes when unpacked. Save the sheet as CSV.`,
    );
  }
  const zip = new (await import('yazl')).ZipFile();
  for (const member of needed)
    zip.addFile(await member.extract(), member.name, { compress: false });
  zip.end();
  return scratch.save(zip.outputStream);
}

/** Lends `use` one sheet as tab-separated text, so that all rules for text hold for it too. */
export async function withSheet<Result>(
  members: readonly Member[],
  scratch: Scratch,
  context: ReadContext,
  use: (source: ByteSource, options: ReadOptions) => Promise<Result>,
): Promise<Result> {
  const { name, lines, others, hasFractions } = await runIsolated(
    'sheet',
    await repack(members, scratch),
    'workbook',
    context,
  );
  const { options, limits, warnings } = context;
  const hint =
    others.length > 0 && options.sheet === undefined
      ? ` Set sheet for one of ${listed(others)}.`
      : '';
  if (hint)
    warnings.push({ code: 'sheet-chosen', message: `Read the sheet ${quoted(name)}.${hint}` });
  const decimal = options.decimal ?? (hasFractions ? 'point' : undefined);
  try {
    return await withSource(await scratch.save(lines), limits, (source) =>
      use(source, { ...options, delimiter: 'tab', encoding: 'utf-8', decimal }),
    );
  } catch (error) {
    if (error instanceof InputError) error.message += ` This is the sheet ${quoted(name)}.${hint}`;
    throw error;
  }
}
