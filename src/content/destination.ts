import {
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  statSync,
  symlinkSync,
  unlinkSync,
} from 'node:fs';
import { BadInput, Failure, messageOf } from '../base/failure.js';
import { createScratchFolder, removeScratchFolder, sweepScratchFolders } from '../git/scratch-folder.js';
import { diskPath, readablePath } from '../git/trees.js';

const UNSAFE_NAME = process.platform === 'win32' ? /^(\.git|git~1)?[. ]*$|[\\:]/i : /^(\.{0,2}|\.git)$/i;

/** Git itself never writes such paths, but a tree can be made to hold them. */
export function isSafePath(path: string): boolean {
  return !path.split('/').some((name) => UNSAFE_NAME.test(name));
}

export function checkDestination(folder: string, { force }: { force: boolean }): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new BadInput(`${folder} is not a folder. Name a new or empty folder.`);
  sweepScratchFolders(folder);
  if (!force && readdirSync(folder).length > 0) {
    throw new BadInput(
      `${folder} is not empty. Name a new or empty folder, or use force to overwrite files of the same names.`,
    );
  }
}

/**
 * Lets `fill` write into a private folder inside the destination, and moves the result into place.
 * So a failed download overwrites nothing, and no link that is there already is ever followed.
 */
export async function fillDestination<T>(folder: string, fill: (staging: Staging) => Promise<T>): Promise<T> {
  let created: string | undefined;
  let root: string | undefined;
  try {
    created = mkdirSync(folder, { recursive: true });
    const staging = new Staging((root = createScratchFolder(folder)));
    const result = await fill(staging);
    staging.makeLinks();
    moveIntoPlace(root, folder, planMoves(root, folder, ''));
    created = undefined;
    return result;
  } catch (error) {
    throw error instanceof Failure ? error : cannotWrite(folder, error);
  } finally {
    if (root !== undefined) removeScratchFolder(root);
    if (created !== undefined) removeIfEmpty(folder);
  }
}

function removeIfEmpty(folder: string): void {
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}

export class Staging {
  private readonly folders = new Set(['']);
  private readonly links: { place: Buffer; target: Buffer }[] = [];

  constructor(private readonly root: string) {}

  addFolder(path: string): void {
    if (!this.folders.has(path)) mkdirSync(diskPath(this.root, path), { recursive: true });
    this.folders.add(path);
  }

  /** Where to write a file. Its folder is made. */
  placeFor(path: string): Buffer {
    this.addFolder(path.slice(0, Math.max(0, path.lastIndexOf('/'))));
    return diskPath(this.root, path);
  }

  addLink(path: string, target: Buffer): void {
    this.links.push({ place: this.placeFor(path), target });
  }

  /** Links come after every file and folder, so that nothing can be written through one. */
  makeLinks(): void {
    for (const { place, target } of this.links) symlinkSync(target, place);
  }
}

function planMoves(from: string, to: string, prefix: string): string[] {
  return readdirSync(diskPath(from, prefix), { encoding: 'latin1' }).flatMap((name) => {
    const path = prefix + name;
    if (!lstatSync(diskPath(to, path), { throwIfNoEntry: false })?.isDirectory()) return [path];
    if (lstatSync(diskPath(from, path)).isDirectory()) return planMoves(from, to, `${path}/`);
    throw new Failure(
      `${readablePath(path)} is a file in the backup, but a folder in ${to}. Move that folder away.`,
    );
  });
}

function moveIntoPlace(from: string, to: string, paths: readonly string[]): void {
  try {
    for (const path of paths) {
      const [staged, place] = [diskPath(from, path), diskPath(to, path)];
      // A rename replaces a file with a file, but not with a folder.
      if (lstatSync(staged).isDirectory() && lstatSync(place, { throwIfNoEntry: false })) unlinkSync(place);
      renameSync(staged, place);
    }
  } catch (error) {
    throw cannotWrite(to, error, 'Only some of the files were restored.');
  }
}

function cannotWrite(folder: string, error: unknown, state?: string): Failure {
  return new Failure(
    `Cannot write to ${folder} (${messageOf(error)}). Check its space and permissions. ` +
      'Where the disk takes two names for one, restore those files one at a time.',
    state,
  );
}
