import { writeSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { errorCode, Failure } from '../../base/failure.js';
import { cannotPrint, STANDARD_OUTPUT } from '../../base/standard-output.js';
import type { ObjectSink } from '../../git/plumbing/objects.js';
import type { TreeEntry } from '../../git/plumbing/trees.js';
import type { Target } from './assemble.js';

const nothing = (): undefined => undefined;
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

/** What `read` writes, read no faster than it is taken. The stream ends only once every hash has been checked. */
export async function* streamOf(read: (target: Target) => Promise<unknown>): AsyncGenerator<Buffer> {
  const stream = new PassThrough({ highWaterMark: 2 ** 22 });
  const waiting: (() => void)[] = [];
  const resume = (): void => {
    for (const resolve of waiting.splice(0)) resolve();
  };
  stream.on('drain', resume).on('close', resume);
  const write = (chunk: Buffer): void => {
    if (stream.destroyed) throw new Failure('The file is no longer wanted.');
    stream.write(chunk);
  };
  const reading = read({
    open: () => ({ write, end: nothing }),
    drop: nothing,
    room: () =>
      stream.writableNeedDrain ? new Promise<void>((resolve) => waiting.push(resolve)) : undefined,
  }).then(
    () => stream.end(),
    (error: unknown) => stream.destroy(error as Error),
  );
  try {
    yield* stream as AsyncIterable<Buffer>;
  } finally {
    await reading;
  }
}

/** Waits for a slow reader, where `process.stdout` would gather the whole dump in memory. */
export function writeOut(chunk: Buffer): void {
  for (let done = 0; done < chunk.length;) {
    try {
      done += writeSync(STANDARD_OUTPUT, chunk, done);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw cannotPrint(error, 'Only part of the file was written.');
      Atomics.wait(NEVER_WOKEN, 0, 0, 0.25);
    }
  }
}
