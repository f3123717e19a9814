import { getOrCreate } from '../../base/collections.js';

/** One reading of a blob, and the files whose next part it is. */
export interface Read<File> {
  blob: string;
  readers: { file: File; index: number }[];
}

interface Cursor<File> {
  file: File;
  blobs: readonly string[];
  /** The positions of the blobs that it has again later. */
  repeated: ReadonlySet<number> | undefined;
  index: number;
}

/**
 * Orders the reading of blobs so that each file gets its parts in order, and a part that several files share is read
 * once for them all. For example, A B C and A X C are read as A B X C. A part is read again only if a file has it
 * twice, or two files have their parts in opposite orders.
 */
export function* orderReads<File>(
  files: readonly File[],
  blobsOf: (file: File) => readonly string[],
): Generator<Read<File>> {
  const cursors = files.map((file) => {
    const blobs = blobsOf(file);
    return { file, blobs, repeated: repeatedIn(blobs), index: 0 };
  });
  const order = new ReadOrder(cursors);
  for (const cursor of cursors) {
    // If no blob is ready for all its files, the first unfinished file goes ahead.
    for (let blob; (blob = cursor.blobs[cursor.index]) !== undefined;) {
      yield order.read(order.takeReady() ?? blob);
    }
  }
}

function repeatedIn(blobs: readonly string[]): Set<number> | undefined {
  const last = new Map(blobs.map((blob, index) => [blob, index]));
  if (last.size === blobs.length) return undefined;
  return new Set(blobs.flatMap((blob, index) => (last.get(blob) === index ? [] : [index])));
}

class ReadOrder<File> {
  /** For each blob, the files whose next part it is. */
  private readonly waiting = new Map<string, Cursor<File>[]>();
  /** For each blob, how many files still need it. */
  private readonly needed = new Map<string, number>();
  /** Blobs for which every file that needs them is waiting. The latest comes first, so that few files are open at a time. */
  private readonly ready: string[] = [];

  constructor(cursors: readonly Cursor<File>[]) {
    for (const { blobs } of cursors) {
      for (const blob of new Set(blobs)) this.needed.set(blob, (this.needed.get(blob) ?? 0) + 1);
    }
    for (const cursor of cursors.toReversed()) this.wait(cursor);
  }

  takeReady(): string | undefined {
    return this.ready.pop();
  }

  read(blob: string): Read<File> {
    const cursors = this.waiting.get(blob) ?? [];
    this.waiting.delete(blob);
    const readers = cursors.map(({ file, index }) => ({ file, index }));
    const left =
      (this.needed.get(blob) ?? 0) - cursors.filter(({ repeated, index }) => !repeated?.has(index)).length;
    if (left > 0) this.needed.set(blob, left);
    else this.needed.delete(blob);
    for (const cursor of cursors) {
      cursor.index++;
      this.wait(cursor);
    }
    return { blob, readers };
  }

  private wait(cursor: Cursor<File>): void {
    const blob = cursor.blobs[cursor.index];
    if (blob === undefined) return;
    const count = getOrCreate(this.waiting, blob, () => []).push(cursor);
    if (count === this.needed.get(blob)) this.ready.push(blob);
  }
}
