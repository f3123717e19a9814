import { sumOf, unique } from '../../base/collections.js';
import { isoTime } from '../../base/words.js';
import type { Previous } from '../../content/carry-over/previous.js';
import { isAboutTheRepository, setUpFiles } from '../../content/format/set-up-files.js';
import { isSplit } from '../../content/store/stored-files.js';
import { commitBytes, parseCommit } from '../../git/plumbing/commit-format.js';
import { SNAPSHOT_AUTHOR, snapshotTrailers } from '../../git/plumbing/earlier-trailers.js';
import { byPath, readablePath } from '../../git/plumbing/paths.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import type { SnapshotResult } from '../../report/results/snapshot.js';
import { summariseBackup } from '../../report/summaries.js';
import type { Commit } from '../../rules/history/commit.js';
import type { ContentStats, FileSize, SnapshotFacts } from '../../rules/history/snapshot-facts.js';
import { FEW_FILES } from '../../rules/retention/broken.js';
import { updateMirrors } from '../../sets/mirrors/update.js';
import type { Session } from '../session.js';
import { warnIfNewBackupIsBroken } from '../shared/broken-backups.js';
import { CommandOutputs } from './command-outputs.js';
import { listInput, refuseLiveDatabases, without, withoutCheckout } from './folder.js';
import { watchForLaterRuns } from './overtaken.js';
import { OwnKeyGuard } from './own-key.js';
import { readPrevious } from './previous.js';
import { refusePublicRepository } from './public-repository.js';
import { publishBackup, RefusedFiles } from './publish.js';
import { readBack } from './resend.js';
import { checkSizes, chooseStorage } from './storage-options.js';
import { type Job, storeContent, type StoredContent } from './store-content.js';
import { reportCarryOver } from './warnings/carried.js';
import { checkEncryption, warnOfDataLeftPlain } from './warnings/encryption-changes.js';
import { warnOfOmissions } from './warnings/omissions.js';
import { checkRemovals } from './warnings/removals.js';

interface Stored {
  result: Omit<SnapshotResult, 'command' | 'mirrors'>;
  commit: Commit;
  /** Says why it cannot be restored, if it was read back and that failed. */
  damage: string | undefined;
}

export async function snapshot(session: Session<'snapshot'>): Promise<SnapshotResult> {
  const store = await prepareSnapshot(session);
  const { result, damage } = await store();
  if (damage !== undefined) session.observer.problem(damage);
  return { command: 'snapshot', ...result, mirrors: await updateMirrors(session, result) };
}

/** Finds the faults in the folder and the keys, which needs no repository, and gives what stores the backup. */
export async function prepareSnapshot(session: Session<'snapshot'>): Promise<() => Promise<Stored>> {
  const listing = listInput(session);
  const storage = await chooseStorage(session, listing);
  const guard = await OwnKeyGuard.ifNeeded(session, storage);
  await guard?.checkFiles(listing.files);
  const outputs = new CommandOutputs(session, storage.keys, listing, guard);
  return () =>
    storeWhatTheHostTakes(session, {
      listing,
      outputs,
      storage,
      refuseIfOvertaken: watchForLaterRuns(session),
    });
}

/** With `best-effort`, starts over without the files of the folder that the host refuses. */
async function storeWhatTheHostTakes(session: Session<'snapshot'>, job: Job): Promise<Stored> {
  try {
    return await retryOnRefChange(session, () => storeOnce(session, job));
  } catch (error) {
    if (!(error instanceof RefusedFiles) || !session.options.bestEffort) throw error;
    const refused = error.files.map(({ path }) => path);
    const rest = without(job.listing, refused);
    if (job.listing.files.length - rest.files.length !== refused.length) throw error;
    const listing = { ...rest, unreadable: [...rest.unreadable, ...error.files] };
    return storeWhatTheHostTakes(session, { ...job, listing });
  }
}

