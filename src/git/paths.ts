// A path in a tree has one character for each byte, since file names need not be UTF-8.
import { listOf, quote, textOfBytes } from '../base/words.js';

/** Where a tree's path lies below a folder on disk. */
export function diskPath(folder: Buffer | string, path: string): Buffer {
  return Buffer.from(`${rawPath(folder)}/${path}`, 'latin1');
}

export function readablePath(path: string): string {
  return textOfBytes(Buffer.from(path, 'latin1'));
}

export function quotePath(path: string): string {
  return quote(readablePath(path));
}

/** "a, b and 7 more" */
export function listPaths(files: readonly { path: string }[], most?: number): string {
  return listOf(
    files.map(({ path }) => readablePath(path)),
    most,
  );
}

export function rawPath(text: Buffer | string): string {
  return Buffer.from(text).toString('latin1');
}

/** "a/b/c" gives "a", "a/b" and "a/b/c". */
export function pathAndFolders(path: string): string[] {
  return path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : 1;
}
