import { isDefined, sumOf, unique } from '../../base/collections.js';
import { withValue } from '../../base/front-end.js';
import { shortHash } from '../../base/short-hash.js';
import { isoTime } from '../../base/words.js';
import type { Previous } from '../../content/carry-over/previous.js';
import { Keyring } from '../../content/crypto/keys.js';
import { MetDamage } from '../../content/store/changes/store-changes.js';
import type { StorageOptions } from '../../content/store/storage.js';
import { isSplit } from '../../content/store/stored-files.js';
import { commitBytes, parseCommit } from '../../git/plumbing/commit-format.js';
import { byPath, readablePath } from '../../git/plumbing/paths.js';
import { SNAPSHOT_AUTHOR } from '../../git/plumbing/summary.js';
import { retryOnRefChange } from '../../git/repository/refs-moved.js';
import { withEveryDatabase } from '../../items/databases/every-database.js';
import type { SnapshotResult } from '../../report/results/snapshot.js';
import { summariseBackup, summariseItem } from '../../report/summaries.js';
import { withoutSecrets } from '../../rules/alarms/levels.js';
import { describeAlarm, describeFurtherFaults } from '../../rules/alarms/standing.js';
import type { Commit } from '../../rules/history/commit.js';
import type { SnapshotFacts } from '../../rules/history/snapshot-facts.js';
import { updateMirrors } from '../../sets/mirrors/update.js';
import type { Session } from '../session.js';
import { clientsFor } from '../shared/load-dump.js';
import { CommandOutputs } from './command-outputs.js';
import { listInput, refuseLiveDatabases, without, withoutCheckout } from './folder.js';
import { readStandard } from './last-good.js';
import { watchForLaterRuns } from './overtaken.js';
import { OwnKeyGuard } from './own-key.js';
import { readPrevious } from './previous.js';
import { refusePublicRepository } from './public-repository.js';
import { publishBackup, RefusedFiles } from './publish.js';
import { readBack } from './resend.js';
import { nextSigned, signedSummary } from './signing.js';
import { checkSizes, chooseStorage } from './storage-options.js';
import { type Job, storeContent, type StoredContent } from './store-content.js';
import { reportCarryOver } from './warnings/carried.js';
import { checkEncryption, warnOfDataLeftPlain } from './warnings/encryption-changes.js';
import { warnOfOmissions } from './warnings/omissions.js';
import { checkRemovals } from './warnings/removals.js';

const MOST_FINDINGS = 10;

interface Stored {
  result: Omit<SnapshotResult, 'command' | 'mirrors'>;
  commit: Commit;
}

export async function snapshot(session: Session<'snapshot'>): Promise<SnapshotResult> {
  const store = await prepareSnapshot(session);
  const { result } = await store();
  return { command: 'snapshot', ...result, mirrors: await updateMirrors(session, result) };
}

/** Finds the faults in the folder and the keys, which needs no repository, and gives what stores the backup. */
export async function prepareSnapshot(given: Session<'snapshot'>): Promise<() => Promise<Stored>> {
  const listing = listInput(given);
  const storage = await chooseStorage(given, listing);
  const database = await withEveryDatabase(given.options.database, ({ cwd }) =>
    clientsFor(given, storage.keys, cwd),
  );
  const session = { ...given, options: { ...given.options, database } };
  const unused = storage.keys ? undefined : await Keyring.loadIfGiven(session.options.key);
  const guard = OwnKeyGuard.ifNeeded(unused);
  await guard?.checkFiles(listing.files);
  const outputs = new CommandOutputs(session, storage.keys, listing, guard);
  return () =>
    storeWhatTheHostTakes(session, {
      listing,
      outputs,
      storage,
      keys: storage.keys ?? unused,
      packed: new Map(),
      damaged: [],
      refuseIfOvertaken: watchForLaterRuns(session),
    });
}