async function storeOnce(session: Session<'snapshot'>, job: Job): Promise<Stored> {
  const { storage } = job;
  const previous = await readPrevious(session, storage);
  const { source } = previous;
  job.refuseIfOvertaken(previous);
  checkEncryption(session, previous, storage.keys);
  if (!storage.keys) await refusePublicRepository(session, previous);
  refuseLiveDatabases(session, previous);
  const listing = withoutCheckout(session, source, job.listing);
  const content = await storeContent(session, { ...job, listing }, previous);
  const { files, dumps, lacks, skipped, carried, wantsDeltas } = content;
  const [encrypted, writeOnly] = [storage.keys !== undefined, storage.keys?.writeOnly ?? false];
  reportCarryOver(session.observer, source, carried);
  // The size of a command's output is known only now.
  checkSizes(session, dumps, storage);
  warnOfOmissions(session, { listing, files, skipped, encrypted });
  await checkRemovals(session, previous, files, carried);
  if (encrypted) warnOfDataLeftPlain(session, previous, carried.data);

  const stats = contentStatsOf(session, source, content);
  const backup = writeBackup(session, content.tree, previous.backup, {
    encrypted,
    writeOnly,
    mayLack: lacks.length > 0,
    avoided: [...previous.damaged],
    preserve: session.options.preserve,
    bytes: sumOf(files, ({ size }) => size),
    // The size of a lone file is the backup's own.
    ...(content.hasManifest ? { stats } : files.length > 1 && { sizes: stats.sizes }),
    dumps: [...dumps, ...carriedDumps(previous, content)],
    committed: content.committed,
    carried: carried.plain.map(({ path }) => path),
    carriedData: unique(carried.data),
    skipped: encrypted ? [] : skipped,
  });
  // The rotation of a `backup` judges it beside the whole last week.
  if (previous.backup && !session.rotatesSource) {
    const before = { backup: previous.backup, files: previous.files };
    await warnIfNewBackupIsBroken(session, source, before, { backup, files });
  }
  await publishBackup(session, previous, { backup, files, wantsDeltas });
  const readsBack = storage.resend && !encrypted && !session.options.dryRun;
  return {
    result: { ...resultOf(session, previous, backup, content), encrypted, writeOnly },
    commit: backup,
    damage: readsBack ? await readBack(session, backup) : undefined,
  };
}

/** A dump that is preserved stays one, so that it still comes back private. */
function carriedDumps({ lastSnapshot }: Previous, { files, carried }: StoredContent): FileSize[] {
  const isCarried = ({ path }: FileSize): boolean =>
    [...carried.plain, ...carried.chunked].some((one) => one.path === path) &&
    !files.some((one) => one.path === path);
  return lastSnapshot?.snapshot?.dumps?.filter(isCarried) ?? [];
}

function resultOf(
  { options }: Session<'snapshot'>,
  previous: Previous,
  backup: Commit,
  { files, carried, skipped, isSameAsPrevious }: StoredContent,
): Omit<Stored['result'], 'encrypted' | 'writeOnly'> {
  const nameOf = ({ path }: { path: string }): string => readablePath(path);
  return {
    source: previous.source,
    changed: !options.dryRun,
    backup: summariseBackup(backup),
    sameAsPrevious: isSameAsPrevious,
    carriedOver: unique([...carried.plain, ...carried.chunked].sort(byPath).map(nameOf)),
    files: files.length,
    bytes: sumOf(files, ({ size }) => size),
    split: files.filter(isSplit).map(nameOf),
    skipped: skipped.map((file) => ({ path: nameOf(file), reason: file.reason })),
    ...(options.dryRun && { wouldStore: files.map((file) => ({ path: nameOf(file), size: file.size })) }),
  };
}

/** What a rotation would count in the tree, if no file were split or encrypted. */
function contentStatsOf(
  { options, scratch }: Session<'snapshot'>,
  source: string,
  { files, carried }: StoredContent,
): ContentStats {
  const isSetUp = setUpFiles(options.tiers, source);
  const own = files.filter(({ path }) => !isSetUp(path)).map(({ path, size }) => ({ path, size }));
  const preserved = [
    ...carried.plain.filter(({ id }) => id !== scratch.idOf('blob')),
    ...carried.chunked.filter(({ size }) => size > 0),
  ].filter(({ path }) => !isSetUp(path));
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
