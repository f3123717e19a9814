import { isDefined, required, sumOf } from '../../base/collections.js';
import { Failure, messageOf, property } from '../../base/failure.js';
import { InOrder, weightOf } from '../../base/in-order.js';
import {
  blobStream,
  collecting,
  type ObjectHeader,
  type ObjectSink,
  streamObjects,
  toAll,
} from '../../git/plumbing/objects.js';
import type { Git } from '../../git/plumbing/run.js';
import { type BatchOptions, readInBatches, type WantedBlob } from '../../git/repository/blob-batches.js';
import { decrypt, decryptStream, isOverSize } from '../crypto/encryption.js';
import type { Keyring } from '../crypto/keys.js';
import { HELD_WHOLE, SIDE_BY_SIDE } from '../store/blob-writer.js';
import type { Store } from './store.js';
import type { ReadProgress } from './progress.js';
import { orderReads, type Read } from './read-order.js';

/** What takes some blobs in order, such as the parts of a file. */
export interface BlobTaker {
  readonly blobs: readonly (WantedBlob & { decrypt: boolean })[];
  /** `size` is that of what will be written. */
  open(index: number, size: number): ObjectSink;
  /** Is called instead of `open`, or after it. The blobs that follow still come. */
  fail(damage: string, index: number): void;
}

export interface FetchOptions extends Pick<BatchOptions, 'smallBatches'> {
  keys: Keyring | undefined;
  /** The size of all the files, if a trailer tells it. */
  expectedBytes?: number | undefined;
  /** How many blobs of unknown size to fetch at first. */
  firstUnsized: number;
  /** Leaves the blobs in the scratch repository. */
  keep?: boolean | undefined;
  /** Sees each blob as it is stored, and also these further ones, which belong to none of the files. */
  inspector?:
    | {
        further: readonly string[];
        open: (header: ObjectHeader) => ObjectSink;
        onMissing: (id: string) => void;
      }
    | undefined;
}

export interface BlobOptions extends FetchOptions {
  progress: ReadProgress;
  /** What to wait for before more is read. */
  room: () => Promise<unknown> | undefined;
}

interface BlobRead extends WantedBlob {
  /** Those whose next blob it is, by whether they take it as stored or decrypted. */
  plain: Reader[];
  encrypted: Reader[];
}

type Reader = Read<BlobTaker>['readers'][number];

export const OVER_SIZE = 'a part is larger than the manifest states';
export const UNDER_SIZE = 'a part is smaller than the manifest states';

/** Fetches blobs in batches, and hands each to all that take it. */
export function readBlobs(store: Store, takers: readonly BlobTaker[], options: BlobOptions): Promise<void> {
  const { firstUnsized, keep, smallBatches, inspector, expectedBytes, progress } = options;
  const reader = new BlobReader(options);
  return readInBatches(
    store,
    blobReads(takers, inspector?.further ?? []),
    {
      totalBytes: expectedBytes ?? bytesOfDistinctBlobs(takers),
      firstUnsized,
      keep,
      smallBatches,
      onReceived: progress.setReceived,
    },
    (git, reads) => reader.readBatch(git, reads),
  );
}

function bytesOfDistinctBlobs(takers: readonly BlobTaker[]): number {
  const sizes = new Map<string, number>();
  for (const { blobs } of takers) for (const { id, size = 0 } of blobs) sizes.set(id, size);
  return sumOf([...sizes.values()], (size) => size);
}

function* blobReads(takers: readonly BlobTaker[], further: readonly string[]): Generator<BlobRead> {
  const isEncrypted = ({ file, index }: Reader): boolean => file.blobs[index]?.decrypt === true;
  for (const { blob, readers } of orderReads(takers, ({ blobs }) => blobs.map(({ id }) => id))) {
    const sizes = readers.map(({ file, index }) => file.blobs[index]?.size ?? -1);
    const size = sizes.reduce((a, b) => Math.max(a, b));
    yield {
      id: blob,
      size: size < 0 ? undefined : size,
      plain: readers.filter((reader) => !isEncrypted(reader)),
      encrypted: readers.filter(isEncrypted),
    };
  }
  for (const id of further) yield { id, size: undefined, plain: [], encrypted: [] };
}

class BlobReader {
  constructor(private readonly options: BlobOptions) {}

