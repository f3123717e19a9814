import { collecting, type ObjectHeader, type ObjectSink, toAll } from '../../git/plumbing/objects.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { type LfsPointer, LONGEST_POINTER, parsePointer } from '../../git/repository/lfs.js';

/** Hashes objects as they are read, since git trusts what it already has on disk. */
export class ObjectCheck {
  /** The ids that are still to be read. */
  readonly unread: Set<string>;
  readonly damaged = new Set<string>();
  /** By blob id. */
  readonly pointers = new Map<string, LfsPointer>();
  objects = 0;
  bytes = 0;

  constructor(
    private readonly scratch: Scratch,
    ids: readonly string[],
  ) {
    this.unread = new Set(ids);
  }

  readonly open = ({ id, type, size }: ObjectHeader): ObjectSink => {
    // A part that a file has twice is read twice.
    if (!this.unread.delete(id)) return toAll([]);
    const hash = this.scratch.startHash(type, size);
    const hashing: ObjectSink = {
      write: (chunk) => hash.update(chunk),
      end: () => {
        if (hash.digest('hex') !== id) this.damaged.add(id);
        this.objects++;
        this.bytes += size;
      },
    };
    if (type !== 'blob' || size > LONGEST_POINTER) return hashing;
    const findingPointer = collecting((content) => {
      const pointer = parsePointer(content);
      if (pointer) this.pointers.set(id, pointer);
    });
    return toAll([hashing, findingPointer]);
  };

  readonly onMissing = (id: string): void => {
    this.unread.delete(id);
    this.damaged.add(id);
  };
}
