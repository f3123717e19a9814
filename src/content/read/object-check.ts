import { type ObjectHeader, type ObjectSink, streamObjects, toAll } from '../../git/plumbing/objects.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { type BatchOptions, readInBatches } from '../../git/repository/blob-batches.js';
import type { Store } from './store.js';

/** Hashes objects as they are read, since git trusts what it already has on disk. */
export class ObjectCheck {
  /** The ids that are still to be read. */
  readonly unread: Set<string>;
  readonly damaged = new Set<string>();
  objects = 0;
  bytes = 0;

  constructor(
    private readonly scratch: Scratch,
    ids: Iterable<string>,
    private readonly listeners: {
      /** `damage` ends a sentence about the object. To throw stops the check. */
      onChecked?: (id: string, damage?: string) => void;
      /** Whoever else wants the object's content, which is read only once. */
      readers?: (header: ObjectHeader) => ObjectSink[];
    } = {},
  ) {
    this.unread = new Set(ids);
  }

  readonly open = (header: ObjectHeader): ObjectSink => {
    const { id, type, size } = header;
    // A part that a file has twice is read twice.
    if (!this.unread.delete(id)) return toAll([]);
    const hash = this.scratch.startHash(type, size);
    const check: ObjectSink = {
      write: (chunk) => hash.update(chunk),
      end: () => {
        this.objects++;
        this.bytes += size;
        this.note(id, hash.digest('hex') === id ? undefined : 'has the wrong hash');
      },
    };
    return toAll([check, ...(this.listeners.readers?.(header) ?? [])]);
  };

  readonly onMissing = (id: string): void => {
    this.unread.delete(id);
    this.note(id, 'is missing or unreadable');
  };

  /** Fetches the blobs that are unread, and checks them. */
  fetch(store: Store, options: BatchOptions, sizes?: ReadonlyMap<string, number>): Promise<void> {
    const blobs = Array.from(this.unread, (id) => ({ id, size: sizes?.get(id) }));
    return readInBatches(store, blobs, options, (git, batch) =>
      streamObjects(
        git,
        batch.map(({ id }) => id),
        this.open,
        { onMissing: this.onMissing },
      ),
    );
  }

  private note(id: string, damage: string | undefined): void {
    if (damage !== undefined) this.damaged.add(id);
    this.listeners.onChecked?.(id, damage);
  }
}
