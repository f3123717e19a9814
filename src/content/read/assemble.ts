import { createHash, type Hash } from 'node:crypto';
import { Failure } from '../../base/failure.js';
import type { ObjectSink } from '../../git/plumbing/objects.js';
import { readablePath } from '../../git/plumbing/paths.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import type { TreeEntry } from '../../git/plumbing/trees.js';
import type { BackupFile } from '../format/join-parts.js';
import type { ReadProgress } from './progress.js';
import { type BlobTaker, OVER_SIZE, UNDER_SIZE } from './read-blobs.js';

/** Where files go: a folder, standard output, or nowhere. */
export interface Target {
  open(file: TreeEntry, size: number): ObjectSink;
  /** Removes a file that was opened and could not be filled. */
  drop(file: TreeEntry): void;
  /** What to wait for before more is read, where the target is slower than the reader. */
  room?: (() => Promise<unknown> | undefined) | undefined;
}

export class Damaged extends Failure {
  constructor(
    path: string,
    readonly damage: string,
  ) {
    super(
      `${readablePath(path)} is damaged in the repository: ${damage}. Restore it from a mirror or another backup. ` +
        'To restore the other files, name them.',
    );
  }
}

export const WRONG_HASH = 'its hash is wrong';

export interface AssemblyOptions {
  target: Target;
  /** Called once for a file at most, and the other files go on. Without it, damage is a failure. */
  onDamage?: (file: BackupFile, damage: string) => void;
  onDone?: (file: BackupFile, bytes: number) => void;
}

/**
 * Takes one file's parts in order, and checks them against the manifest. A plain file is one part, checked by its id.
 * A file with a chain is one part too, as it comes out of that.
 */
export class Assembly implements BlobTaker {
  readonly blobs: BlobTaker['blobs'];
  private output: { sink: ObjectSink; hash: Hash } | undefined;
  private isDamaged = false;

  constructor(
    private readonly entry: BackupFile,
    private readonly scratch: Scratch,
    private readonly options: AssemblyOptions & { progress: ReadProgress },
  ) {
    const { id, chunked } = entry;
    const parts = chunked && !chunked.chain ? chunked.parts : [{ id, size: chunked?.size }];
    this.blobs = parts.map(({ id, size }) => ({ id, size, decrypt: chunked?.encrypted ?? false }));
  }

  /** `blobSize` counts only for a plain file. */
  open(index: number, blobSize: number): ObjectSink {
    const { chunked } = this.entry;
    const size = chunked?.size ?? blobSize;
    let left = this.blobs[index]?.size ?? blobSize;
    if (index === 0 && !this.isDamaged) {
      const hash = chunked ? createHash('sha256') : this.scratch.startHash('blob', size);
      this.output = { sink: this.options.target.open(this.entry, size), hash };
    }
    return {
      write: (chunk) => {
        if ((left -= chunk.length) < 0) this.fail(OVER_SIZE);
        this.output?.hash.update(chunk);
        this.output?.sink.write(chunk);
        this.options.progress.addBytes(chunk.length);
      },
      end: () => {
        if (left > 0) this.fail(UNDER_SIZE);
        if (index === this.blobs.length - 1) this.finish(size);
      },
    };
  }

  fail(damage: string): void {
    if (this.isDamaged) return;
    [this.isDamaged, this.output] = [true, undefined];
    if (!this.options.onDamage) throw new Damaged(this.entry.path, damage);
    this.options.onDamage(this.entry, damage);
  }

  private finish(size: number): void {
    const { output } = this;
    if (!output) return;
    this.output = undefined;
    output.sink.end();
    if (output.hash.digest('hex') !== this.entry.id) {
      this.fail(WRONG_HASH);
      return;
    }
    this.options.progress.addFile();
    this.options.onDone?.(this.entry, size);
  }
}
