import { createHash, type Hash } from 'node:crypto';
import { required } from '../../base/collections.js';
import { Failure, messageOf, property } from '../../base/failure.js';
import { InOrder } from '../../base/in-order.js';
import {
  blobStream,
  collecting,
  type ObjectHeader,
  type ObjectSink,
  streamObjects,
} from '../../git/objects.js';
import type { Git } from '../../git/run.js';
import { readablePath, type TreeEntry } from '../../git/trees.js';
import { decrypt, decryptStream, isOverSize } from '../crypto/encryption.js';
import type { Keyring } from '../crypto/keys.js';
import type { BackupFile } from '../format/join-parts.js';
import type { Part } from '../format/manifest.js';
import { HELD_WHOLE, SIDE_BY_SIDE } from '../store/blob-writer.js';

export type Chunked = NonNullable<BackupFile['chunked']>;

/** Where files go: a folder, standard output, or nowhere. */
export interface Target {
  open(file: TreeEntry): ObjectSink;
  /** Removes a file that was opened and could not be filled. */
  drop(file: TreeEntry): void;
}

export class Damaged extends Failure {
  constructor(
    readonly path: string,
    readonly damage: string,
  ) {
    super(
      `${readablePath(path)} is damaged in the repository: ${damage}. Restore it from a mirror or another backup. ` +
        'To restore the other files, name them.',
    );
  }
}

const OVER_SIZE = 'a part is larger than the manifest states';

/** Takes a file's parts in order, and checks them against the manifest. */
class Assembly {
  private readonly hash: Hash = createHash('sha256');
  private sink: ObjectSink | undefined;

  constructor(
    private readonly file: Chunked,
    private readonly target: Target,
    private readonly onDone: (bytes: number) => void,
  ) {}

  sinkFor(part: Part): ObjectSink {
    const { path, mode, sha256, size, parts } = this.file;
    const sink = (this.sink ??= this.target.open({ path, mode, id: sha256 }));
    let left = part.size;
    return {
      write: (chunk) => {
        if ((left -= chunk.length) < 0) throw new Damaged(path, OVER_SIZE);
        this.hash.update(chunk);
        sink.write(chunk);
      },
      end: () => {
        if (left > 0) throw new Damaged(path, 'a part is smaller than the manifest states');
        if (part !== parts.at(-1)) return;
        sink.end();
        if (this.hash.digest('hex') !== sha256) throw new Damaged(path, 'its hash is wrong');
        this.onDone(size);
      },
    };
  }
}

/** Puts split and encrypted files of one backup together from their fetched parts. */
export async function assembleFiles(
  git: Git,
  files: readonly Chunked[],
  keys: Keyring | undefined,
  target: Target,
  onDone: (bytes: number) => void,
): Promise<void> {
  const isLarge = ({ encrypted, parts }: Chunked): boolean =>
    encrypted && parts.some(({ size }) => size > HELD_WHOLE);
  const jobsOf = (some: readonly Chunked[]) =>
    some.flatMap((file) => {
      const assembly = new Assembly(file, target, onDone);
      return file.parts.map((part) => ({ file, part, open: () => assembly.sinkFor(part) }));
    });

  for (const { file, part, open } of jobsOf(files.filter(isLarge))) {
    const [sink, ciphertext] = [open(), blobStream(git, part.id)];
    await decryptStream(required(keys, 'a key'), ciphertext, sink.write)
      .catch(undecryptable(file))
      .finally(() => ciphertext.destroy());
    sink.end();
  }

  const jobs = jobsOf(files.filter((file) => !isLarge(file)));
  const queue = new InOrder(SIDE_BY_SIDE);
  let position = 0;
  const openPart = ({ size }: ObjectHeader): ObjectSink => {
    const { file, part, open } = required(jobs[position++], 'a part');
    if (!file.encrypted) return open();
    if (size > 2 * HELD_WHOLE) throw new Damaged(file.path, OVER_SIZE);
    return collecting((ciphertext) => {
      queue.add(
        decrypt(required(keys, 'a key'), ciphertext, part.size).catch(undecryptable(file)),
        (plain) => {
          const sink = open();
          sink.write(plain);
          sink.end();
        },
      );
    });
  };
  const ids = jobs.map(({ part }) => part.id);
  await streamObjects(git, ids, openPart, () => queue.room()).finally(() => queue.done());
}

function undecryptable({ path }: Chunked): (error: unknown) => never {
  return (error) => {
    // A full disk is not the backup's fault.
    if (error instanceof Failure || property(error, 'syscall') !== undefined) throw error;
    throw new Damaged(path, isOverSize(error) ? OVER_SIZE : `a part does not decrypt (${messageOf(error)})`);
  };
}
