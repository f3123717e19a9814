// A path in a tree has one character for each byte, since file names need not be UTF-8.
import { LIMITS } from '../../base/limits.js';
import { listOf, quote, textOfBytes } from '../../base/words.js';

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

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** These paths and all folders above them, each once, and after its parent. "a/b/c" gives "a", "a/b" and "a/b/c". */
export function withFolders(paths: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const path of paths) {
    const missing: string[] = [];
    for (let name = path; name !== '' && !all.has(name); name = parentOf(name)) missing.push(name);
    for (const name of missing.reverse()) all.add(name);
  }
  return all;
}

/** Gives the one of `names` that a path is, or lies nearest below. Each folder is looked at once, however deep. */
export function finderOfEnclosing(
  names: Pick<ReadonlySet<string>, 'has'>,
): (path: string) => string | undefined {
  const ofFolder = new Map<string, string | undefined>([['', undefined]]);
  return (path) => {
    if (names.has(path)) return path;
    const passed: string[] = [];
    let folder = parentOf(path);
    for (; !ofFolder.has(folder) && !names.has(folder); folder = parentOf(folder)) passed.push(folder);
    const found = ofFolder.has(folder) ? ofFolder.get(folder) : folder;
    for (const name of passed) ofFolder.set(name, found);
    return found;
  };
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : 1;
}

/** In bytes, as Linux's file systems count. Those of other systems count characters. */
export function hasTooLongName(path: string): boolean {
  return path.length > LIMITS.fileName && path.split('/').some(({ length }) => length > LIMITS.fileName);
}
