import { writeSync } from 'node:fs';
import { errorCode, Failure, messageOf } from '../../base/failure.js';
import type { ObjectSink } from '../../git/objects.js';
import type { TreeEntry } from '../../git/trees.js';
import type { Target } from './assemble.js';

const nothing = (): undefined => undefined;
const STANDARD_OUTPUT = 1;
export const MOST_BYTES_HELD = 32 * 2 ** 20;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** For checking files without keeping them. */
export const nowhere: Target = { open: () => ({ write: nothing, end: nothing }), drop: nothing };

export const standardOutput: Target = { open: () => ({ write: writeOut, end: nothing }), drop: nothing };

/**
 * Holds a file in memory while it is checked. One too large for that must be read a second time, because a copy on
 * the disk would take its full size there, and would leave an encrypted dump in the clear.
 */
export class HeldOutput implements Target {
  private chunks: Buffer[] | undefined;

  open(_: TreeEntry, size: number): ObjectSink {
    this.chunks = size <= MOST_BYTES_HELD ? [] : undefined;
    return { write: (chunk) => this.chunks?.push(chunk), end: nothing };
  }

  drop(): void {
    this.chunks = undefined;
  }

  /** Writes the file to standard output, and returns false if it was too large to hold. */
  release(): boolean {
    this.chunks?.forEach(writeOut);
    return this.chunks !== undefined;
  }
}

/** Waits for a slow reader, where `process.stdout` would gather the whole dump in memory. */
function writeOut(chunk: Buffer): void {
  for (let done = 0; done < chunk.length;) {
    try {
      done += writeSync(STANDARD_OUTPUT, chunk, done);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') {
        throw new Failure(
          `Cannot write to standard output (${messageOf(error)}).`,
          'Only part of the file was written.',
        );
      }
      Atomics.wait(NEVER_WOKEN, 0, 0, 0.25);
    }
  }
}
