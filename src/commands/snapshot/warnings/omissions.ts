import { LIMITS } from '../../../base/limits.js';
import { entriesOf, type StoredFile } from '../../../content/store/stored-files.js';
import { hasTooLongName, listPaths, readablePath } from '../../../git/plumbing/paths.js';
import { MODE } from '../../../git/plumbing/trees.js';
import type { Listing } from '../../../items/folder/list-folder.js';
import type { Skipped } from '../../../rules/history/snapshot-facts.js';
import type { Session } from '../../session.js';

export interface NewBackup {
  listing: Listing;
  files: readonly StoredFile[];
  skipped: readonly Skipped[];
  encrypted: boolean;
}

/** Names what a user would expect in this backup, but will not find there. */
export function warnOfOmissions(session: Session<'snapshot'>, stored: NewBackup): void {
  const { observer } = session;
  const { files, skipped } = stored;
  for (const { path, reason } of skipped) {
    observer.warn(`${readablePath(path)} is not in this backup: ${reason}.`);
  }
  warnOfShrunkFiles(session, stored);
  warnOfLongNames(session, stored);
  const inVain = files.filter(({ stored }) => 'parts' in stored && stored.isSplitInVain);
  if (inVain.length > 0) {
    observer.notice(
      `Splitting saves nothing for a compressed file: ${listPaths(inVain)}. One change alters all later parts, so store it uncompressed.`,
    );
  }
}

function warnOfShrunkFiles({ observer }: Session<'snapshot'>, { listing, files }: NewBackup): void {
  const listedSizes = new Map(listing.files.map(({ path, stats }) => [path, stats.size]));
  const shrunk = files.filter(
    ({ path, size, mode }) => mode !== MODE.symlink && size < (listedSizes.get(path) ?? 0),
  );
  if (shrunk.length === 0) return;
  observer.warn(
    `${listPaths(shrunk)} shrank after the folder was listed, and was stored at its new size. Check that the job which writes there had finished.`,
  );
}

function warnOfLongNames({ observer }: Session<'snapshot'>, { files, encrypted }: NewBackup): void {
  const long = files.filter(
    (file) =>
      file.path.length > LIMITS.fileName - 16 && hasTooLongName(entriesOf(file, encrypted)[0]?.path ?? ''),
  );
  if (long.length === 0) return;
  observer.warn(
    `With .age or .parts, the name of ${listPaths(long, 3)} is over ${LIMITS.fileName} bytes. This tool can restore it, ` +
      'but git cannot check this backup out. Shorten the name.',
  );
}