/** Starts over without the blobs that it finds damaged, and with `best-effort` without the files that the host refuses. */
async function storeWhatTheHostTakes(session: Session<'snapshot'>, job: Job): Promise<Stored> {
  try {
    return await retryOnRefChange(session, () => storeOnce(session, job));
  } catch (error) {
    if (error instanceof MetDamage && error.ids.some((id) => !job.damaged.includes(id))) {
      return storeWhatTheHostTakes(session, { ...job, damaged: [...job.damaged, ...error.ids] });
    }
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
  const previous = await readPrevious(session, storage, job.damaged);
  const { source } = previous;
  job.refuseIfOvertaken(previous);
  checkEncryption(session, previous, storage.keys);
  if (!storage.keys) await refuseToPublish(session, previous);
  refuseLiveDatabases(session, previous);
  const listing = withoutCheckout(session, source, job.listing);
  const standard = await readStandard(session, previous, job.keys);
  const content = await storeContent(session, { ...job, listing }, previous, standard);
  const { files, dumps, verdict, skipped, carried, wantsDeltas } = content;
  const [encrypted, writeOnly] = [storage.keys !== undefined, storage.keys?.writeOnly ?? false];
  reportCarryOver(session.observer, source, carried);
  // The size of a command's output is known only now.
  checkSizes(session, dumps, storage);
  warnOfOmissions(session, { listing, files, skipped, encrypted });
  await checkRemovals(session, previous, files, carried);
  if (encrypted) warnOfDataLeftPlain(session, previous, carried.data);

  const backup = writeBackup(
    session,
    content.tree,
    previous,
    summaryOf(session, storage, previous, content),
    job.keys,
  );
  await publishBackup(session, previous, { backup, files, wantsDeltas });
  const readsBack = storage.resend && !encrypted && !session.options.dryRun;
  const damage = readsBack ? await readBack(session, backup) : undefined;
  const alarms = [damage].filter(isDefined);
  if (verdict.faults.length > 0) {
    const alarm = { suspect: backup, faults: verdict.faults, lastGood: standard.lastGood?.backup };
    alarms.unshift(describeAlarm(alarm, session.options.clock, session.advice));
    for (const further of describeFurtherFaults(verdict.faults)) session.observer.warn(further);
  }
  for (const alarm of alarms) session.observer.problem(alarm);
  return {
    result: {
      ...resultOf(session, previous, backup, content),
      encrypted,
      writeOnly,
      alarms,
    },
    commit: backup,
  };
}

/** Asked once for each source, so that a steady night makes no further request. */
async function refuseToPublish(
  { options, repository, mirrors }: Session<'snapshot'>,
  { lastSnapshot }: Previous,
): Promise<void> {
  if (lastSnapshot || options.encrypt === false) return;
  await refusePublicRepository(
    options,
    [repository, ...mirrors],
    `To publish the files, use ${withValue('encrypt', false)}.`,
  );
}

function summaryOf(
  { options }: Session<'snapshot'>,
  { keys }: StorageOptions,
  previous: Previous,
  { verdict, hasManifest, added, committed, carried, skipped }: StoredContent,
): SnapshotFacts {
  const { faults, items, lacks, gaps, totals } = verdict;
  return {
    encrypted: keys !== undefined,
    writeOnly: keys?.writeOnly,
    hasManifest,
    stats: { files: totals.files },
    bytes: totals.bytes,
    added,
    findings: faults.slice(0, MOST_FINDINGS),
    items: hasManifest ? items.map((item) => withoutSecrets(item, keys?.identities.length !== 0)) : items,
    lacks,
    keys: keys?.manifestRecipients.map((key) => shortHash(key)),
    gaps,
    skips: skipped.length,
    skipped: hasManifest ? [] : skipped,
    avoided: [...previous.damaged],
    preserve: options.preserve,
    committed,
    carried: carried.plain.map(({ path }) => path),
    carriedData: unique(carried.data),
  };
}

function resultOf(
  { options }: Session<'snapshot'>,
  previous: Previous,
  backup: Commit,
  { files, carried, skipped, isSameAsPrevious, added, verdict }: StoredContent,
): Omit<Stored['result'], 'encrypted' | 'writeOnly' | 'alarms'> {
  const nameOf = ({ path }: { path: string }): string => readablePath(path);
  return {
    source: previous.source,
    changed: !options.dryRun,
    backup: summariseBackup(backup),
    signer: backup.snapshot?.signed?.signer ?? null,
    sameAsPrevious: isSameAsPrevious,
    carriedOver: unique([...carried.plain, ...carried.chunked].sort(byPath).map(nameOf)),
    files: files.length,
    bytes: sumOf(files, ({ size }) => size),
    added,
    items: verdict.items.map(summariseItem),
    split: files.filter(isSplit).map(nameOf),
    skipped: skipped.map((file) => ({ path: nameOf(file), reason: file.reason })),
    ...(options.dryRun && { wouldStore: files.map((file) => ({ path: nameOf(file), size: file.size })) }),
  };
}

function writeBackup(
  { scratch, options, observer }: Session<'snapshot'>,
  tree: string,
  previous: Previous,
  facts: SnapshotFacts,
  keys: Keyring | undefined,
): Commit {
  const { now } = options.clock;
  const { message = `Backup of ${isoTime(now)}` } = options;
  const author = `${SNAPSHOT_AUTHOR} ${now} +0000`;
  const signed = keys && nextSigned(keys, previous.source, previous.lastSnapshot);
  const key = keys?.signingKeys[0];
  if (!key && previous.lastSnapshot?.snapshot?.signed) {
    observer.notice(
      'Without a key, this backup is not signed as the last was. Given a key, restore passes over it and verify fails.',
    );
  }
  const summary = signedSummary({ ...facts, signed }, { tree, time: now }, key);
  const bytes = commitBytes({
    tree,
    parents: previous.backup ? [previous.backup.id] : [],
    author,
    committer: author,
    message: [Buffer.from(message + summary)],
  });
  return parseCommit(scratch.writeObject('commit', bytes), bytes);
}
