import { COPY, END, LITERAL, LONGEST_COMMAND, LONGEST_SHORT_LITERAL, MAGIC, WIDTHS } from './commands.js';

/** A file cannot be made from its parts and changes. The message says why, as the end of a sentence. */
export class BadChain extends Error {}

/**
 * Stretches that a buffer still lacks, in the order of the file. Each is three numbers: its place in the buffer, its
 * offset in the file, and its length. A long chain has millions, which as objects would cost most of its time.
 */
export type Holes = number[];

const CUT_SHORT = 'a change is cut short';
const IN_DELTA = -1;

/** Reads one delta from its start to its end. Whoever may push can write one, so nothing in it is taken on trust. */
export class DeltaReader {
  private held: Buffer = Buffer.alloc(0);
  private next = 0;
  private isAllRead = false;
  private isBegun = false;
  /** How far the new version is. */
  private position = 0;
  /** What the current command has yet to give, and from which offset of the old version. */
  private left = 0;
  private from = IN_DELTA;
  private endOfLastCopy = 0;

  constructor(
    private readonly chunks: AsyncIterator<Buffer>,
    private readonly sizes: { before: number; after: number },
  ) {}

  /** Fills what the delta itself has of these holes. Returns the rest, with their offsets in the old version. */
  async fill(buffer: Buffer, holes: Holes): Promise<Holes> {
    const rest: Holes = [];
    for (let hole = 0; hole < holes.length; hole += 3) {
      const start = holes[hole + 1] ?? 0;
      const end = start + (holes[hole + 2] ?? 0);
      const shift = (holes[hole] ?? 0) - start;
      while (this.position < end) {
        if (this.needsMore()) await this.readOn();
        if (this.left === 0) this.readCommand();
        const { position, from, next } = this;
        const isWanted = position >= start;
        let length = Math.min(this.left, (isWanted ? end : start) - position);
        if (from === IN_DELTA) {
          if (next === this.held.length && this.isAllRead) throw new BadChain(CUT_SHORT);
          length = Math.min(length, this.held.length - next);
          if (isWanted) this.held.copy(buffer, position + shift, next, next + length);
          this.next += length;
        } else {
          if (isWanted) rest.push(position + shift, from, length);
          this.from += length;
        }
        this.left -= length;
        this.position += length;
      }
    }
    return rest;
  }

  /** Checks what was not needed. */
  async finish(): Promise<void> {
    await this.fill(Buffer.alloc(0), [0, this.sizes.after, 0]);
    await this.readOn();
    if (this.number(1) !== END) throw new BadChain('a change gives more than the manifest states');
    if (this.next < this.held.length) throw new BadChain('a change goes on after its end');
  }

  private needsMore(): boolean {
    return this.held.length - this.next < MAGIC.length + LONGEST_COMMAND && !this.isAllRead;
  }

  /** Reads until a whole command is at hand, or nothing more comes. */
  private async readOn(): Promise<void> {
    while (this.needsMore()) {
      const chunk = await this.chunks.next();
      if (chunk.done) this.isAllRead = true;
      else [this.held, this.next] = [Buffer.concat([this.held.subarray(this.next), chunk.value]), 0];
    }
    if (this.isBegun) return;
    if (!MAGIC.equals(this.held.subarray(0, MAGIC.length))) throw new BadChain('a change is no delta');
    [this.isBegun, this.next] = [true, MAGIC.length];
  }

  private readCommand(): void {
    const code = this.number(1);
    if (code === END) throw new BadChain('a change gives less than the manifest states');
    if (code < COPY) {
      this.from = IN_DELTA;
      this.left = code <= LONGEST_SHORT_LITERAL ? code : this.number(WIDTHS[code - LITERAL]);
    } else {
      this.from = this.number(WIDTHS[Math.floor((code - COPY) / WIDTHS.length)]);
      this.left = this.number(WIDTHS[(code - COPY) % WIDTHS.length]);
      if (this.from + this.left > this.sizes.before) throw new BadChain('a change points outside its file');
      if (this.from < this.endOfLastCopy) throw new BadChain('a change points back in its file');
      this.endOfLastCopy = this.from + this.left;
    }
    if (this.left === 0) throw new BadChain('a change has an empty command');
    if (this.position + this.left > this.sizes.after) {
      throw new BadChain('a change gives more than the manifest states');
    }
  }

  private number(width: number | undefined): number {
    if (width === undefined) throw new BadChain('a change has an unknown command');
    if (this.next + width > this.held.length) throw new BadChain(CUT_SHORT);
    let number = 0;
    for (const end = this.next + width; this.next < end;) {
      number = number * 256 + (this.held[this.next++] ?? 0);
    }
    return number;
  }
}
