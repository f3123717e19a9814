import { heaviestIncreasingSubsequence } from '../../base/increasing-subsequence.js';

/** `length` bytes that the old version has at `from`, and the new one at `at`. */
export interface Copy {
  from: number;
  at: number;
  length: number;
}

/** What lies between two copies, in each version. */
interface Gap {
  from: number;
  fromEnd: number;
  at: number;
  atEnd: number;
}

/** The command for a shorter copy takes more room than its bytes do, once they are compressed. */
const SHORTEST_COPY = 12;
const BLOCK = { usual: 32, fine: 8, fineUpTo: 16 * 1024 };
/** Each level reads its gaps once, so this keeps the time linear. */
const DEEPEST = 4;

/**
 * What a new version can take from the old one. The copies only run forward in both, so that a delta can be applied to
 * a stream. As in a patience diff, blocks that occur only once show what belongs together, and the gaps between those
 * are searched in the same way. A row that has moved is no copy, since all that it passed would be lost.
 */
export function findCopies(before: Buffer, after: Buffer): Copy[] {
  const search = new Search(before, after);
  search.compare({ from: 0, fromEnd: before.length, at: 0, atEnd: after.length }, 0);
  return search.copies.filter(({ length }) => length >= SHORTEST_COPY);
}

class Search {
  readonly copies: Copy[] = [];
  private readonly views: { before: DataView; after: DataView };

  constructor(
    private readonly before: Buffer,
    private readonly after: Buffer,
  ) {
    const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.views = { before: viewOf(before), after: viewOf(after) };
  }

  compare(gap: Gap, depth: number): void {
    const shorter = Math.min(gap.fromEnd - gap.from, gap.atEnd - gap.at);
    const head = this.equalAfter(gap.from, gap.at, shorter);
    const tail = this.equalBefore(gap.fromEnd, gap.atEnd, shorter - head);
    const rest = {
      from: gap.from + head,
      fromEnd: gap.fromEnd - tail,
      at: gap.at + head,
      atEnd: gap.atEnd - tail,
    };
    this.add(gap.from, gap.at, head);
    const anchors = depth < DEEPEST && shorter - head - tail >= SHORTEST_COPY ? this.anchorsIn(rest) : [];
    for (const anchor of anchors) {
      const overlap = Math.max(0, rest.from - anchor.from);
      if (overlap >= anchor.length) continue;
      const [from, at, length] = [anchor.from + overlap, anchor.at + overlap, anchor.length - overlap];
      this.compare({ ...rest, fromEnd: from, atEnd: at }, depth + 1);
      this.add(from, at, length);
      [rest.from, rest.at] = [from + length, at + length];
    }
    if (anchors.length > 0) this.compare(rest, depth + 1);
    this.add(rest.fromEnd, rest.atEnd, tail);
  }

  private anchorsIn(gap: Gap): Copy[] {
    const block = gap.fromEnd - gap.from > BLOCK.fineUpTo ? BLOCK.usual : BLOCK.fine;
    const index = new BlockIndex(this.views.before, gap.from, gap.fromEnd, block);
    let matches = this.matchesIn(gap, index, false);
    if (matches.length === 0 && index.hasRepeats) matches = this.matchesIn(gap, index, true);
    return heaviestIncreasingSubsequence(
      matches,
      ({ from }) => from,
      ({ length }) => length,
    );
  }

  /** In the order of the new version, and each as long as it can be. */
  private matchesIn(gap: Gap, index: BlockIndex, mayRepeat: boolean): Copy[] {
    const matches: Copy[] = [];
    for (let at = gap.at, free = gap.at; at + index.block <= gap.atEnd; at++) {
      const from = index.find(this.views.after, at, mayRepeat);
      if (from < 0) continue;
      const ahead = this.equalAfter(from, at, Math.min(gap.fromEnd - from, gap.atEnd - at));
      if (ahead < index.block) continue;
      const back = this.equalBefore(from, at, Math.min(from - gap.from, at - free));
      if (back + ahead < SHORTEST_COPY) continue;
      matches.push({ from: from - back, at: at - back, length: back + ahead });
      free = at + ahead;
      at = free - 1;
    }
    return matches;
  }

  private equalAfter(from: number, at: number, most: number): number {
    const { before, after } = this.views;
    let length = 0;
    while (length + 4 <= most && before.getInt32(from + length, true) === after.getInt32(at + length, true)) {
      length += 4;
    }
    while (length < most && this.before[from + length] === this.after[at + length]) length++;
    return length;
  }

  private equalBefore(from: number, at: number, most: number): number {
    let length = 0;
    while (length < most && this.before[from - length - 1] === this.after[at - length - 1]) length++;
    return length;
  }

  private add(from: number, at: number, length: number): void {
    const last = this.copies.at(-1);
    if (last && last.from + last.length === from && last.at + last.length === at) last.length += length;
    else if (length > 0) this.copies.push({ from, at, length });
  }
}

/** Where each block of a stretch first occurs. A block whose slot is taken is left out, as its neighbours will do. */
class BlockIndex {
  hasRepeats = false;
  /** Pairs of a hash and a place. The place is one more than the offset, and negative for a block that repeats. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(
    bytes: DataView,
    start: number,
    end: number,
    readonly block: number,
  ) {
    const bits = Math.ceil(Math.log2((end - start) / block + 1)) + 1;
    const slots = (this.slots = new Int32Array(2 << bits));
    this.shift = 32 - bits;
    for (let at = start; at + block <= end; at += block) {
      const hash = this.hashOf(bytes, at);
      const slot = (hash >>> this.shift) * 2;
      const place = slots[slot + 1] ?? 0;
      if (place === 0) {
        slots[slot] = hash;
        slots[slot + 1] = at + 1;
      } else if (place > 0 && slots[slot] === hash) {
        slots[slot + 1] = -place;
        this.hasRepeats = true;
      }
    }
  }

  /** The offset of a block that is likely the same, or a negative number. */
  find(bytes: DataView, at: number, mayRepeat: boolean): number {
    const hash = this.hashOf(bytes, at);
    const slot = (hash >>> this.shift) * 2;
    const place = this.slots[slot] === hash ? (this.slots[slot + 1] ?? 0) : 0;
    return (mayRepeat ? Math.abs(place) : place) - 1;
  }

  private hashOf(bytes: DataView, at: number): number {
    let hash = 0;
    for (let word = at; word < at + this.block; word += 4) {
      hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ bytes.getInt32(word, true), 0x9e3779b1);
    }
    return hash;
  }
}
