import type { Blobs } from './blobs.js';

/** The part of `blobs` under `prefix`, as a medium of its own. */
export function prefixed(blobs: Blobs, prefix: string): Blobs {
  const at = (key: string): string => `${prefix}/${key}`;
  return {
    write: (key, pieces) => blobs.write(at(key), pieces),
    create: (key, pieces) => blobs.create(at(key), pieces),
    copy: (source, key) => blobs.copy(at(source), at(key)),
    read: (key) => blobs.read(at(key)),
    readInto: (key, offset, target) => blobs.readInto(at(key), offset, target),
    has: (key) => blobs.has(at(key)),
    list: (folder, range) => blobs.list(at(folder), range),
    remove: (key) => blobs.remove(at(key)),
    removeAll: (folder) => blobs.removeAll(at(folder)),
    dropUnfinishedWrites: (time) => blobs.dropUnfinishedWrites(time),
  };
}
