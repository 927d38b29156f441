import { InputError } from '../errors.js';
import { checkDimensions } from '../limits.js';
import type { ByteSource } from '../read/source.js';
import type { DelimiterName, Limits, TextOptions } from '../types.js';
import { CellCursor, type TextRecord, WindowEnded } from './cursor.js';
import { utf8Chunks } from './encoding.js';
import { CR, LF, LineWindow } from './lines.js';

const MIN_RECORDS = 12;
const MIN_WINDOW_BYTES = 1 << 19;
const MAX_WINDOW_BYTES = 1 << 26;
/** Label columns and padding may take a line this far past the limit on columns. */
const SPARE_CELLS = 1000;

function hasLines(bytes: Buffer, wanted: number): boolean {
  let lines = 0;
  for (let at = 1; at < bytes.length && lines < wanted; at++) {
    if ((bytes[at] === LF || bytes[at] === CR) && bytes[at - 1] !== CR) lines++;
  }
  return lines >= wanted;
}

/** Passes `skipLines`, and loads enough of what follows to tell the table's form from. */
export async function openText(source: ByteSource, options: TextOptions): Promise<LineWindow> {
  const window = new LineWindow(utf8Chunks(source, options.encoding));
  while (window.line <= (options.skipLines ?? 0) && (await window.hasLine())) window.nextLine();
  do {
    const size = window.bytes.length - window.at;
    if (size >= MAX_WINDOW_BYTES) break;
    if (size >= MIN_WINDOW_BYTES && hasLines(window.bytes.subarray(window.at), MIN_RECORDS)) break;
  } while (await window.extend());
  return window;
}

export function readBoundedRecord(cursor: CellCursor, limits: Limits): TextRecord {
  const record = cursor.readRecord(limits.maxDimension + SPARE_CELLS);
  checkDimensions(
    0,
    record.cells.length > limits.maxDimension + SPARE_CELLS ? record.cells.length : 0,
    limits,
  );
  return record;
}

/**
 * The window's first records that are not empty, up to about `maxCells` cells. The window does not
 * move. A fault ends the sample early, and is returned: it may only mean the wrong delimiter.
 */
export function sampleRecords(
  window: LineWindow,
  delimiter: DelimiterName,
  maxCells: number,
  limits: Limits,
): { records: TextRecord[]; fault?: InputError } {
  const { at, line } = window;
  const cursor = new CellCursor(window, delimiter, []);
  const records: TextRecord[] = [];
  try {
    for (let cells = 0, rows = 0; !window.exhausted && (cells < maxCells || rows < MIN_RECORDS); ) {
      if (cursor.skipEmptyLine()) continue;
      const record = readBoundedRecord(cursor, limits);
      records.push(record);
      if (record.commented) continue;
      cells += record.cells.length;
      rows++;
    }
  } catch (error) {
    if (error instanceof InputError) return { records, fault: error };
    if (!(error instanceof WindowEnded)) throw error;
  } finally {
    window.at = at;
    window.line = line;
  }
  return { records };
}

/** The number of cells up to the last that is not empty. */
export function filledWidth({ cells }: TextRecord): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

/** The most frequent value, and of equally frequent ones the first. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  let best = values[0] ?? 0;
  for (const [value, count] of counts) if (count > (counts.get(best) ?? 0)) best = value;
  return best;
}
