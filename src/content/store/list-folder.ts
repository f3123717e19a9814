import {
  existsSync,
  lstatSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { BadInput, errorCode, Failure, messageOf } from '../../base/failure.js';
import type { Observer } from '../../base/observer.js';
import { isScratchFolder } from '../../git/scratch-folder.js';
import { diskPath, listPaths, rawPath } from '../../git/trees.js';
import type { Skipped } from '../../history/snapshot-facts.js';
import type { Matcher } from './patterns.js';

export interface ListedFile {
  /** In the backup. */
  path: string;
  /** On disk. */
  place: Buffer;
  stats: Stats;
}

export interface Listing {
  /** Regular files and symlinks. */
  files: ListedFile[];
  /** With the top one, whose path is empty. */
  folders: ListedFile[];
  unreadable: Skipped[];
}

/** One file, or all below a folder. Git's own ignore rules and attributes are never consulted. */
export function listFolder(top: string, isExcluded: Matcher, observer: Observer): Listing {
  const stats = statSync(top, { throwIfNoEntry: false });
  if (stats?.isFile()) {
    const file = { path: rawPath(basename(top)), place: realpathSync(top, 'buffer'), stats };
    return { files: isExcluded(file.path) ? [] : [file], folders: [], unreadable: [] };
  }
  if (!stats?.isDirectory()) {
    throw new BadInput(`${top} is not a folder or a file. Name the folder that holds the files to store.`);
  }

  const listing: Listing = { files: [], folders: [], unreadable: [] };
  const gitData: { path: string }[] = [];
  const special: { path: string }[] = [];
  const enter = (folder: ListedFile): void => {
    const names = readdirSync(folder.place, { encoding: 'latin1' });
    listing.folders.push(folder);
    // The temporary folder may lie inside this one, with a key file in it.
    for (const name of names.filter((other) => !isScratchFolder(other))) {
      const path = folder.path === '' ? name : `${folder.path}/${name}`;
      try {
        visit(path, name);
      } catch (error) {
        if (!isExcluded(path) && !isExcluded(`${path}/`)) {
          listing.unreadable.push({ path, reason: reasonOf(error) });
        }
      }
    }
  };
  const visit = (path: string, name: string): void => {
    const place = diskPath(top, path);
    const found = { path, place, stats: lstatSync(place) };
    if (isExcluded(found.stats.isDirectory() ? `${path}/` : path)) return;
    if (name.toLowerCase() === '.git') gitData.push(found);
    else if (found.stats.isDirectory()) enter(found);
    else if (found.stats.isFile() || found.stats.isSymbolicLink()) listing.files.push(found);
    else special.push(found);
  };
  try {
    enter({ path: '', place: Buffer.from(top), stats });
  } catch (error) {
    throw new Failure(`Cannot read ${top} (${messageOf(error)}). Check its permissions.`);
  }

  if (gitData.length > 0) {
    observer.notice(`Git cannot store a path named .git, so ${listPaths(gitData)} stayed out.`);
  }
  if (special.length > 0) {
    observer.warn(`Git cannot store sockets, pipes or devices, so ${listPaths(special)} stayed out.`);
  }
  warnOfLinksOut(top, listing.files, observer);
  return listing;
}

export function reasonOf(error: unknown): string {
  return errorCode(error) === 'ENOENT' ? 'it has vanished' : messageOf(error);
}

function warnOfLinksOut(top: string, files: readonly ListedFile[], observer: Observer): void {
  const realTop = realpathSync.native(top, 'latin1');
  const targetOf = ({ path, place }: ListedFile): string => {
    try {
      return existsSync(place)
        ? realpathSync.native(place, 'latin1')
        : resolve(realTop, dirname(path), readlinkSync(place, 'latin1'));
    } catch {
      // It has gone meanwhile, which reading it will tell.
      return realTop;
    }
  };
  const links = files.filter((file) => file.stats.isSymbolicLink() && !isWithin(realTop, targetOf(file)));
  if (links.length === 0) return;
  observer.warn(
    `Only the link is stored for ${listPaths(links)}, and it leads out of the folder, so its target is not backed up. ` +
      'Copy the target in, or exclude the link.',
  );
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
