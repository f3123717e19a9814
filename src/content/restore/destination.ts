import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmdirSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { BadInput, errorCode, Failure, messageOf } from '../../base/failure.js';
import { withValue } from '../../base/front-end.js';
import type { Observer } from '../../base/observer.js';
import { diskPath, parentOf } from '../../git/plumbing/paths.js';
import { abandonedScratchFolders, sweepScratchFolders } from '../../git/plumbing/scratch-folder.js';
import type { Metadata } from '../format/manifest.js';
import type { Exported } from '../read/export-files.js';
import type { Access } from './access.js';
import { moveIntoPlace } from './moves.js';
import { type Incoming, Overlap, reportLeftovers } from './overlap.js';
import { Permissions } from './permissions.js';
import { ReadOnlyFolders } from './read-only-folders.js';
import { StagingAreas } from './staging-areas.js';
import { Staging } from './staging.js';

export function checkDestination(
  folder: string,
  { force, dryRun }: { force: boolean; dryRun: boolean },
): void {
  if (!existsSync(folder)) {
    requireWritable(nearestExisting(folder));
    return;
  }
  if (!statSync(folder).isDirectory()) {
    throw new BadInput(`${folder} is not a folder. Name a new or empty folder.`);
  }
  if (!dryRun) sweepScratchFolders(folder);
  if (!force && readdirSync(folder).length > abandonedScratchFolders(folder).length) {
    throw new BadInput(
      `${folder} is not empty. Name a new or empty folder, or use ${withValue('force')} to overwrite files of the same names.`,
    );
  }
}

function nearestExisting(path: string): string {
  try {
    lstatSync(path);
    return path;
  } catch {
    return dirname(path) === path ? path : nearestExisting(dirname(path));
  }
}

/** Fails unless files can be made in this folder. With `mayUnlock`, the user's own read-only one will do. */
export function requireWritable(folder: Buffer | string, { mayUnlock = false } = {}): void {
  try {
    accessSync(diskPath(folder, '.'), constants.W_OK | constants.X_OK);
  } catch (error) {
    if (mayUnlock && errorCode(error) === 'EACCES' && statSync(folder).uid === process.geteuid?.()) return;
    throw cannotWrite(folder.toString(), error);
  }
}

/** For a dry run: refuses and warns as a restore would, as far as that shows without writing. */
export function previewDestination(folder: string, incoming: Incoming, observer: Observer): void {
  const overlap = new Overlap(folder, incoming);
  for (const path of receivingFolders(overlap, incoming)) {
    requireWritable(diskPath(folder, path), { mayUnlock: true });
  }
  overlap.refuseStaleJournals();
  reportLeftovers(overlap.findLeftovers(), observer);
}

/**
 * Checks the destination, lets `fill` write into private folders inside it, and then moves the result into place.
 * So a restore is whole or changes nothing, and no link that is there already is ever followed.
 */
export async function fillDestination(
  folder: string,
  {
    metadata,
    access,
    observer,
    ...incoming
  }: Incoming & { metadata: readonly Metadata[]; access: Access; observer: Observer },
  fill: (staging: Staging) => Promise<Exported>,
): Promise<Exported> {
  const [areas, readOnly] = [new StagingAreas(folder), new ReadOnlyFolders(folder)];
  const staging = new Staging(areas);
  let isNew = false;
  try {
    isNew = makeFolder(folder);
    if (isNew) access.narrowNewFolder(folder);
    const overlap = new Overlap(folder, incoming, (path, stats) => {
      readOnly.unlock(path, stats);
    });
    overlap.refuseStaleJournals();
    prepareAreas(areas, overlap, incoming);
    const { files, bytes } = await fill(staging);
    const lostLinks = staging.makeLinks(observer);

    overlap.checkAgain();
    overlap.refuseStaleJournals((path) => areas.placeOf(path));
    const leftovers = overlap.findLeftovers(staging.links);
    const permissions = new Permissions(metadata, access, statSync(folder));
    install(
      folder,
      { files: [...staging.files], folders: incoming.folders },
      { overlap, areas, readOnly, permissions },
    );
    // A destination that was there before stays as the user has set it up, and so does one for only some files.
    if (isNew && incoming.selection.names.size === 0) {
      permissions.apply('', diskPath(folder, ''), undefined);
    }
    isNew = false;
    permissions.report(observer);
    reportLeftovers(leftovers, observer);
    return { files: files - lostLinks, bytes };
  } catch (error) {
    throw error instanceof Failure ? error : cannotWrite(folder, error);
  } finally {
    staging.close();
    areas.remove();
    readOnly.lockAll();
    if (isNew && readdirSync(folder).length === 0) rmdirSync(folder);
  }
}

/** Tells whether it is new. Node's `recursive` tries for ever where a file system answers ENOENT, as /proc does. */
function makeFolder(path: string): boolean {
  if (existsSync(path)) return false;
  if (dirname(path) !== path) makeFolder(dirname(path));
  try {
    mkdirSync(path);
    return true;
  } catch (error) {
    // Another restore may have made it meanwhile.
    if (existsSync(path)) return false;
    throw error;
  }
}

/** The destination's own folders into which something is moved, each after its parent. */
function receivingFolders(overlap: Overlap, { files, folders }: Incoming): string[] {
  const moved = [...folders, ...files.map(({ path }) => path)].filter((path) => overlap.isMoved(path));
  const receiving = new Set(moved.map(parentOf));
  return [...overlap.shared.keys()].filter((path) => receiving.has(path));
}

function prepareAreas(areas: StagingAreas, overlap: Overlap, incoming: Incoming): void {
  for (const path of receivingFolders(overlap, incoming)) areas.prepare(path);
  for (const path of incoming.folders) {
    if (!overlap.shared.has(path)) mkdirSync(areas.placeOf(path), { recursive: true });
  }
}

function install(
  destination: string,
  { files, folders }: { files: readonly string[]; folders: readonly string[] },
  {
    overlap,
    areas,
    readOnly,
    permissions,
  }: { overlap: Overlap; areas: StagingAreas; readOnly: ReadOnlyFolders; permissions: Permissions },
): void {
  for (const path of files) permissions.apply(path, areas.placeOf(path), overlap.oldAt(path));
  for (const path of folders) if (!overlap.shared.has(path)) permissions.shield(path, areas.placeOf(path));
  moveIntoPlace(
    destination,
    areas,
    [...folders, ...files].filter((path) => overlap.isMoved(path)),
  );
  areas.remove();
  // Deepest first, since a folder's own mode may shut us out of it.
  for (const path of folders.toReversed()) {
    readOnly.lock(path);
    permissions.apply(path, diskPath(destination, path), overlap.shared.get(path));
  }
}

const WAYS_OUT: Record<string, string> = {
  EEXIST: 'On a case-insensitive file system, restore files whose names differ only in case one at a time.',
  ENOTDIR: 'A file stands where a folder is needed. Name another place.',
  ENOENT: 'Check that no link in the path leads nowhere, and that folders can be made there.',
  EROFS: 'Its file system is read-only. Name another place.',
};

function cannotWrite(folder: string, error: unknown): Failure {
  const wayOut = WAYS_OUT[String(errorCode(error))] ?? 'Check its space and permissions.';
  return new Failure(`Cannot write to ${folder} (${messageOf(error)}). ${wayOut}`);
}
