import { createHash } from 'node:crypto';
import type { OpenFile } from './open-file.js';

/** Parts of 512 KiB change a fifth less than those of 1 MiB; smaller ones gain little. */
const USUAL_PART = 512 * 1024;
const SMALLEST_USUAL_PART = 512;
const MOST_PARTS = 2 ** 16;
const WINDOW = 32;
const READ_AT_ONCE = 4 * 2 ** 20;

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
  *partsOf(file: OpenFile): Generator<Buffer> {
    // In doublings, so that a growing file keeps its cut points.
    const least = Math.max(SMALLEST_USUAL_PART, 2 ** Math.ceil(Math.log2(file.size / MOST_PARTS)));
    const usual = Math.max(least, Math.min(USUAL_PART, Math.floor(this.splitOver / 2)));
    const longest = Math.max(2 * usual, Math.min(4 * usual, this.splitOver));
    const shortest = usual >> 1;
    const threshold = Math.floor(2 ** 31 / (usual - shortest));

    const buffer = Buffer.allocUnsafe(Math.min(file.size, longest + READ_AT_ONCE));
    for (let [position, held] = [0, 0]; position < file.size;) {
      const wanted = Math.min(buffer.length - held, file.size - position);
      file.read(buffer.subarray(held, held + wanted), position);
      position += wanted;
      held += wanted;
      let start = 0;
      while (held - start >= (position < file.size ? longest : 1)) {
        const end = findCut(buffer, start + shortest, Math.min(held, start + longest), this.gear, threshold);
        yield buffer.subarray(start, end);
        start = end;
      }
      held = buffer.copy(buffer, 0, start, held);
    }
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
