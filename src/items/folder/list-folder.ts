import {
  existsSync,
  lstatSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { BadInput, Failure, messageOf } from '../../base/failure.js';
import { ifStrayWord, withValue } from '../../base/front-end.js';
import type { Observer } from '../../base/observer.js';
import { isWithin } from '../../base/user-paths.js';
import type { Matcher } from '../../content/format/patterns.js';
import { type ListedFile, reasonOf } from '../../content/store/open-file.js';
import { diskPath, listPaths, rawPath } from '../../git/plumbing/paths.js';
import { isScratchFolder } from '../../git/plumbing/scratch-folder.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';

export interface Listing {
  /** Regular files and symlinks. */
  files: ListedFile[];
  /** With the top one, whose path is empty. */
  folders: ListedFile[];
  /** Where one file is stored: its folder, if that is what keeps others from reading it. */
  closedFolder?: Pick<ListedFile, 'path' | 'stats'> | undefined;
  unreadable: Skipped[];
  /** What `exclude` left out. The path of a folder ends in a slash. */
  excluded: string[];
  /** Why a backup of this folder may not be whole. */
  lacks: string[];
}

export interface ListOptions {
  isExcluded: Matcher;
  /** The folders of the repositories that the backup goes to. */
  repositories: readonly Stats[];
}

export function emptyListing(): Listing {
  return { files: [], folders: [], unreadable: [], excluded: [], lacks: [] };
}

function refusePipe(top: string, stats: Stats | undefined): void {
  if (stats?.isFIFO() || stats?.isSocket() || stats?.isCharacterDevice()) {
    throw new BadInput(
      `${top} is a pipe or a device, which cannot tell a whole dump from one that was cut short. ` +
        `To store a command's output, use ${withValue('from-command', 'site.tar: tar -c site')}.`,
    );
  }
}

/** One file, or all below a folder. Git's own ignore rules and attributes are never consulted. */
export function listFolder(
  top: string,
  { isExcluded, repositories }: ListOptions,
  observer: Observer,
): Listing {
  const stats = statSync(top, { throwIfNoEntry: false });
  if (stats?.isFile()) {
    const file = { path: rawPath(basename(top)), place: realpathSync(top, 'buffer'), stats };
    const around = statSync(dirname(realpathSync(top)));
    const closedFolder = around.mode & 0o001 ? undefined : { path: '', stats: around };
    return { ...emptyListing(), files: [file], closedFolder };
  }
  refusePipe(top, stats);
  if (!stats?.isDirectory()) {
    throw new BadInput(
      `${top} is not a folder or a file. Name the folder that holds the files to store.${ifStrayWord()}`,
    );
  }

  const listing = emptyListing();
  const gitData: { path: string }[] = [];
  const destinations: { path: string }[] = [];
  const special: { path: string }[] = [];
  const enter = (folder: ListedFile): void => {
    const names = readdirSync(folder.place, { encoding: 'latin1' });
    listing.folders.push(folder);
    // The temporary folder may lie inside this one, with a key file in it.
    for (const name of names.filter((other) => !isScratchFolder(folder.place, other))) {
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
    const asMatched = found.stats.isDirectory() ? `${path}/` : path;
    if (isExcluded(asMatched)) listing.excluded.push(asMatched);
    else if (name.toLowerCase() === '.git') gitData.push(found);
    else if (repositories.some((other) => isSameFile(other, found.stats))) destinations.push(found);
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
  if (destinations.length > 0) {
    observer.notice(`${listPaths(destinations)} stayed out: a repository is not stored in its own backups.`);
  }
  if (special.length > 0) {
    observer.warn(`Git cannot store sockets, pipes or devices, so ${listPaths(special)} stayed out.`);
  }
  warnOfLinksOut(top, listing.files, observer);
  return listing;
}

function isSameFile(a: Stats, b: Stats): boolean {
  // Some file systems give every file the number 0, and a number past 2^53 has been rounded.
  return a.ino === b.ino && a.dev === b.dev && a.birthtimeMs === b.birthtimeMs && a.ino !== 0;
}

function warnOfLinksOut(top: string, files: readonly ListedFile[], observer: Observer): void {
  const realTop = realpathSync.native(top, 'latin1');
  const targetOf = ({ path, place }: ListedFile): string => {
    try {
      return existsSync(place)
        ? realpathSync.native(place, 'latin1')
        : resolve(realTop, dirname(path), readlinkSync(place, 'latin1'));
    } catch {
      // It has gone meanwhile. That is reported when it is read.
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
