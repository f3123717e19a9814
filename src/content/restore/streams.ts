import { writeSync } from 'node:fs';
import { errorCode, Failure, messageOf } from '../../base/failure.js';
import type { Target } from './assemble.js';

const nothing = (): undefined => undefined;
const STANDARD_OUTPUT = 1;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** For checking files without keeping them. */
export const nowhere: Target = { open: () => ({ write: nothing, end: nothing }), drop: nothing };

export const standardOutput: Target = { open: () => ({ write: writeOut, end: nothing }), drop: nothing };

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
