import { existsSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { errorCode } from '../../base/failure.js';
import { theInput, withValue } from '../../base/front-end.js';
import type { Observer } from '../../base/observer.js';
import { shortHash } from '../../base/short-hash.js';
import { isWithin } from '../../base/user-paths.js';
import { isSqliteFile, isSqliteJournal } from '../../content/format/sqlite-files.js';
import type { ListedFile } from '../../content/store/open-file.js';
import { listPaths, quotePath } from '../../git/plumbing/paths.js';
import { ownPath } from '../../rules/alarms/pairs.js';
import { type Lack, LASTING } from '../../rules/alarms/verdict.js';
import type { Listing, Top } from './list-folder.js';

/** What a user would expect in the backup of a folder, and will not find there. `own` is that folder's part of `all`. */
export function lacksOfFolder(
  observer: Observer,
  own: Pick<Listing, 'files' | 'gitData' | 'unreadable'> & { name: string },
  all: Listing,
): Lack[] {
  // It stays the same lack if the folder gets a name, or a release's folder a new date.
  const lack = (kind: string, path: string, says: string, wayOut: string): Lack => ({
    id: LASTING + shortHash(kind, ownPath(own, path).replace(/\d{4}[\d_.:TZ-]*/g, '#')),
    says,
    wayOut,
  });
  const links = linksOut(own.files, all.tops);
  const [toFolders, others] = [links.filter(leadsToFiles), links.filter((link) => !leadsToFiles(link))];
  if (others.length > 0) {
    observer.warn(
      `Only the link is stored for ${listPaths(others)}, and it leads out of the folder, so its target is not backed up. Copy the target in, or exclude the link.`,
    );
  }
  return [
    ...toFolders.map(({ path }) =>
      lack(
        'link',
        path,
        `it has only the link ${quotePath(path)}, and not the folder that this leads to`,
        'Store that folder too, or exclude the link.',
      ),
    ),
    ...own.gitData.map(({ path }) =>
      lack(
        'git',
        path,
        `it lacks ${quotePath(path)}, a name that git cannot store`,
        `Store that repository with ${theInput('from-command')} and "git bundle", or not at all, and exclude its .git.`,
      ),
    ),
    ...withoutJournal(own, all).map(({ path }) =>
      lack(
        'journal',
        path,
        `it has the SQLite file ${quotePath(path)} without its journal, which may hold its newest rows`,
        `Store it with ${withValue('database', 'sqlite:<path>')} instead.`,
      ),
    ),
  ];
}

function linksOut(files: readonly ListedFile[], tops: readonly Top[]): ListedFile[] {
  const stored = tops.map(({ folder }) => realpathSync.native(folder, 'latin1'));
  const leadsOut = ({ place }: ListedFile): boolean => {
    try {
      const around = Buffer.from(dirname(place.toString('latin1')), 'latin1');
      const target = existsSync(place)
        ? realpathSync.native(place, 'latin1')
        : resolve(realpathSync.native(around, 'latin1'), readlinkSync(place, 'latin1'));
      return !stored.some((top) => isWithin(top, target));
    } catch {
      // It has gone meanwhile. That is reported when it is read.
      return false;
    }
  };
  return files.filter((file) => file.stats.isSymbolicLink() && leadsOut(file));
}

function leadsToFiles({ place }: ListedFile): boolean {
  try {
    return readdirSync(place).length > 0;
  } catch (error) {
    return errorCode(error) === 'EACCES';
  }
}

/** SQLite keeps its newest rows in a second file until a checkpoint, and needs another to take back half a change. */
function withoutJournal(
  { files, unreadable }: Pick<Listing, 'files' | 'unreadable'>,
  all: Listing,
): ListedFile[] {
  const leftOut = new Set([...all.excluded, ...unreadable.map(({ path }) => path)]);
  const alone = all.tops
    .map(({ folder }) => folder)
    .filter((place) => statSync(place).isFile())
    .map((place) => realpathSync(place));
  const lacks = ({ path, place }: ListedFile, ending: string): boolean => {
    const isAlone =
      alone.length > 0 && alone.includes(place.toString()) && !alone.includes(place.toString() + ending);
    return (
      (isAlone || leftOut.has(path + ending)) &&
      isSqliteFile(place) &&
      isSqliteJournal(Buffer.concat([place, Buffer.from(ending)]))
    );
  };
  return files.filter((file) => lacks(file, '-wal') || lacks(file, '-journal'));
}
