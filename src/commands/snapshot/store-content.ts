import { existsSync } from 'node:fs';
import { isDefined, sumOf, unique } from '../../base/collections.js';
import { byteSize } from '../../base/words.js';
import { type Carried, carryOver } from '../../content/carry-over/carry-over.js';
import { contestedPolicies } from '../../content/carry-over/committed-policies.js';
import type { Previous } from '../../content/carry-over/previous.js';
import type { Keyring } from '../../content/crypto/keys.js';
import { PARTS, TakenPaths } from '../../content/format/layout.js';
import type { Metadata } from '../../content/format/manifest.js';
import { matcherOf } from '../../content/format/patterns.js';
import { setUpFiles } from '../../content/format/set-up-files.js';
import { BlobWriter } from '../../content/store/blob-writer.js';
import type { StorageOptions } from '../../content/store/storage.js';
import { manifestOf, storeEntries } from '../../content/store/store-manifest.js';
import { isChunked, metadataOf, type StoredFile } from '../../content/store/stored-files.js';
import { findUnstorable } from '../../content/store/unstorable.js';
import { byPath, diskPath } from '../../git/plumbing/paths.js';
import { type TreeEntry, writeTree } from '../../git/plumbing/trees.js';
import { folderItems } from '../../items/folder/folder-item.js';
import type { Listing } from '../../items/folder/list-folder.js';
import { type StoredItem, storeItems } from '../../items/item.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { Session } from '../session.js';
import type { CommandOutputs } from './command-outputs.js';
import { outputPaths, refuseSkipped, requireFiles, storedCheckout } from './folder.js';
import { judgeSnapshot, type SnapshotVerdict } from './judge.js';
import type { Standard } from './last-good.js';

/** What a snapshot is to store, and how. */
export interface Job {
  listing: Listing;
  outputs: CommandOutputs;
  storage: StorageOptions;
  /** The keys that it is given, also for a plain backup. */
  keys: Keyring | undefined;
  /** By id, the bytes that each new blob takes up. It outlasts a new start, as the commands' outputs do. */
  packed: Map<string, number>;
  /** The blobs that an earlier start of this run found damaged. */
  damaged: readonly string[];
  /** Is shown the source each time that the snapshot starts, or starts over. */
  refuseIfOvertaken: (previous: Previous) => void;
}

export interface StoredContent {
  tree: string;
  /** From the folder and the commands. */
  files: StoredFile[];
  /** Those of them that a command or a database gave. */
  dumps: StoredFile[];
  verdict: SnapshotVerdict;
  /** The bytes of its new blobs. */
  added: number;
  carried: Carried;
  skipped: Skipped[];
  /** The committed policies of which the folder has the very same copy. */
  committed: string[];
  /** Whether the user's files have the same names and content as in the previous backup. */
  isSameAsPrevious: boolean;
  hasManifest: boolean;
  /** Whether deltas would save more than fetching their bases costs. */
  wantsDeltas: boolean;
}

/** Writes the new backup's blobs and tree into the scratch repository. */
export async function storeContent(
  session: Session<'snapshot'>,
  job: Job,
  previous: Previous,
  standard: Standard,
): Promise<StoredContent> {
  const { scratch, options } = session;
  const { listing, storage } = job;
  const isSetUp = setUpFiles(options.tiers, previous.source);
  const paths = [
    ...listing.files.map(({ path }) => path),
    ...listing.folders.map(({ path }) => `${path}/`),
    ...outputPaths(options),
  ];
  const policies = await contestedPolicies(session, previous, paths, isSetUp);
  // A chain lies in a folder, whose name may be needed tonight.
  const taken = new TakenPaths(previous.files.some(({ chunked }) => chunked?.chain) ? paths : []);
  const reusable = previous.files.filter(
    ({ path, chunked }) => !chunked?.chain || taken.isFree(path + PARTS),
  );
  const writer = new BlobWriter(
    scratch,
    storage,
    { ...previous, files: reusable, fixed: policies },
    progressOf(session, listing),
    job.packed,
  );
  const { items, files, skipped } = await storeOwnFiles(session, job, previous, writer);
  const folders = options.metadata ? listing.folders : [];
  const checkout = storedCheckout(session, previous.source);
  const carried = await carryOver({
    store: session,
    writer,
    storage,
    previous,
    files,
    folders: folders.map(({ path }) => path),
    isSetUp,
    isPreserved: matcherOf(options.preserve),
    wasDeleted: (path) => checkout !== undefined && !existsSync(diskPath(checkout, path)),
  });

  const all = [...files, ...carried.chunked];
  const onDisk = files.flatMap(({ path, stats }) => (stats ? [{ path, stats }] : []));
  const described = options.metadata
    ? [listing.closedFolder, ...folders, ...onDisk].filter(isDefined).map((file) => metadataOf(file))
    : [];
  const metadata = [...described, ...(options.metadata ? carriedMetadata(previous, files, carried) : [])];
  const verdict = judgeSnapshot(session, { previous, ...standard, keys: job.keys, items, carried, skipped });
  const databases = verdict.items.filter(({ database }) => database);
  const isWanted = options.metadata && databases.length > 0;
  const manifest = manifestOf(all, { metadata, skipped, items: databases, isWanted }, storage, previous);
  const changing = {
    store: session,
    writer,
    storage,
    base: previous,
    time: options.clock.now,
    packed: job.packed,
  };
  const entries = await storeEntries(changing, all, carried.plain, manifest);
  writer.finish();
  const { whole, chunked } = writer.newBytes;
  return {
    tree: await writeTree(scratch, entries),
    files,
    dumps: items.filter(({ kind }) => kind !== 'folder').flatMap((item) => item.files),
    verdict,
    added: sumOf(unique(entries.map(({ id }) => id)), (id) => job.packed.get(id) ?? 0),
    carried,
    skipped,
    committed: policies
      .map(({ path }) => path)
      .filter((name) => !carried.plain.some(({ path }) => path === name)),
    isSameAsPrevious: hasSameFiles(previous, all, carried.plain),
    hasManifest: manifest !== undefined,
    wantsDeltas: whole > chunked && !storage.resend,
  };
}

