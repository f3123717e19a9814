import { closeSync, openSync, readSync } from 'node:fs';

/** A file's bytes, or undefined if it has more than `most`. It does not go by the size, which a pipe lacks. */
export function readUpTo(path: string, most: number): Buffer | undefined {
  const [descriptor, bytes] = [openSync(path, 'r'), Buffer.allocUnsafe(most + 1)];
  try {
    for (let size = 0, length; size <= most; size += length) {
      length = readSync(descriptor, bytes, size, bytes.length - size, null);
      if (length === 0) return bytes.subarray(0, size);
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}
