import { Failure, isDamage } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { shortHash } from '../../base/short-hash.js';
import {
  noBackupYet,
  type Previous,
  provenanceIn,
  withoutManifest,
  withoutParts,
} from '../../content/carry-over/previous.js';
import { Keyring } from '../../content/crypto/keys.js';
import type { Manifest } from '../../content/format/manifest.js';
import { matcherOf } from '../../content/format/patterns.js';
import { filesInTree, findManifest, isEncrypted, type Tree } from '../../content/format/snapshot-tree.js';
import { type Contents, readListing } from '../../content/read/contents.js';
import { Locked } from '../../content/read/read-manifest.js';
import type { StorageOptions } from '../../content/store/storage.js';
import { RemoteFault } from '../../git/hosts/refusals/remote-fault.js';
import { nameOf } from '../../rules/history/commit.js';
import { forgottenIds } from '../../rules/history/forgotten.js';
import { recordOnMirror } from '../../sets/mirrors/record.js';
import type { RepositoryState } from '../../sets/state/repository-state.js';
import type { Session } from '../session.js';
import { prepareResend } from './resend.js';
import { findTip, type Reading } from './target-branch.js';
import { findBase, mayBuildOn } from './trusted-base.js';
import { tellOfDeleted, tellOfLoosePieces } from './warnings/peoples-changes.js';

export async function readPrevious(
  session: Session<'snapshot'>,
  storage: StorageOptions,
  foundDamaged: readonly string[],
): Promise<Previous & Reading> {
  const findBlobsToAvoid = await prepareResend(session, storage);
  const { source, backup, damaged, ...reading } = await findTip(session, storage).catch(
    explainDamagedHistory,
  );
  if (!backup) return { ...noBackupYet(source), ...reading, damaged };
  const { tip, last, merged, damaged: damagedInBase } = await findBase(session, backup, storage.keys);
  const encrypted = [tip, last ?? tip].some((tree) => isEncrypted(tree.backup, tree.entries));
  const { keys, contents } = await openIfPossible(session, { tip, last }, encrypted, storage);
  const manifest = contents?.manifest;
  const { files, plainFiles } = contents
    ? { files: contents.files, plainFiles: withoutParts(tip, manifest) }
    : withoutManifest(filesInTree(tip, last));
  const lastSnapshot = last?.backup;
  const { preserve = [], avoided = [] } = { ...lastSnapshot?.snapshot };
  const wasPreserved = matcherOf(preserve);
  if (last && last !== tip) {
    tellOfDeleted(session, { tip, last }, wasPreserved);
    await tellOfLoosePieces(session, { tip, snapshots: [last, ...merged] });
  }
  return {
    ...reading,
    source,
    backup,
    encrypted,
    keys,
    entries: tip.entries,
    manifest,
    files,
    time: (lastSnapshot ?? backup).time,
    ...(await forgottenOf(session, { ...reading.state, source }, manifest, [tip, last, ...merged])),
    plainFiles,
    wasPreserved,
    writeOnly: isWriteOnly(last, manifest),
    lastSnapshot,
    base: tip.backup,
    provenanceOf: provenanceIn(last, merged, wasPreserved),
    damaged: new Set([
      ...damaged,
      ...damagedInBase,
      ...foundDamaged,
      ...avoided,
      ...(encrypted ? [] : avoidedByManifest(tip, contents)),
      ...(await findBlobsToAvoid({ source, backup })),
    ]),
  };
}

/** `trees` are all that the tip may have its files from. */
async function forgottenOf(
  session: Session<'snapshot'>,
  { records, graph, source }: RepositoryState,
  manifest: Manifest | undefined,
  trees: readonly (Tree | undefined)[],
): Promise<Pick<Previous, 'forgets' | 'isForgotten'>> {
  const record =
    records.get(source) ?? (manifest?.recipients.length ? await recordOnMirror(session, source) : undefined);
  const events = [...(record?.forgettings ?? [])].map(([id, { time }]) => `${id} ${time}`);
  const ids = forgottenIds(record, graph);
  return {
    forgets: events.length > 0 ? shortHash(events.sort().join()) : undefined,
    isForgotten: trees.some((tree) => tree && ids.has(tree.backup.backupId)),
  };
}

/** A host checks each push against the commits and trees that it has, so no snapshot can work around those. */
function explainDamagedHistory(error: unknown): never {
  if (!isDamage(error)) throw error;
  throw new Failure(
    `${error.message} A commit or a folder's listing is damaged, and git cannot add to such a history. ` +
      `Store this backup in a new repository, and bring the earlier ones there from a mirror, with ${theInput('recover-from')}.`,
  );
}

/** The ids that a plain manifest lists as damaged, or its own if it cannot be read. */
function avoidedByManifest({ backup, entries }: Tree, contents: Contents | undefined): string[] {
  const unreadable = contents ? undefined : findManifest(backup, entries);
  return [...(contents?.manifest?.avoided ?? []), ...(unreadable ? [unreadable.id] : [])];
}

function isWriteOnly(last: Tree | undefined, manifest: Manifest | undefined): boolean {
  return last?.backup.snapshot?.writeOnly ?? manifest?.writeOnly ?? false;
}

async function openIfPossible(
  session: Session<'snapshot'>,
  { tip, last }: { tip: Tree; last: Tree | undefined },
  encrypted: boolean,
  storage: StorageOptions,
): Promise<{ keys: Keyring | undefined; contents: Contents | undefined }> {
  const { key, preserve } = session.options;
  // When encryption is turned off, a key is needed only to carry encrypted files over.
  const keys =
    storage.keys ?? (encrypted && preserve.length > 0 ? await Keyring.loadIfGiven(key) : undefined);
  const lacksKey = encrypted && !keys?.identities.length;
  const contents = lacksKey ? undefined : await open(session, tip, keys);
  const isTrusted = mayBuildOn(session, { tip, last, manifest: contents?.manifest }, storage.keys);
  return { keys, contents: isTrusted ? contents : undefined };
}

/** A backup that is locked or damaged must not stand in the way of the next one. */
async function open(session: Session<'snapshot'>, tree: Tree, keys?: Keyring): Promise<Contents | undefined> {
  const title = `backup ${nameOf(tree.backup, session.options.clock)}`;
  try {
    return await readListing(session, { ...tree, title }, keys);
  } catch (error) {
    if (!(error instanceof Failure) || (error instanceof RemoteFault && !isDamage(error))) throw error;
    const { message } = error;
    const isLocked = error instanceof Locked;
    const fault = isDamage(error) ? `The manifest of ${title} is damaged in the repository.` : message;
    session.observer.warn(
      isLocked
        ? 'The key does not open the previous backup, so everything is sent anew. Keep the old key: the earlier backups need it.'
        : `${fault} This snapshot reuses nothing that it lists.`,
    );
    return undefined;
  }
}
