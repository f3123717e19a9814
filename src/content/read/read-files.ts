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
import { readInBatches, type WantedBlob } from '../../git/repository/blob-batches.js';
import { decrypt, decryptStream, isOverSize } from '../crypto/encryption.js';
import type { Keyring } from '../crypto/keys.js';
import type { BackupFile } from '../format/join-parts.js';
import { HELD_WHOLE, SIDE_BY_SIDE } from '../store/blob-writer.js';
import { Assembly, type AssemblyOptions, OVER_SIZE } from './assemble.js';
import { blobsOf, type Store } from './contents.js';
import { ReadProgress } from './progress.js';
import { orderReads, type Read } from './read-order.js';

export interface ReadOptions extends AssemblyOptions {
  keys: Keyring | undefined;
  /** Starts each line of progress, such as "Restored". */
  verb: string;
  /** The size of all the files, if a trailer tells it. */
  expectedBytes?: number | undefined;
  /** How many blobs of unknown size to fetch at first. */
  firstUnsized: number;
  /** Leaves the blobs in the scratch repository. */
  keep?: boolean | undefined;
  /** Sees each blob as it is stored, and also these further ones, which belong to none of the files. */
  inspector?: {
    further: readonly string[];
    open: (header: ObjectHeader) => ObjectSink;
    onMissing: (id: string) => void;
  };
}

interface BlobRead extends WantedBlob {
  /** The files whose next part it is, by whether they take it as stored or decrypted. */
  plain: Reader[];
  encrypted: Reader[];
}

type Reader = Read<Assembly>['readers'][number];

/** Fetches files of any backups, and writes them to a target with every hash checked. */
export async function readFiles(
  store: Store,
  files: readonly BackupFile[],
  options: ReadOptions,
): Promise<void> {
  const { firstUnsized, keep, inspector, expectedBytes, verb } = options;
  const knownBytes = sumOf(files, ({ chunked }) => chunked?.size ?? 0);
  const bytes = files.every(({ chunked }) => chunked) ? knownBytes : expectedBytes;
  const progress = new ReadProgress(store.observer, verb, { files: files.length, bytes });
  const assemblyOptions: AssemblyOptions = {
    ...options,
    onDone: (file, size) => {
      progress.addFile();
      options.onDone?.(file, size);
    },
  };
  const assemblies = files.map((file) => new Assembly(file, store.scratch, assemblyOptions));
  const reader = new BlobReader(options, progress);
  await readInBatches(
    store,
    blobReads(assemblies, inspector?.further ?? []),
    {
      totalBytes: expectedBytes ?? bytesOfDistinctParts(files),
      firstUnsized,
      keep,
      onReceived: progress.setReceived,
    },
    (git, reads) => reader.readBatch(git, reads),
  );
}

function bytesOfDistinctParts(files: readonly BackupFile[]): number {
  const sizes = new Map<string, number>();
  for (const { chunked } of files) for (const { id, size } of chunked?.parts ?? []) sizes.set(id, size);
  return sumOf([...sizes.values()], (size) => size);
}

function* blobReads(assemblies: readonly Assembly[], further: readonly string[]): Generator<BlobRead> {
  const isEncrypted = ({ file }: Reader): boolean => file.entry.chunked?.encrypted === true;
  for (const { blob, readers } of orderReads(assemblies, ({ entry }) => blobsOf(entry))) {
    const sizes = readers.map(({ file, index }) => file.entry.chunked?.parts[index]?.size ?? -1);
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

/** Hands fetched blobs to the files that they are parts of. */
class BlobReader {
  constructor(
    private readonly options: ReadOptions,
    private readonly progress: ReadProgress,
  ) {}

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
      const waits = [queue.room(), this.options.target.room?.()].filter(isDefined);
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
        const sink = this.openParts(encrypted, size);
        sink.write(plain);
        sink.end();
      };
      queue.add(decrypted, take, weightOf(Math.max(size, ciphertext.length)));
    });
  }

  private async readLargeCiphertext(git: Git, read: BlobRead): Promise<void> {
    const { id, encrypted, size = 0 } = read;
    const sink = this.openParts(encrypted, size);
    const ciphertext = blobStream(git, id, {
      watch: (header) => toAll(this.sinksAsStored(read, header)),
      onMissing: () => {
        this.noteMissing(read);
      },
    });
    const keys = required(this.options.keys, 'a key');
    const write = (plain: Buffer): unknown => {
      sink.write(plain);
      return this.options.target.room?.();
    };
    try {
      const damage = await decryptStream(keys, ciphertext.chunks, size, write).catch(asDamage);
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
      ...(plain.length > 0 ? [this.openParts(plain, header.size)] : []),
    ];
  }

  private openParts(readers: readonly Reader[], size: number): ObjectSink {
    const { progress } = this;
    const sink = toAll(readers.map(({ file, index }) => file.openPart(index, size)));
    return {
      write: (chunk) => {
        sink.write(chunk);
        progress.addBytes(chunk.length * readers.length);
      },
      end: sink.end,
    };
  }

  private noteMissing({ id, plain, encrypted }: BlobRead): void {
    this.options.inspector?.onMissing(id);
    fail([...plain, ...encrypted], `the object ${id} is missing or unreadable`);
  }
}

function fail(readers: readonly Reader[], damage: string): void {
  for (const { file } of readers) file.fail(damage);
}

/** What a failed decryption says about the part. Failures of git or the disk are not the backup's fault. */
function asDamage(error: unknown): string {
  if (error instanceof Failure || property(error, 'syscall') !== undefined) throw error;
  return isOverSize(error) ? OVER_SIZE : `a part does not decrypt (${messageOf(error)})`;
}
