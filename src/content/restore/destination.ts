import {
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  type Stats,
  statSync,
  unlinkSync,
} from 'node:fs';
import { BadInput, Failure, messageOf } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import type { Observer } from '../../base/observer.js';
import { createScratchFolder, removeScratchFolder, sweepScratchFolders } from '../../git/scratch-folder.js';
import { diskPath, pathAndFolders, readablePath } from '../../git/trees.js';
import type { Metadata } from '../format/manifest.js';
import type { Exported } from './export-files.js';
import { Permissions } from './permissions.js';
import { Staging } from './staging.js';

export function checkDestination(folder: string, { force }: { force: boolean }): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new BadInput(`${folder} is not a folder. Name a new or empty folder.`);
  sweepScratchFolders(folder);
  if (!force && readdirSync(folder).length > 0) {
    throw new BadInput(
      `${folder} is not empty. Name a new or empty folder, or use ${withValue('force')} to overwrite files of the same names.`,
    );
  }
}

/**
 * Lets `fill` write into a private folder inside the destination, and moves the result into place.
 * So a failed download overwrites nothing, and no link that is there already is ever followed.
 */
export async function fillDestination(
  folder: string,
  { metadata, observer }: { metadata: readonly Metadata[]; observer: Observer },
  fill: (staging: Staging) => Promise<Exported>,
): Promise<Exported> {
  let created: string | undefined;
  let root: string | undefined;
  try {
    created = mkdirSync(folder, { recursive: true });

    const staging = new Staging((root = createScratchFolder(folder)));
    const { files, bytes } = await fill(staging);
    const lostLinks = staging.makeLinks(observer);
    const permissions = new Permissions(metadata);
    install(staging, folder, permissions);
    // A folder that was there before stays as the user has set it up.
    if (created !== undefined) permissions.apply('', diskPath(folder, ''), undefined);
    permissions.report(observer);
    [created, root] = [undefined, undefined];
    return { files: files - lostLinks, bytes };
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

function install({ root, files, folders }: Staging, folder: string, permissions: Permissions): void {
  const moves = planMoves(root, folder, '');
  const moved = new Set(moves);
  // Below a folder that moves in whole there is nothing old, though a link of its name may lead to something.
  const oldAt = (path: string): Stats | undefined =>
    pathAndFolders(path)
      .slice(0, -1)
      .some((parent) => moved.has(parent))
      ? undefined
      : lstatSync(diskPath(folder, path), { throwIfNoEntry: false });
  const deepestFirst = [...folders]
    .filter(Boolean)
    .sort()
    .reverse()
    .map((path) => ({ path, old: oldAt(path) }));
  for (const path of files) permissions.apply(path, diskPath(root, path), oldAt(path));
  for (const { path } of deepestFirst) permissions.shield(path, diskPath(root, path));
  moveIntoPlace(root, folder, moves);
  removeScratchFolder(root);
  for (const { path, old } of deepestFirst) permissions.apply(path, diskPath(folder, path), old);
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
      'On a case-insensitive file system, restore files whose names differ only in case one at a time.',
    state,
  );
}
