import { sumOf } from '../../base/collections.js';
import { Failure } from '../../base/failure.js';
import { count, isoTime } from '../../base/words.js';
import { listFolder, type Listing } from '../../content/store/list-folder.js';
import { matcherOf } from '../../content/store/patterns.js';
import {
  isSplit,
  refuseSkipped,
  type StoredFile,
  storeFolder,
  type StoreOptions,
} from '../../content/store/store-folder.js';
import { commitBytes, parseCommit } from '../../git/commit-format.js';
import { BRANCHES } from '../../git/refs.js';
import { SNAPSHOT_AUTHOR, snapshotTrailers } from '../../git/snapshot-trailers.js';
import { readablePath, type TreeEntry, writeTree } from '../../git/trees.js';
import type { Commit } from '../../history/commit.js';
import type { ContentStats, Skipped, SnapshotFacts } from '../../history/snapshot-facts.js';
import { requireInput } from '../../inputs/options.js';
import { updateMirrors } from '../../mirrors/update.js';
import type { SnapshotResult } from '../../report/results/snapshot.js';
import { summariseBackup } from '../../report/summaries.js';
import { FEW_FILES } from '../../retention/broken.js';
import { warnIfNewBackupIsBroken } from '../../session/broken-backups.js';
import { retryOnRefChange, type Session } from '../../session/session.js';
import { isAboutTheRepository, setUpFiles } from '../../session/set-up-files.js';
import { carryOver, storedCheckout } from './carry-over.js';
import { warnOfFiles, warnOfRemovals } from './diagnostics.js';
import { readPrevious } from './previous.js';
import { checkEncryption, chooseStorage } from './storage-options.js';

export async function snapshot(session: Session<'snapshot'>): Promise<SnapshotResult> {
  const { options, observer } = session;
  const folder = requireInput(options.path, 'snapshot needs the folder to store: the input path.');
  const listing = listFolder(folder, matcherOf(options.exclude), observer);
  refuseSkipped(listing.unreadable, options);
  requireFiles(session, listing.files, listing.unreadable);
  const storage = await chooseStorage(session, listing);
  const result = await retryOnRefChange(session, () => storeOnce(session, listing, storage));
  return {
    command: 'snapshot',
    ...result,
    changed: !options.dryRun,
    mirrors: await updateMirrors(session, result),
  };
}

async function storeOnce(
  session: Session<'snapshot'>,
  listing: Listing,
  storage: StoreOptions,
): Promise<Omit<SnapshotResult, 'command' | 'changed' | 'mirrors'>> {
  const { options, observer, scratch, repository } = session;
  const previous = await readPrevious(session, storage.keys);
  const { source } = previous;
  checkEncryption(session, previous, storage);
  observer.progress(`Storing ${count(listing.files.length, 'file')}`);
  const stored = await storeFolder(session, listing, storage, previous);
  const { files, entries, skipped } = stored;
  requireFiles(session, files, skipped);
  const carried = await carryOver(session, previous, stored);
  warnOfFiles(observer, listing, stored);
  await warnOfRemovals(session, previous, stored, carried);

  const bytes = sumOf(files, ({ size }) => size);
  const stats = stored.hasManifest ? contentStatsOf(session, source, files, carried) : undefined;
  const tree = await writeTree(scratch, [...entries, ...carried]);
  const backup = writeBackup(session, tree, previous.backup, {
    bytes,
    stats,
    preserve: options.preserve,
    encrypted: storage.keys !== undefined,
    carried: carried.map(({ path }) => path),
    skipped: storage.keys ? [] : skipped,
  });
  if (previous.backup) {
    const before = { backup: previous.backup, files: previous.files };
    await warnIfNewBackupIsBroken(session, source, before, { backup, files });
  }
  if (!options.dryRun) {
    await repository.publish({
      changes: [{ ref: BRANCHES + source, from: previous.backup?.id, to: backup.id }],
      newFiles: {
        asDeltas: stored.wantsDeltas,
        readFromCheckout: storedCheckout(session, source) !== undefined,
      },
    });
  }
  return {
    source,
    backup: summariseBackup(backup),
    sameAsPrevious: tree === previous.backup?.tree,
    carriedOver: carried.map(({ path }) => readablePath(path)),
    files: files.length,
    bytes,
    encrypted: storage.keys !== undefined,
    split: files.filter(isSplit).map(({ path }) => readablePath(path)),
    skipped: skipped.map(({ path, reason }) => ({ path: readablePath(path), reason })),
  };
}

function requireFiles(
  { options }: Session<'snapshot'>,
  files: readonly unknown[],
  skipped: readonly Skipped[],
): void {
  if (files.length > 0) return;
  const unless =
    skipped.length > 0 ? ' that can be read' : options.exclude.length > 0 ? ' that is not excluded' : '';
  throw new Failure(
    `${options.path ?? ''} holds no file${unless}. Check the job that should have filled it.`,
  );
}

/** What a rotation would count in the tree, if the files lay there as they are. */
function contentStatsOf(
  { options, scratch }: Session<'snapshot'>,
  source: string,
  files: readonly StoredFile[],
  carried: readonly TreeEntry[],
): ContentStats {
  const isSetUp = setUpFiles(options.tiers, source);
  const own = files.filter(({ path }) => !isSetUp(path)).map(({ path, size }) => ({ path, size }));
  const preserved = carried.filter(({ path, id }) => !isSetUp(path) && id !== scratch.idOf('blob'));
  const data = own.filter(({ path }) => !isAboutTheRepository(path));
  return {
    files: own.filter(({ size }) => size > 0).length + preserved.length,
    sizes: data.length <= FEW_FILES ? data : undefined,
  };
}

function writeBackup(
  { scratch, options }: Session<'snapshot'>,
  tree: string,
  previous: Commit | undefined,
  facts: SnapshotFacts,
): Commit {
  const { now } = options.clock;
  const { message = `Backup of ${isoTime(now)}` } = options;
  const author = `${SNAPSHOT_AUTHOR} ${now} +0000`;
  const bytes = commitBytes({
    tree,
    parents: previous ? [previous.id] : [],
    author,
    committer: author,
    message: [Buffer.from(`${message}\n${snapshotTrailers(facts)}`)],
  });
  return parseCommit(scratch.writeObject('commit', bytes), bytes);
}
