import { COPY, END, LITERAL, LONGEST_SHORT_LITERAL, MAGIC, WIDTHS } from './commands.js';
import type { Copy } from './find-copies.js';

/** Writes a delta in the order of the new version. */
export class DeltaWriter {
  /** How many bytes of the new version no copy gave. */
  literalBytes = 0;
  private readonly written: Buffer[] = [MAGIC];
  /** The next copy may go on where this one ends. */
  private open: { from: number; length: number } | undefined;

  copy(from: number, length: number): void {
    if (length === 0) return;
    if (this.open && this.open.from + this.open.length === from) this.open.length += length;
    else {
      this.closeCopy();
      this.open = { from, length };
    }
  }

  /** Adds a stretch of the new version. Its copies count from `offset` in the old one. */
  add(bytes: Buffer, copies: readonly Copy[], offset: number): void {
    let done = 0;
    for (const { from, at, length } of copies) {
      this.literal(bytes.subarray(done, at));
      this.copy(offset + from, length);
      done = at + length;
    }
    this.literal(bytes.subarray(done));
  }

  end(): void {
    this.closeCopy();
    this.written.push(Buffer.of(END));
  }

  /** What has been written since the last call. */
  take(): Buffer {
    return Buffer.concat(this.written.splice(0));
  }

  private literal(bytes: Buffer): void {
    const { length } = bytes;
    if (length === 0) return;
    this.closeCopy();
    const isShort = length <= LONGEST_SHORT_LITERAL;
    this.written.push(isShort ? Buffer.of(length) : command(LITERAL + widthOf(length), [length]), bytes);
    this.literalBytes += length;
  }

  private closeCopy(): void {
    if (!this.open) return;
    const { from, length } = this.open;
    this.written.push(command(COPY + WIDTHS.length * widthOf(from) + widthOf(length), [from, length]));
    this.open = undefined;
  }
}

/** A position in WIDTHS. */
function widthOf(number: number): number {
  return WIDTHS.findIndex((width) => number < 256 ** width);
}

function command(code: number, numbers: readonly number[]): Buffer {
  const bytes = [code];
  for (const number of numbers) {
    for (let place = WIDTHS[widthOf(number)] ?? 0; place-- > 0;) {
      bytes.push(Math.floor(number / 256 ** place) % 256);
    }
  }
  return Buffer.from(bytes);
}
