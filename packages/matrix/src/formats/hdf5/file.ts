import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import h5wasm, { Dataset, type Entity, Group } from 'h5wasm';
import { InputError } from '../../errors.js';
import type { NumberList } from '../../storage/compressed.js';
import { quoted } from '../../wording.js';

/** Deflate reaches no more, so a dataset that claims more was never written. */
const MOST_EXPANSION = 1100;
const FREE_BYTES = 2 ** 24;
/** gzip, shuffle, Fletcher's checksum, szip, n-bit and scale-offset are built in. */
const LAST_KNOWN_FILTER = 6;
/** Integers, floats, and the enumerations that booleans are stored as. */
const NUMERIC_TYPES = [0, 1, 8];

const BYTE_LETTERS = new TextDecoder('ascii').decode(new Uint8Array(256).map((_, byte) => byte));

interface MemoryNode {
  usedBytes: number;
  stream_ops: object;
}

const module = await h5wasm.ready;
// Without this, a dataset that cannot be decoded reads as garbage.
module.activate_throwing_error_handler();

/**
 * An HDF5 file may name other files, in links and as a dataset's storage. This build of the library
 * has a file system in memory, whose only file reads through to the upload, so they lead nowhere.
 */
export class Hdf5File {
  readonly root: Group;
  readonly #descriptor: number;
  readonly #bytes: number;

  constructor(
    path: string,
    private readonly progress: () => void,
  ) {
    this.#descriptor = openSync(path, 'r');
    this.#bytes = fstatSync(this.#descriptor).size;
    module.FS.writeFile('/upload', '');
    const node = module.FS.lookupPath('/upload', {}).node as unknown as MemoryNode;
    node.usedBytes = this.#bytes;
    const read = (
      _: unknown,
      target: Int8Array,
      offset: number,
      length: number,
      position: number,
    ): number => readSync(this.#descriptor, target, offset, length, position);
    node.stream_ops = { ...node.stream_ops, read };
    this.root = new h5wasm.File('/upload', 'r');
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  /** Refuses a dataset that cannot be read, before any memory is taken for it. */
  checked(entity: Entity | null, name: string): Dataset {
    if (!(entity instanceof Dataset))
      throw new InputError(
        'damaged-file',
        `The HDF5 file lacks the dataset ${quoted(name)}. Save it again.`,
      );
    const { shape, size } = entity.metadata;
    if ((shape ?? []).reduce((a, b) => a * b, size) > FREE_BYTES + MOST_EXPANSION * this.#bytes) {
      throw new InputError(
        'limit-exceeded',
        `The dataset ${quoted(entity.path)} claims ${shape?.join(' × ')} values, far more than the file can hold.`,
      );
    }
    const filter = entity.filters.find(({ id }) => id > LAST_KNOWN_FILTER);
    if (filter) {
      throw new InputError(
        'unsupported-format',
        `The file is compressed with ${quoted(filter.name)}, which cannot be read. Save it with compression="gzip", or with none.`,
      );
    }
    this.progress();
    return entity;
  }

  dataset(group: Group, name: string): Dataset {
    return this.checked(group.get(name), name);
  }

  /** Along the first axis; the rows of a matrix follow each other. */
  numbers(dataset: Dataset): NumberList {
    if (!isNumeric(dataset))
      throw new InputError(
        'not-a-number',
        `The dataset ${quoted(dataset.path)} does not hold numbers.`,
      );
    return {
      length: dataset.shape?.[0] ?? 0,
      slice: (start, end) => {
        this.progress();
        const values =
          start === end
            ? []
            : (dataset.slice([[start, end]]) as ArrayLike<number | bigint | boolean>);
        return typeof values[0] === 'number'
          ? (values as ArrayLike<number>)
          : Float64Array.from(values, Number);
      },
    };
  }

  /** A whole list, of `length` entries where that is given. */
  cells(dataset: Dataset, length?: number): unknown[] {
    const [found = 0, other] = dataset.shape ?? [];
    if (other !== undefined || found !== (length ?? found)) {
      throw new InputError(
        'damaged-file',
        `The dataset ${quoted(dataset.path)} has ${found} entries, where the matrix needs ${length}. Save it again.`,
      );
    }
    const cells = found === 0 ? [] : Array.from(dataset.value as ArrayLike<unknown>);
    return dataset.metadata.cset === 1 ? cells : cells.map(asUtf8);
  }
}

/** numpy's byte strings are marked as ASCII whatever they hold, and the library takes that for Windows-1252. */
function asUtf8(cell: unknown): unknown {
  if (typeof cell !== 'string' || !/[^ -~]/.test(cell)) return cell;
  const bytes = Buffer.from(
    [...cell].map((letter) =>
      letter.charCodeAt(0) < 256 ? letter.charCodeAt(0) : BYTE_LETTERS.indexOf(letter),
    ),
  );
  return isUtf8(bytes) ? bytes.toString() : cell;
}

export function isNumeric({ metadata }: Dataset): boolean {
  return NUMERIC_TYPES.includes(metadata.type);
}

export function groupAt(parent: Group, name: string): Group | undefined {
  const entity = parent.keys().includes(name) ? parent.get(name) : null;
  return entity instanceof Group ? entity : undefined;
}

export function attribute(entity: Group | Dataset, name: string): unknown {
  return entity.attrs[name]?.json_value;
}
