import { lstatSync, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { BadInput, Failure, messageOf } from '../../base/failure.js';
import { ifStrayWord, withValue } from '../../base/front-end.js';
import type { Observer } from '../../base/observer.js';
import type { Matcher } from '../../content/format/patterns.js';
import { type ListedFile, reasonOf } from '../../content/store/open-file.js';
import { diskPath, listPaths, rawPath } from '../../git/plumbing/paths.js';
import { isScratchFolder } from '../../git/plumbing/scratch-folder.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';

/** A folder or a file that a job stores. */
export interface Top {
  /** Its path in the backup. Empty for a lone one, which lies at the top. */
  name: string;
  folder: string;
}

export interface Listing {
  tops: Top[];
  /** Regular files and symlinks. */
  files: ListedFile[];
  /** With the top one, whose path is empty. */
  folders: ListedFile[];
  /** Where one file is stored: its folder, if that is what keeps others from reading it. */
  closedFolder?: Pick<ListedFile, 'path' | 'stats'> | undefined;
  unreadable: Skipped[];
  /** What `exclude` left out. The path of a folder ends in a slash. */
  excluded: string[];
  /** The `.git` of each repository that lies below a top. */
  gitData: { path: string }[];
}

export interface ListOptions {
  isExcluded: Matcher;
  /** The folders of the repositories that the backup goes to. */
  repositories: readonly Stats[];
}

export function emptyListing(): Listing {
  return { tops: [], files: [], folders: [], unreadable: [], excluded: [], gitData: [] };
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
  const ownGitData: { path: string }[] = [];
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
    else if (path.toLowerCase() === '.git') ownGitData.push(found);
    else if (repositories.some((other) => isSameFile(other, found.stats))) destinations.push(found);
    else if (name.toLowerCase() === '.git') listing.gitData.push(found);
    else if (found.stats.isDirectory()) enter(found);
    else if (found.stats.isFile() || found.stats.isSymbolicLink()) listing.files.push(found);
    else special.push(found);
  };
  try {
    enter({ path: '', place: Buffer.from(top), stats });
  } catch (error) {
    throw new Failure(`Cannot read ${top} (${messageOf(error)}). Check its permissions.`);
  }

  if (ownGitData.length > 0) {
    observer.notice(`Git cannot store a path named .git, so ${listPaths(ownGitData)} stayed out.`);
  }
  if (destinations.length > 0) {
    observer.notice(`${listPaths(destinations)} stayed out: a repository is not stored in its own backups.`);
  }
  if (special.length > 0) {
    observer.warn(`Git cannot store sockets, pipes or devices, so ${listPaths(special)} stayed out.`);
  }
  return listing;
}

function isSameFile(a: Stats, b: Stats): boolean {
  // Some file systems give every file the number 0, and a number past 2^53 has been rounded.
  return a.ino === b.ino && a.dev === b.dev && a.birthtimeMs === b.birthtimeMs && a.ino !== 0;
}

/** One listing of several, each under its top's name. */
export function joinListings(listed: readonly { top: Top; listing: Listing }[]): Listing {
  const all = <Entry extends { path: string }>(entriesIn: (listing: Listing) => Entry[]): Entry[] =>
    listed.flatMap(({ top: { name }, listing }) => {
      if (name === '') return entriesIn(listing);
      const isOneFile = listing.folders.length === 0;
      return entriesIn(listing).map((entry) => ({
        ...entry,
        path: isOneFile || entry.path === '' ? name : `${name}/${entry.path}`,
      }));
    });
  return {
    tops: listed.map(({ top }) => top),
    files: all(({ files }) => files),
    folders: all(({ folders }) => folders),
    closedFolder: listed.find(({ listing }) => listing.closedFolder)?.listing.closedFolder,
    unreadable: all(({ unreadable }) => unreadable),
    excluded: all(({ excluded }) => excluded.map((path) => ({ path }))).map(({ path }) => path),
    gitData: all(({ gitData }) => gitData),
  };
}
