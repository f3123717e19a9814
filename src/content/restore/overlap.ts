import { lstatSync, readdirSync, readlinkSync, type Stats } from 'node:fs';
import { errorCode, Failure } from '../../base/failure.js';
import type { Observer } from '../../base/observer.js';
import { count, listOf } from '../../base/words.js';
import { diskPath, listPaths, parentOf, readablePath } from '../../git/plumbing/paths.js';
import { isScratchFolder } from '../../git/plumbing/scratch-folder.js';
import { MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import { isSqliteFile, isSqliteJournal } from '../format/sqlite-files.js';
import type { Selection } from '../read/selection.js';

/** What a restore is to write. */
export interface Incoming {
  files: readonly TreeEntry[];
  /** Every folder below the top one, each after its parent. */
  folders: readonly string[];
  selection: Selection;
}

/** What the user should know about a restore over files that were there before. */
export interface Leftovers {
  replacedLinks: { path: string; target: string }[];
  /** The backup has folders of these names. */
  replacedFiles: { path: string }[];
  /** The backup lacks these. A folder's name ends in a slash. */
  extra: { path: string }[];
}

const JOURNAL = /-(wal|journal)$/;
const DATABASE_NAME = /\.(db|sqlite3?)$/i;

/** How a backup's paths meet what is in the destination already. It changes nothing, and follows no symlink. */
export class Overlap {
  /** The folders that both have, each after its parent. The destination itself is ''. */
  readonly shared = new Map<string, Stats>();

  /** `enter` is called with each shared folder, before anything in it is looked at. */
  constructor(
    private readonly destination: string,
    private readonly incoming: Incoming,
    enter?: (path: string, stats: Stats) => void,
  ) {
    for (const path of ['', ...incoming.folders]) {
      const stats = this.oldAt(path);
      if (!stats?.isDirectory()) continue;
      this.shared.set(path, stats);
      enter?.(path, stats);
    }
    this.refuseFoldersInTheWay();
  }

  /** What is at this path now. */
  oldAt(path: string): Stats | undefined {
    if (path !== '' && !this.shared.has(parentOf(path))) return undefined;
    return unlessUnreadable(() => lstatSync(diskPath(this.destination, path), { throwIfNoEntry: false }));
  }

  /** Whether this path is put directly into a shared folder. What lies below it comes along. */
  isMoved(path: string): boolean {
    return this.shared.has(parentOf(path)) && !this.shared.has(path);
  }

  /** A download can take hours, and the destination may be in use meanwhile. */
  checkAgain(): void {
    for (const [path, before] of this.shared) {
      const now = this.oldAt(path);
      if (now?.isDirectory() && now.ino === before.ino && now.dev === before.dev) continue;
      throw new Failure(
        `The folder ${readablePath(path) || '.'} in ${this.destination} was moved or replaced during the restore. Run it again.`,
      );
    }
    this.refuseFoldersInTheWay();
  }

  /** SQLite would apply an old journal to the restored database. `staged` tells where a file waits, once it is fetched. */
  refuseStaleJournals(staged?: (path: string) => Buffer): void {
    const names = new Set(this.incoming.files.map(({ path }) => path));
    const stale = [...this.entriesOfSharedFolders(JOURNAL)].filter(({ path }) => {
      const database = path.replace(JOURNAL, '');
      if (names.has(path) || !names.has(database) || !this.oldAt(path)?.size) return false;
      if (staged) return isSqliteFile(staged(database));
      return DATABASE_NAME.test(database) || isSqliteJournal(diskPath(this.destination, path));
    });
    if (stale.length === 0) return;
    throw new Failure(
      `${this.destination} still has ${listPaths(stale)}, which SQLite would apply to the restored database, and so change or corrupt it. ` +
        'Stop what uses the database and move that away, or restore to another folder.',
    );
  }

  /** `links` are the targets of the backup's symlinks, as far as they have been fetched. */
  findLeftovers(links: ReadonlyMap<string, Buffer> = new Map()): Leftovers {
    const { files, folders, selection } = this.incoming;
    const modes = new Map(files.map(({ path, mode }) => [path, mode]));
    const written = new Set([...folders, ...modes.keys()]);
    const found: Leftovers = { replacedLinks: [], replacedFiles: [], extra: [] };
    for (const { path, isFolder, isLink } of this.entriesOfSharedFolders()) {
      if (written.has(path) && !isLink) {
        if (!isFolder && !modes.has(path)) found.replacedFiles.push({ path });
      } else if (written.has(path)) {
        found.replacedLinks.push(...this.linkIfReplaced(path, modes.get(path), links.get(path)));
      } else if (selection.has(path)) {
        found.extra.push({ path: isFolder ? `${path}/` : path });
      }
    }
    return found;
  }

  private linkIfReplaced(
    path: string,
    newMode: string | undefined,
    newTarget: Buffer | undefined,
  ): Leftovers['replacedLinks'] {
    const target = readlinkSync(diskPath(this.destination, path), 'buffer');
    const staysTheSame = newMode === MODE.symlink && (newTarget?.equals(target) ?? true);
    return staysTheSame ? [] : [{ path, target: target.toString() }];
  }

  private *entriesOfSharedFolders(
    named = /^/,
  ): Generator<{ path: string; isFolder: boolean; isLink: boolean }> {
    for (const folder of this.shared.keys()) {
      const place = diskPath(this.destination, folder);
      const names = unlessUnreadable(() => readdirSync(place, 'latin1')) ?? [];
      for (const name of names.filter((name) => named.test(name) && !isScratchFolder(place, name)).sort()) {
        const path = folder === '' ? name : `${folder}/${name}`;
        const stats = this.oldAt(path);
        if (stats) yield { path, isFolder: stats.isDirectory(), isLink: stats.isSymbolicLink() };
      }
    }
  }

  private refuseFoldersInTheWay(): void {
    const blocked = this.incoming.files.find(({ path }) => this.oldAt(path)?.isDirectory());
    if (!blocked) return;
    throw new Failure(
      `${readablePath(blocked.path)} is a file in the backup, but a folder in ${this.destination}. Move that folder away.`,
    );
  }
}

export function reportLeftovers(
  { replacedLinks, replacedFiles, extra }: Leftovers,
  observer: Observer,
): void {
  if (replacedLinks.length > 0) {
    const links = listOf(replacedLinks.map(({ path, target }) => `${readablePath(path)} (to ${target})`));
    observer.warn(
      `The backup replaces ${count(replacedLinks.length, 'symlink')}: ${links}. Nothing is written or deleted where such a link points.`,
    );
  }
  if (replacedFiles.length > 0) {
    observer.warn(
      `The backup has a folder in the place of the file ${listPaths(replacedFiles)}, which it replaces.`,
    );
  }
  if (extra.length > 0) {
    observer.notice(`These are not in the backup, and stay in the destination: ${listPaths(extra)}.`);
  }
}

/** A folder that this user may not read is refused later, if something must be written to it. */
function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) === 'EACCES') return undefined;
    throw error;
  }
}
