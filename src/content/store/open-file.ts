import { closeSync, constants, fstatSync, openSync, readlinkSync, readSync, type Stats } from 'node:fs';
import { errorCode, messageOf } from '../../base/failure.js';
import { MODE } from '../../git/plumbing/trees.js';

export interface ListedFile {
  /** In the backup. */
  path: string;
  /** On disk. */
  place: Buffer;
  stats: Stats;
}

const OWNER_MAY_EXECUTE = 0o100;
const CHUNK = 2 ** 20;
const CHANGED = 'it changed while it was read';

/** One of the user's files cannot be read. The message is the reason. */
export class Unreadable extends Error {}

/** A file or symlink as it was when it was opened. Reading its end fails where it has changed since. */
export class OpenFile {
  readonly size: number;
  /** As in a tree. */
  readonly mode: string;

  private constructor(
    readonly path: string,
    readonly stats: Stats,
    /** A descriptor, or a link's target. */
    private readonly source: number | Buffer,
  ) {
    const fileMode = stats.mode & OWNER_MAY_EXECUTE ? MODE.executable : MODE.file;
    [this.size, this.mode] =
      typeof source === 'number' ? [stats.size, fileMode] : [source.length, MODE.symlink];
  }

  static open({ path, place, stats: listed }: ListedFile): OpenFile {
    return blamingTheFile(() => {
      if (listed.isSymbolicLink()) return new OpenFile(path, listed, readlinkSync(place, 'buffer'));
      // A link or a pipe may have taken its place since it was listed.
      const descriptor = openSync(place, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
      const stats = fstatSync(descriptor);
      if (stats.isFile()) return new OpenFile(path, stats, descriptor);
      closeSync(descriptor);
      throw new Error('it is no longer a file');
    });
  }

  /** Fills all of `into`. */
  read(into: Buffer, position: number): Buffer {
    const { source, stats } = this;
    if (typeof source !== 'number') return into.fill(source.subarray(position));
    return blamingTheFile(() => {
      for (let done = 0, length; done < into.length; done += length) {
        length = readSync(source, into, done, into.length - done, position + done);
        if (length === 0) throw new Error(CHANGED);
      }
      if (position + into.length < this.size) return into;
      // Half of one dump and half of the next would be a backup of neither.
      const after = fstatSync(source);
      if (after.size !== stats.size || after.mtimeMs !== stats.mtimeMs) throw new Error(CHANGED);
      return into;
    });
  }

  whole(): Buffer {
    return this.read(Buffer.allocUnsafe(this.size), 0);
  }

  *chunks(): Generator<Buffer> {
    for (let position = 0; position < this.size; position += CHUNK) {
      yield this.read(Buffer.allocUnsafe(Math.min(CHUNK, this.size - position)), position);
    }
  }

  close(): void {
    if (typeof this.source === 'number') closeSync(this.source);
  }
}

function blamingTheFile<T>(task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw new Unreadable(reasonOf(error));
  }
}

/** The reason goes into the backup, so it leaves out the path on this machine that Node's message ends with. */
export function reasonOf(error: unknown): string {
  return errorCode(error) === 'ENOENT' ? 'it has vanished' : messageOf(error).replace(/, \w+ '[^]*$/, '');
}
