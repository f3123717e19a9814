import { isDefined } from '../../base/collections.js';
import { Failure, isDamage } from '../../base/failure.js';
import { shortHash } from '../../base/short-hash.js';
import { type Previous, withoutManifest } from '../../content/carry-over/previous.js';
import type { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { itemsOfBackup, type Manifest } from '../../content/format/manifest.js';
import { dataAmong, setUpFiles } from '../../content/format/set-up-files.js';
import { filesInTree, treeOf } from '../../content/format/snapshot-tree.js';
import { readListing } from '../../content/read/contents.js';
import { Locked } from '../../content/read/read-manifest.js';
import { RemoteFault } from '../../git/hosts/refusals/remote-fault.js';
import { RECORDS } from '../../git/plumbing/refs.js';
import { MODE } from '../../git/plumbing/trees.js';
import type { RemoteRepository } from '../../git/repository/remote/remote-repository.js';
import { recentGaps } from '../../rules/alarms/freshness.js';
import type { LastGood } from '../../rules/alarms/levels.js';
import { lastGoodOf } from '../../rules/alarms/standing.js';
import { branchesOfSet, buildCatalog } from '../../rules/history/catalog.js';
import type { Commit } from '../../rules/history/commit.js';
import { recordedSizes } from '../../rules/history/snapshot-facts.js';
import { readRefs, type RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import type { Reading } from './target-branch.js';

/** Stands for the key of an earlier release's backup that this run cannot open. */
const UNKNOWN_KEY = 'unknown';

/** What a new backup is judged beside. */
export interface Standard {
  lastGood: LastGood | undefined;
  /** Set where there is none, but a mirror could not be asked. */
  isBlind: boolean;
}

/** Finds the backup beside which the new one is judged. On an ordinary night, that is the one that was just read. */
export async function readStandard(
  session: Session<'snapshot'>,
  previous: Previous & Reading,
  keys: Keyring | undefined,
): Promise<Standard> {
  let lastGood = await findOnPrimary(session, previous, keys);
  let isBlind = false;
  // Whatever wiped the primary may well have hit the data too.
  for (const mirror of [session.recoverySource, ...session.mirrors].filter(isDefined)) {
    lastGood ??= await findAnew(session, previous, keys, mirror).catch((error: unknown) => {
      // The mirror's update tells the cause.
      if (!(error instanceof Failure)) throw error;
      isBlind = true;
      return undefined;
    });
  }
  return { lastGood, isBlind: lastGood ? false : isBlind };
}

async function findOnPrimary(
  session: Session<'snapshot'>,
  previous: Previous & Reading,
  keys: Keyring | undefined,
): Promise<LastGood | undefined> {
  const { source, state, tipsOnly, lastSnapshot } = previous;
  if (!tipsOnly && previous.base === previous.backup) {
    return findInSet(session, { ...state, source }, previous, keys);
  }
  if (lastSnapshot?.snapshot?.items && !lastSnapshot.snapshot.findings?.length) {
    return openLastGood(session, lastSnapshot, previous, keys);
  }
  // Only a rotation can have left snapshots that the source no longer has.
  if (!lastSnapshot && !state.refs.ids.has(RECORDS + source)) return undefined;
  // This scratch repository has the tips without their history.
  return findAnew(session, previous, keys);
}

function findAnew(
  session: Session<'snapshot'>,
  previous: Previous,
  keys: Keyring | undefined,
  mirror?: RemoteRepository,
): Promise<LastGood | undefined> {
  return session.reopen(async (fresh) => {
    const again = { ...fresh, options: session.options };
    const state = await readRefs(again, again.repository, await again.repository.listRefs());
    return findInSet(again, { ...state, source: previous.source }, previous, keys);
  }, mirror);
}

async function findInSet(
  session: Session<'snapshot'>,
  state: RepositoryState,
  previous: Previous,
  keys: Keyring | undefined,
): Promise<LastGood | undefined> {
  const branches = branchesOfSet(state);
  const backup = lastGoodOf(state, branches);
  if (!backup) return undefined;
  const opened = await openLastGood(session, backup, previous, keys);
  if (opened.items) return opened;
  const entries = buildCatalog(state, branches).entries.filter((entry) => entry.backup.time <= backup.time);
  return { ...opened, gaps: recentGaps(entries) };
}

async function openLastGood(
  session: Session<'snapshot'>,
  backup: Commit,
  previous: Previous,
  keys: Keyring | undefined,
): Promise<LastGood> {
  const isRead = previous.base?.backupId === backup.backupId && (previous.manifest ?? !previous.encrypted);
  const { files, manifest, isLocked } = isRead
    ? { ...previous, isLocked: false }
    : await open(session, backup, keys);
  const { keys: recorded, gaps = [], carried = [] } = { ...backup.snapshot };
  const items = itemsOfBackup(backup, manifest);
  const sizes = new Map(recordedSizes({ ...backup.snapshot })?.map(({ path, size }) => [path, size]));
  const empty = session.scratch.idOf('blob');
  const [others, dumps] = [new Set(carried), new Set(items?.map(({ name }) => name))];
  const own = files.filter(
    ({ path, chunked }) => dumps.has(path) || !(chunked ? chunked.carried : others.has(path)),
  );
  const seen = own.map(({ path, id, mode, chunked }) => ({
    path,
    id,
    size: chunked?.size ?? (id === empty ? 0 : sizes.get(path)),
    isLink: mode === MODE.symlink,
  }));
  const inManifest = [...(manifest?.recipients ?? []), manifest?.writer]
    .filter(isDefined)
    .map((key) => shortHash(key));
  return {
    backup,
    items,
    files: dataAmong(seen, setUpFiles(session.options.tiers, previous.source), items),
    keys: recorded ?? (isLocked ? [UNKNOWN_KEY] : inManifest),
    gaps,
  };
}

/** A backup that is locked or damaged is still judged by its summary, and by the names in its tree. */
async function open(
  session: Session<'snapshot'>,
  backup: Commit,
  keys: Keyring | undefined,
): Promise<{ files: BackupFile[]; manifest: Manifest | undefined; isLocked: boolean }> {
  const tree = await treeOf(session.scratch, backup);
  try {
    return {
      ...(await readListing(session, { ...tree, title: 'the last good backup' }, keys)),
      isLocked: false,
    };
  } catch (error) {
    if (!(error instanceof Failure) || (error instanceof RemoteFault && !isDamage(error))) throw error;
    // A write-only job without a key never could open it.
    const isLocked = error instanceof Locked && keys?.identities.length !== 0;
    return { files: withoutManifest(filesInTree(tree)).files, manifest: undefined, isLocked };
  }
}
