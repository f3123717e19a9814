import { createHash } from 'node:crypto';
import type { OpenFile } from './open-file.js';

/** A night sends a fifth less with parts of 512 KiB than with parts of 1 MiB. Smaller ones gain little more. */
const USUAL_PART = 512 * 1024;
const SMALLEST_USUAL_PART = 512;
/** Past 32 GiB, parts grow instead of their number. */
const MOST_PARTS = 2 ** 16;
const WINDOW = 32;
const READ_AT_ONCE = 4 * 2 ** 20;

/** In a stream, this very buffer ends a part. It sets what is new each night apart from what is not. */
export const CUT = Buffer.alloc(0);

interface PartSizes {
  shortest: number;
  longest: number;
  /** A part ends where the hash falls below this. */
  threshold: number;
}

/** Cuts a file by its content, so that an insertion changes only the part that it falls in. */
export class Chunker {
  private readonly gear: Int32Array;

  constructor(
    private readonly splitOver: number,
    seed: Buffer | string = 'git-backup-rotator',
  ) {
    const table = createHash('shake256', { outputLength: 1024 }).update(seed).digest();
    this.gear = Int32Array.from({ length: 256 }, (_, index) => table.readInt32LE(index * 4));
  }

  /** Each part is valid only until the next is asked for. */
  *partsOf(file: Pick<OpenFile, 'size' | 'read'>): Generator<Buffer> {
    const sizes = this.partSizesFor(file.size);
    const buffer = Buffer.allocUnsafe(Math.min(file.size, sizes.longest + READ_AT_ONCE));
    for (let [position, held] = [0, 0]; position < file.size;) {
      const wanted = Math.min(buffer.length - held, file.size - position);
      file.read(buffer.subarray(held, held + wanted), position);
      position += wanted;
      held = yield* this.cut(buffer, held + wanted, sizes, position === file.size);
    }
  }

  *partsOfBytes(bytes: Buffer): Generator<Buffer> {
    yield* this.cut(bytes, bytes.length, this.partSizesFor(bytes.length), true);
  }

  /** The same parts as from a file, up to the size at which a file's parts would be made larger. */
  async *partsOfStream(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let [sizes, done, held] = [this.partSizesFor(0), 0, 0];
    let buffer = Buffer.allocUnsafe(sizes.longest + READ_AT_ONCE);
    for await (const chunk of chunks) {
      if (chunk === CUT) held = yield* this.cut(buffer, held, sizes, true);
      for (let at = 0; at < chunk.length;) {
        const copied = chunk.copy(buffer, held, at);
        [at, held, done] = [at + copied, held + copied, done + copied];
        if (held < buffer.length) break;
        held = yield* this.cut(buffer, held, sizes, false);
        sizes = this.partSizesFor(done);
        if (sizes.longest + READ_AT_ONCE > buffer.length) {
          buffer = Buffer.concat([buffer], sizes.longest + READ_AT_ONCE);
        }
      }
    }
    yield* this.cut(buffer, held, sizes, true);
  }

  private partSizesFor(fileSize: number): PartSizes {
    // Parts grow in doublings, so that a growing file seldom loses its cut points.
    const least = Math.max(SMALLEST_USUAL_PART, 2 ** Math.ceil(Math.log2(fileSize / MOST_PARTS)));
    const usual = Math.max(least, Math.min(USUAL_PART, Math.floor(this.splitOver / 2)));
    const shortest = usual >> 1;
    return {
      shortest,
      longest: Math.max(2 * usual, Math.min(4 * usual, this.splitOver)),
      threshold: Math.floor(2 ** 31 / (usual - shortest)),
    };
  }

  /** Yields the whole parts in the first `held` bytes. Moves the rest to the front, and returns its length. */
  private *cut(buffer: Buffer, held: number, sizes: PartSizes, isEnd: boolean): Generator<Buffer, number> {
    const { shortest, longest, threshold } = sizes;
    let start = 0;
    while (held - start >= (isEnd ? 1 : longest)) {
      const end = findCut(buffer, start + shortest, Math.min(held, start + longest), this.gear, threshold);
      yield buffer.subarray(start, end);
      start = end;
    }
    return buffer.copy(buffer, 0, start, held);
  }
}

/** A gear hash: each byte is shifted out again after WINDOW steps. */
function findCut(bytes: Buffer, from: number, to: number, gear: Int32Array, threshold: number): number {
  let hash = 0;
  for (let at = from - WINDOW; at < to; at++) {
    hash = ((hash << 1) + (gear[bytes[at] ?? 0] ?? 0)) | 0;
    if (hash >>> 1 < threshold && at >= from) return at + 1;
  }
  return to;
}

export function cutFingerprint(part: Buffer): string {
  return createHash('sha256')
    .update(part.subarray(-2 * WINDOW))
    .digest('hex')
    .slice(0, 8);
}