  async readBatch(git: Git, reads: readonly BlobRead[]): Promise<void> {
    let start = 0;
    for (const [position, read] of reads.entries()) {
      if (read.encrypted.length === 0 || (read.size ?? 0) <= HELD_WHOLE) continue;
      await this.readTogether(git, reads.slice(start, position));
      await this.readLargeCiphertext(git, read);
      start = position + 1;
    }
    await this.readTogether(git, reads.slice(start));
  }

  /** One git process reads them all, and several parts are decrypted at a time. */
  private async readTogether(git: Git, reads: readonly BlobRead[]): Promise<void> {
    const queue = new InOrder(SIDE_BY_SIDE);
    let position = 0;
    const next = (): BlobRead => required(reads[position++], 'a part');
    const open = (header: ObjectHeader): ObjectSink => {
      const read = next();
      const sinks = this.sinksAsStored(read, header);
      if (read.encrypted.length === 0) return toAll(sinks);
      if (header.size <= 2 * HELD_WHOLE) sinks.push(this.decrypting(read, queue));
      else fail(read.encrypted, OVER_SIZE);
      return toAll(sinks);
    };
    const onMissing = (): void => {
      this.noteMissing(next());
    };
    const ids = reads.map(({ id }) => id);
    const pace = (): Promise<unknown> | undefined => {
      const waits = [queue.room(), this.options.room()].filter(isDefined);
      return waits.length > 0 ? Promise.all(waits) : undefined;
    };
    await streamObjects(git, ids, open, { pace, onMissing }).finally(() => queue.done());
  }

  private decrypting({ encrypted, size = 0 }: BlobRead, queue: InOrder): ObjectSink {
    return collecting((ciphertext) => {
      const decrypted = decrypt(required(this.options.keys, 'a key'), ciphertext, size).catch(asDamage);
      const take = (plain: Buffer | string): void => {
        if (typeof plain === 'string') {
          fail(encrypted, plain);
          return;
        }
        const sink = openAll(encrypted, size);
        sink.write(plain);
        sink.end();
      };
      queue.add(decrypted, take, weightOf(Math.max(size, ciphertext.length)));
    });
  }

  private async readLargeCiphertext(git: Git, read: BlobRead): Promise<void> {
    const { id, encrypted, size = 0 } = read;
    const sink = openAll(encrypted, size);
    const ciphertext = blobStream(git, id, {
      watch: (header) => toAll(this.sinksAsStored(read, header)),
      onMissing: () => {
        this.noteMissing(read);
      },
    });
    const keys = required(this.options.keys, 'a key');
    const writeAll = async (): Promise<void> => {
      for await (const plain of decryptStream(keys, ciphertext.chunks, { most: size, step: 2 ** 18 })) {
        sink.write(plain);
        await this.options.room();
      }
    };
    try {
      const damage = await writeAll().catch(asDamage);
      if (typeof damage === 'string') fail(encrypted, damage);
      else sink.end();
      // Even a part that does not decrypt is read to its end, for the check of its id.
      await ciphertext.finish();
    } finally {
      ciphertext.stop();
    }
  }

  private sinksAsStored({ plain }: BlobRead, header: ObjectHeader): ObjectSink[] {
    const { inspector } = this.options;
    return [
      ...(inspector ? [inspector.open(header)] : []),
      ...(plain.length > 0 ? [openAll(plain, header.size)] : []),
    ];
  }

  private noteMissing({ id, plain, encrypted }: BlobRead): void {
    this.options.inspector?.onMissing(id);
    fail([...plain, ...encrypted], `the object ${id} is missing or unreadable`);
  }
}

function openAll(readers: readonly Reader[], size: number): ObjectSink {
  return toAll(readers.map(({ file, index }) => file.open(index, size)));
}

function fail(readers: readonly Reader[], damage: string): void {
  for (const { file, index } of readers) file.fail(damage, index);
}

/** What a failed decryption says about the part. Failures of git or the disk are not the backup's fault. */
export function asDamage(error: unknown, what = 'a part'): string {
  if (error instanceof Failure || property(error, 'syscall') !== undefined) throw error;
  return isOverSize(error)
    ? `${what} is larger than the manifest states`
    : `${what} does not decrypt (${messageOf(error)})`;
}
