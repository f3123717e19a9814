import {
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  statSync,
} from 'node:fs';
import { required } from '../base/collections.js';
import { BadInput, Failure, messageOf } from '../base/failure.js';
import type { Observer } from '../base/observer.js';
import { count, listOf } from '../base/words.js';
import { batched } from '../git/run.js';
import { isScratchFolder } from '../git/scratch-folder.js';
import type { Scratch } from '../git/scratch.js';
import { diskPath, MODE, readablePath, type TreeEntry } from '../git/trees.js';

export interface FolderFile extends Omit<TreeEntry, 'id'> {
  size: number;
}

const READ_SIZE = 1024 * 1024;
const OWNER_MAY_EXECUTE = 0o100;

/** Every file and symlink below a folder. Git's ignore rules and attributes are never consulted. */
export function listFolder(folder: string, observer: Observer): FolderFile[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new BadInput(`${folder} is not a folder. Name the folder that holds the files to store.`);
  }
  const files: FolderFile[] = [];
  const gitData: string[] = [];
  const special: string[] = [];
  const visit = (prefix: string): void => {
    for (const name of readdirSync(diskPath(folder, prefix), { encoding: 'latin1' })) {
      // The temporary folder may lie inside this one, with a key file in it.
      if (isScratchFolder(name)) continue;
      const path = prefix + name;
      const stats = lstatSync(diskPath(folder, path));
      const fileMode = stats.mode & OWNER_MAY_EXECUTE ? MODE.executable : MODE.file;
      if (name.toLowerCase() === '.git') gitData.push(readablePath(path));
      else if (stats.isDirectory()) visit(`${path}/`);
      else if (stats.isSymbolicLink()) files.push({ path, mode: MODE.symlink, size: stats.size });
      else if (stats.isFile()) files.push({ path, mode: fileMode, size: stats.size });
      else special.push(readablePath(path));
    }
  };
  try {
    visit('');
  } catch (error) {
    throw unreadable(folder, error);
  }
  if (gitData.length > 0) {
    observer.notice(`Git cannot store a path named .git, so ${listOf(gitData)} stayed out.`);
  }
  if (special.length > 0) {
    observer.warn(`Git cannot store sockets, pipes or devices, so ${listOf(special)} stayed out.`);
  }
  return files;
}

/** Stores the files' bytes in the scratch repository. */
export async function importFiles(
  scratch: Scratch,
  folder: string,
  files: readonly FolderFile[],
  observer: Observer,
): Promise<TreeEntry[]> {
  function* stream(): Generator<string | Buffer> {
    for (const [index, file] of files.entries()) {
      observer.tick(`Read ${index} of ${count(files.length, 'file')}`);
      yield 'blob\nmark :1\n';
      try {
        yield* dataOf(diskPath(folder, file.path), file.mode);
      } catch (error) {
        throw unreadable(readablePath(file.path), error);
      }
      yield '\nget-mark :1\n';
    }
    yield 'done\n';
  }
  // A delta against the neighbouring file would be reused by the push, in place of one against the previous backup.
  const ids = await scratch.git.lines(['fast-import', '--quiet', '--done', '--depth=0'], {
    input: batched(stream()),
  });
  return files.map(({ path, mode }, index) => ({ path, mode, id: required(ids[index], "a file's id") }));
}

function* dataOf(path: Buffer, mode: string): Generator<string | Buffer> {
  if (mode === MODE.symlink) {
    const target = readlinkSync(path, 'buffer');
    yield* [`data ${target.length}\n`, target];
    return;
  }
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW);
  try {
    const before = fstatSync(descriptor);
    yield `data ${before.size}\n`;
    let left = before.size;
    while (left > 0) {
      const chunk = Buffer.allocUnsafe(Math.min(left, READ_SIZE));
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      left -= length;
      yield chunk.subarray(0, length);
    }
    const after = fstatSync(descriptor);
    // Half of one dump and half of the next would be a backup of neither.
    if (left > 0 || after.size !== before.size || after.mtimeMs !== before.mtimeMs) {
      throw new Error('it changed while it was read');
    }
  } finally {
    closeSync(descriptor);
  }
}

function unreadable(what: string, error: unknown): Failure {
  return new Failure(
    `Cannot read ${what} (${messageOf(error)}). Check the permissions, and that the job which writes there has finished.`,
  );
}
