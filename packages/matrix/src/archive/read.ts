import { InputError } from '../errors.js';
import { isNpz, readNpz } from '../formats/npz.js';
import { findTenx, readTenx } from '../formats/tenx.js';
import { isWorkbook, withSheet } from '../formats/xlsx.js';
import {
  type MatrixReader,
  type RawMatrix,
  type ReadContext,
  type ReadFile,
  TEXT_OPTIONS,
} from '../read/reader.js';
import { type Scratch, withScratch } from '../read/scratch.js';
import { textReader } from '../text/read.js';
import { listed, quoted } from '../wording.js';
import { isTar, isZip, type Member, tarMembers, withZipMembers } from './members.js';

const NOTES = /(?:^|\/)(?:readme|licen[cs]e|md5|checksum)[^/]*$/i;

function chosen(members: readonly Member[], wanted: string | undefined): readonly Member[] {
  if (wanted === undefined) return members;
  const found = members.filter(
    ({ name }) => name === wanted || name.startsWith(`${wanted.replace(/\/$/, '')}/`),
  );
  if (found.length > 0) return found;
  throw new InputError(
    'invalid-option',
    `The archive has no member ${quoted(wanted)}. It holds ${listed(members.map(({ name }) => name))}.`,
  );
}

async function readMembers(
  all: readonly Member[],
  scratch: Scratch,
  context: ReadContext,
  readFile: ReadFile,
): Promise<RawMatrix> {
  if (isWorkbook(all)) {
    const raw = await withSheet(all, scratch, context, (source, options) =>
      textReader.read(source, { ...context, options }),
    );
    return { ...raw, format: 'xlsx' };
  }
  if (isNpz(all)) return readNpz(all, context, readFile);
  const members = chosen(all, context.options.member).filter(({ name }) => !NOTES.test(name));
  const matrices = members.filter(({ name }) => /\.mtx(?:\.gz)?$/i.test(name));
  const [only, other] = matrices.length > 0 ? matrices : members;
  if (!only) throw new InputError('empty-input', 'The archive holds no matrix.');
  if (other) {
    const names = (matrices.length > 0 ? matrices : members).map(({ name }) => name);
    throw new InputError(
      'ambiguous-input',
      `The archive holds several files that may be the matrix: ${listed(names)}. Set member to one of them.`,
    );
  }
  const raw = await readFile(await only.extract(), context);
  const files = findTenx(
    all.map(({ name }) => name),
    only.name,
  );
  const skipped = all
    .map(({ name }) => name)
    .filter((name) => !Object.values(files).includes(name));
  if (skipped.length > 0)
    context.warnings.push({
      code: 'members-skipped',
      message: `Skipped in the archive: ${listed(skipped)}.`,
    });
  const extract = (name: string | undefined): Promise<string> | undefined =>
    all.find((member) => member.name === name)?.extract();
  return files.features || files.samples
    ? readTenx(raw, await extract(files.features), await extract(files.samples), context)
    : raw;
}

/** Also for the formats that are zip files: .xlsx and .npz. */
export function archiveReader(readFile: ReadFile): MatrixReader {
  return {
    format: '10x',
    options: [...TEXT_OPTIONS, 'member', 'sheet', 'layer'],
    recognises: (start) => isZip(start) || isTar(start),
    read: (source, context) =>
      withScratch(async (scratch) => {
        const use = (members: readonly Member[]): Promise<RawMatrix> =>
          readMembers(members, scratch, context, readFile);
        if (!isZip(source.head.toString('latin1', 0, 4)))
          return use(await tarMembers(source, context.limits, scratch));
        return withZipMembers(await source.asFile(scratch), context.limits, scratch, use);
      }),
  };
}
