import { lstatSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { basename, join } from 'node:path';
import { Failure, messageOf } from '../../base/failure.js';
import { SCRATCH_PREFIX, temporaryFolder, temporaryVariable } from '../../base/temporary-folder.js';
import { diskPath } from './paths.js';
import { isAbandoned, OWNER } from './process-owner.js';
import { stopRunningGit } from './run.js';

/** A file in each, which holds the folder's name. */
const MARK = 'made-by-backup-rotator';
const live = new Set<string>();
let watching = false;

/** By its mark, since a user's folder may have such a name too. */
export function isScratchFolder(parent: Buffer | string, name: string): boolean {
  if (!name.startsWith(SCRATCH_PREFIX)) return false;
  try {
    const mark = diskPath(parent, `${name}/${MARK}`);
    return (
      lstatSync(diskPath(parent, name)).isDirectory() &&
      lstatSync(mark).isFile() &&
      readFileSync(mark, 'latin1') === name
    );
  } catch {
    return false;
  }
}

/** A private folder that goes when the run ends. After a SIGKILL, the next run in the same place removes it. */
export function createScratchFolder(parent: string): string {
  watchForExit();
  try {
    sweepScratchFolders(parent);
    const folder = mkdtempSync(join(parent, `${SCRATCH_PREFIX}${OWNER}-`));
    live.add(folder);
    writeFileSync(join(folder, MARK), basename(folder));
    return folder;
  } catch (error) {
    const orElse = parent === temporaryFolder() ? `, or set ${temporaryVariable()} to another folder` : '';
    throw new Failure(
      `Cannot make a working folder in ${parent} (${messageOf(error)}). Check its space and permissions${orElse}.`,
    );
  }
}

export function removeScratchFolder(folder: string): void {
  live.delete(folder);
  try {
    // The mark goes last, so that what a kill leaves is still known.
    const contents = readdirSync(folder).filter((name) => name !== MARK);
    for (const name of [...contents, '']) {
      rmSync(join(folder, name), { recursive: true, force: true, maxRetries: 3 });
    }
  } catch {
    // The outcome of the run matters more, and the next sweep tries again.
  }
}

/** The names of those that killed runs have left in a folder. */
export function abandonedScratchFolders(parent: string): string[] {
  return readdirSync(parent).filter((name) => {
    const stats = isScratchFolder(parent, name) && lstatSync(join(parent, name), { throwIfNoEntry: false });
    return stats && isAbandoned(name.slice(SCRATCH_PREFIX.length, name.lastIndexOf('-')), stats.mtimeMs);
  });
}

export function sweepScratchFolders(parent: string): void {
  for (const name of abandonedScratchFolders(parent)) removeScratchFolder(join(parent, name));
}

function watchForExit(): void {
  if (watching) return;
  watching = true;
  process.on('exit', () => {
    stopRunningGit();
    live.forEach(removeScratchFolder);
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}
