import { createWriteStream, linkSync, lstatSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { errorCode, Failure, messageOf } from '../../base/failure.js';
import { createScratchFolder, removeScratchFolder } from '../../git/plumbing/scratch-folder.js';
import { requireWritable } from './destination.js';

export function checkNewFile(path: string): void {
  const parent = dirname(path);
  if (!statSync(parent, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`There is no folder ${parent}. Create it, or check the path.`);
  }
  if (lstatSync(path, { throwIfNoEntry: false })) {
    throw new Failure(`${path} exists, and a restore of one table never replaces it. Name a new file.`);
  }
  requireWritable(parent);
}

/** The file is for its owner alone, and appears only once it is whole. */
export async function writeNewFile(path: string, chunks: AsyncIterable<Buffer>): Promise<void> {
  // Beside its place, since a link cannot cross file systems.
  const folder = createScratchFolder(dirname(path));
  const staged = join(folder, 'file');
  try {
    await pipeline(chunks, createWriteStream(staged, { mode: 0o600, flush: true }));
    try {
      // Unlike a rename, this never replaces a file that has just appeared.
      linkSync(staged, path);
    } catch {
      checkNewFile(path);
      renameSync(staged, path);
    }
  } catch (error) {
    if (error instanceof Failure || errorCode(error) === undefined) throw error;
    throw new Failure(`Cannot write ${path} (${messageOf(error)}). Check its disk's space and permissions.`);
  } finally {
    removeScratchFolder(folder);
  }
}
