import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Observer } from '../../base/observer.js';
import { isWithin, type Listing } from '../../content/store/list-folder.js';
import type { StoredFolder } from '../../content/store/store-folder.js';
import { listPaths, MODE, readablePath, type TreeEntry } from '../../git/trees.js';
import type { Session } from '../../session/session.js';
import { isAboutTheRepository, setUpFiles } from '../../session/set-up-files.js';
import { storedCheckout } from './carry-over.js';
import { committedByPeople, type Previous } from './previous.js';

/** Dates and times in a file's name, which make it new each night. */
const STAMP = /\d[\d_.:TZ-]{2,}\d/g;

export function warnOfFiles(observer: Observer, listing: Listing, { files, skipped }: StoredFolder): void {
  for (const { path, reason } of skipped) {
    observer.warn(`${readablePath(path)} is not in this backup: ${reason}.`);
  }
  if (files.every(({ size }) => size === 0)) {
    observer.warn('Every file is empty. Check the job that wrote them.');
  }
  const listedSizes = new Map(listing.files.map(({ path, stats }) => [path, stats.size]));
  const shrunk = files.filter(
    ({ path, size, mode }) => mode !== MODE.symlink && size < (listedSizes.get(path) ?? 0),
  );
  if (shrunk.length === 0) return;
  observer.warn(
    `${listPaths(shrunk)} shrank after the folder was listed, and was stored at its new size. Check that the job which writes there had finished.`,
  );
}

/** Warns where a backup takes the place of something that is not an earlier version of it. */
export async function warnOfRemovals(
  session: Session<'snapshot'>,
  previous: Previous,
  stored: StoredFolder,
  carried: readonly TreeEntry[],
): Promise<void> {
  const { observer, options, repository } = session;
  const { source } = previous;
  const staying = new Set([...stored.files, ...carried].map(({ path }) => path));
  const removed = previous.files.filter(({ path }) => !staying.has(path));
  const checkout = repository.checkoutOf(source);
  const isCheckoutStored = storedCheckout(session, source) !== undefined;

  const people = new Set(isCheckoutStored ? [] : await committedByPeople(session, previous, removed));
  const isBeingStored = ({ path }: TreeEntry): boolean =>
    checkout !== undefined &&
    !isCheckoutStored &&
    isWithin(realpathSync(options.path ?? ''), join(checkout, readablePath(path)));
  const missed = removed.filter((file) => people.has(file) || isBeingStored(file));
  if (missed.length > 0) {
    observer.warn(
      `This backup removes ${listPaths(missed, 20)} from ${source}${checkout === undefined ? '' : `, and from the disk in ${checkout}`}. ` +
        'Until its history is folded, git still has them. To keep what people commit, give preserve its patterns, ' +
        'or put the backups on a branch of their own, with source.',
    );
  }

  const isSetUp = setUpFiles(options.tiers, source);
  const carriedPaths = new Set(carried.map(({ path }) => path));
  const data = previous.files.filter(
    ({ path }) => !isSetUp(path) && !isAboutTheRepository(path) && !carriedPaths.has(path),
  );
  if (data.some(({ path }) => staying.has(path)) || data.every((file) => people.has(file))) return;
  warnOfOtherSet(observer, source, data, stored);
}

function warnOfOtherSet(
  observer: Observer,
  source: string,
  before: readonly TreeEntry[],
  { files: own, entries }: StoredFolder,
): void {
  const names = new Set(own.map(({ path }) => path.replace(STAMP, '#')));
  const ids = new Set(entries.map(({ id }) => id));
  if (before.some(({ path, id }) => names.has(path.replace(STAMP, '#')) || ids.has(id))) return;
  observer.warn(
    `This backup (${listPaths(own, 3)}) has no file in common with the one before it on ${source} (${listPaths(before, 3)}). ` +
      'If two jobs store here, rotation folds one into the other: give each a branch of its own, with source.',
  );
}
