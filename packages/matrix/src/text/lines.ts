import { InputError } from '../errors.js';

export const LF = 0x0a;
export const CR = 0x0d;
export const TAB = 0x09;
export const SPACE = 0x20;

const MAX_LINE_BYTES = 2 ** 28;

/** The position after the last line end that is certain: a final CR may be half of a CRLF. */
function lastLineEnd(chunk: Buffer): number {
  let end = chunk[chunk.length - 1] === CR ? chunk.length - 1 : chunk.length;
  while (end > 0 && chunk[end - 1] !== LF && chunk[end - 1] !== CR) end--;
  return end;
}

/** A reading position in a window of whole lines. Scans need no bounds: a line end stops them. */
export class LineWindow {
  bytes: Buffer = Buffer.alloc(0);
  at = 0;
  /** The line of `at`, from 1. */
  line = 1;
  /** The window reaches the end of the file. */
  complete = false;
  /** The file's last line had no line end. */
  unterminated = false;
  private pending: Buffer[] = [];

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  get exhausted(): boolean {
    return this.at >= this.bytes.length;
  }

  /** Drops what lies before `at` and adds more lines. False if the file had ended before. */
  async extend(): Promise<boolean> {
    if (this.complete) return false;
    const pieces = [this.bytes.subarray(this.at), ...this.pending];
    let lineBytes = 0;
    for (;;) {
      const next = await this.chunks.next();
      if (next.done) {
        this.complete = true;
        const last = pieces.findLast((piece) => piece.length > 0)?.at(-1) ?? LF;
        this.unterminated = last !== LF && last !== CR;
        if (this.unterminated) pieces.push(Buffer.of(LF));
        break;
      }
      const end = lastLineEnd(next.value);
      pieces.push(end > 0 ? next.value.subarray(0, end) : next.value);
      if (end > 0) {
        this.pending = [next.value.subarray(end)];
        break;
      }
      lineBytes += next.value.length;
      if (lineBytes > MAX_LINE_BYTES) {
        throw new InputError(
          'limit-exceeded',
          `A line is longer than ${MAX_LINE_BYTES} bytes. Save the matrix with one row a line.`,
        );
      }
    }
    this.bytes = Buffer.concat(pieces);
    this.at = 0;
    return true;
  }

  /** The position of the line end that follows `at`. */
  lineEnd(): number {
    const { bytes } = this;
    let end = this.at;
    while (bytes[end] !== LF && bytes[end] !== CR) end++;
    return end;
  }

  /** Moves to the start of the next line. */
  nextLine(): void {
    const end = this.lineEnd();
    this.at = end + (this.bytes[end] === CR && this.bytes[end + 1] === LF ? 2 : 1);
    this.line++;
  }

  /** Whether a line is left, reading on where needed. */
  async hasLine(): Promise<boolean> {
    while (this.exhausted) if (!(await this.extend())) return false;
    return true;
  }
}