async function storeOwnFiles(
  session: Session<'snapshot'>,
  { listing, outputs, storage }: Job,
  previous: Previous,
  writer: BlobWriter,
): Promise<Pick<StoredContent, 'files' | 'skipped'> & { items: StoredItem[] }> {
  const { scratch, options, observer } = session;
  const folders = await storeItems(folderItems(observer, listing), writer);
  const unreadable = folders.flatMap((item) => item.unreadable);
  refuseSkipped(session, unreadable);
  const items = [...folders, ...(await outputs.store(writer, previous))];
  const all = items.flatMap((item) => item.files).sort(byPath);
  await writer.settle();

  const mayCarryParts = options.preserve.length > 0 && previous.files.some(({ chunked }) => chunked);
  const unstorable = await findUnstorable(scratch, all, {
    encrypted: storage.keys !== undefined,
    hasManifest:
      (options.metadata && (options.path.length > 0 || options.database.length > 0)) ||
      mayCarryParts ||
      all.some(isChunked),
    damaged: previous.damaged,
  });
  refuseSkipped(session, unstorable);
  const leftOut = new Set(unstorable.map(({ path }) => path));
  const files = all.filter(({ path }) => !leftOut.has(path));
  const skipped = [...unreadable, ...unstorable].map(({ path, reason }) => ({ path, reason })).sort(byPath);
  requireFiles(session, files, skipped);
  const stays = ({ path }: StoredFile): boolean => !leftOut.has(path);
  return { items: items.map((item) => ({ ...item, files: item.files.filter(stays) })), files, skipped };
}

/** Times, owners and new ciphertext change the tree, but no content. */
function hasSameFiles(
  { files: before }: Previous,
  stored: readonly StoredFile[],
  plain: readonly TreeEntry[],
): boolean {
  const now = new Map<string, TreeEntry>(plain.map((entry) => [entry.path, entry]));
  for (const { path, mode, stored: content } of stored) {
    now.set(path, { path, mode, id: 'id' in content ? content.id : content.sha256 });
  }
  const isSame = ({ path, mode, id }: TreeEntry): boolean =>
    now.get(path)?.id === id && now.get(path)?.mode === mode;
  return now.size === before.length && before.every(isSame);
}

/** A preserved dump that only its owner could read must not come back readable to all. */
function carriedMetadata(
  previous: Previous,
  own: readonly StoredFile[],
  { plain, chunked }: Carried,
): Metadata[] {
  const carried = new Set([...plain, ...chunked].map(({ path }) => path));
  for (const { path } of own) carried.delete(path);
  return previous.manifest?.metadata.filter(({ path, isFolder }) => !isFolder && carried.has(path)) ?? [];
}

function progressOf({ observer, options }: Session<'snapshot'>, { files }: Listing): (bytes: number) => void {
  const total = outputPaths(options).length > 0 ? undefined : sumOf(files, ({ stats }) => stats.size);
  let done = 0;
  return (bytes) => {
    const read = `Read ${byteSize((done += bytes))}`;
    if (total === undefined) observer.tick(read);
    else observer.tick(`${read} of ${byteSize(total)}`, { done, total });
  };
}
