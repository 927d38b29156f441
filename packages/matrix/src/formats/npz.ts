import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { Member } from '../archive/members.js';
import { InputError } from '../errors.js';
import { valueCount } from '../npy/codec.js';
import { elementType } from '../npy/elements.js';
import { NPY_MAX_HEADER_BYTES, parseNpyHeader } from '../npy/header.js';
import type { RawMatrix, ReadContext, ReadFile } from '../read/reader.js';
import { collectSparse, type NumberList } from '../storage/compressed.js';
import { listed, quoted } from '../wording.js';

export function isNpz(members: readonly Member[]): boolean {
  return members.length > 0 && members.every(({ name }) => name.endsWith('.npy'));
}

function readBytes(file: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, readSync(file, bytes, 0, length, position));
}

function listIn(file: number): NumberList {
  const { descr, shape, dataOffset } = parseNpyHeader(readBytes(file, 0, NPY_MAX_HEADER_BYTES));
  const { bytes, littleEndian, get } = elementType(descr);
  const length = valueCount(shape);
  if (fstatSync(file).size !== dataOffset + length * bytes) {
    throw new InputError(
      'damaged-file',
      'An array of the .npz file does not have the size that its header states. Save it again.',
    );
  }
  return {
    length,
    slice(start, end) {
      const data = readBytes(file, dataOffset + start * bytes, (end - start) * bytes);
      const view = new DataView(data.buffer, data.byteOffset, data.length);
      return new Float64Array(end - start).map((_, at) => get(view, at * bytes, littleEndian));
    },
  };
}

async function readScipy(members: readonly Member[], context: ReadContext): Promise<RawMatrix> {
  const files: number[] = [];
  const open = async (name: string): Promise<number> => {
    const member = members.find((each) => each.name === `${name}.npy`);
    if (!member)
      throw new InputError(
        'damaged-file',
        `The .npz file lacks the array ${name}. Save it again with scipy.sparse.save_npz.`,
      );
    files.push(openSync(await member.extract(), 'r'));
    return files.at(-1) as number;
  };
  const list = async (name: string): Promise<NumberList> => listIn(await open(name));
  try {
    const start = readBytes(await open('format'), 0, NPY_MAX_HEADER_BYTES);
    const format = start.toString('latin1', parseNpyHeader(start).dataOffset).replaceAll('\0', '');
    const [rowName, columnName, compressed] =
      format === 'csr'
        ? (['indptr', 'indices', 'rows'] as const)
        : format === 'csc'
          ? (['indices', 'indptr', 'columns'] as const)
          : (['row', 'col', undefined] as const);
    if (!compressed && format !== 'coo') {
      throw new InputError(
        'unsupported-format',
        `The .npz file holds a ${quoted(format)} matrix. Save it with scipy.sparse.save_npz(path, x.tocsr()).`,
      );
    }
    const shape = await list('shape');
    const [rows = Number.NaN, columns = Number.NaN] =
      shape.length === 2 ? Array.from(shape.slice(0, 2)) : [];
    const arrays = {
      values: await list('data'),
      rowIndices: await list(rowName),
      columnIndices: await list(columnName),
    };
    return collectSparse({ rows, columns, compressed, ...arrays }, context);
  } finally {
    for (const file of files) closeSync(file);
  }
}

/** A sparse matrix of scipy, or one array of numpy.savez. */
export async function readNpz(
  members: readonly Member[],
  context: ReadContext,
  readFile: ReadFile,
): Promise<RawMatrix> {
  const names = members.map(({ name }) => name.slice(0, -'.npy'.length));
  if (names.includes('format') && names.includes('data'))
    return { ...(await readScipy(members, context)), format: 'npz' };
  const wanted = context.options.member?.replace(/\.npy$/, '');
  const member =
    wanted === undefined && members.length === 1
      ? members[0]
      : members[names.indexOf(wanted ?? '')];
  if (!member)
    throw new InputError(
      'ambiguous-input',
      `The .npz file holds the arrays ${listed(names)}. Set member to the one that is the matrix.`,
    );
  return { ...(await readFile(await member.extract(), context)), format: 'npz' };
}
