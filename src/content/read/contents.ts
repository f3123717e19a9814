import { Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { listOf } from '../../base/words.js';
import { RemoteFault } from '../../git/hosts/refusals/remote-fault.js';
import { quotePath } from '../../git/plumbing/paths.js';
import type { TreeEntry } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import type { Skipped } from '../../rules/history/snapshot-facts.js';
import type { Keyring } from '../crypto/keys.js';
import { type BackupFile, joinParts } from '../format/join-parts.js';
import { ENCRYPTED, ENCRYPTED_MANIFEST, fileOfPart, findClash, isInOwnFolder } from '../format/layout.js';
import { blobsInTree, FORMAT, type Manifest } from '../format/manifest.js';
import { BadManifest, parseManifest } from '../format/parse-manifest.js';
import {
  findManifest,
  isEncrypted,
  isKnownToBePlain,
  lastSnapshotOf,
  type Tree,
  treeOf,
} from '../format/snapshot-tree.js';
import { Locked, readEncryptedManifest, readManifestBlob } from './read-manifest.js';
import type { Store } from './store.js';

export interface Contents {
  files: BackupFile[];
  /** The other of two with one name, such as a workflow that is both committed and in the folder. */
  hidden: BackupFile[];
  /** Preserved files that the manifest lists, and a person has deleted. */
  deleted: BackupFile[];
  manifest: Manifest | undefined;
  /** Those of the files that came from the backup before, and not from the stored folder. */
  carried: string[];
  skipped: Skipped[];
  /** Plain files that a person committed in the place of split or encrypted ones. */
  overrides: BackupFile[];
}

type StoreWithHistory = Store & { graph: ReadonlyMap<string, Commit> };

export interface BackupTree extends Tree {
  /** Names the backup in errors. */
  title: string;
}

/** The key is that of a write-only job. It opens the manifest, but no file. */
export class WriteOnlyKey extends Locked {}

/** A backup cannot be opened as a whole. `finding` is the message without its way out. */
export class BadBackup extends Failure {
  constructor(
    readonly finding: string,
    wayOut: string,
  ) {
    super(`${finding}. ${wayOut}`);
  }
}

/** The user's files, for a caller that will read them. Fails where the backup as a whole cannot be restored. */
export async function readContents(
  store: StoreWithHistory,
  tree: BackupTree,
  keys: Keyring | undefined,
): Promise<Contents> {
  const contents = await readListing(store, tree, keys);
  if (contents.manifest && !canReadFiles(contents.manifest, keys)) {
    throw new WriteOnlyKey(
      `This key only writes: ${tree.title} is write-only, and its files are encrypted for ${listOf(contents.manifest.recipients)}. ` +
        `Give the secret key of such a recipient as ${theInput('key')}.`,
    );
  }
  return contents;
}

/** Whether keys that opened this manifest also open its files. */
export function canReadFiles({ writeOnly, recipients }: Manifest, keys: Keyring | undefined): boolean {
  return !writeOnly || recipients.some((recipient) => keys?.publicKeys.includes(recipient));
}

/** As `readContents`, for a caller that needs only names, sizes and hashes. A write-only job's key is enough. */
export async function readListing(
  store: StoreWithHistory,
  tree: BackupTree,
  keys: Keyring | undefined,
): Promise<Contents> {
  const { backup, entries, title } = tree;
  const origin = await findOrigin(store, tree);
  const manifest = await readManifest(store, tree, origin, keys).catch((error: unknown) => {
    if (!(error instanceof BadManifest)) throw error;
    throw new BadBackup(
      `The manifest of ${title} ${error.message}`,
      'Another backup, or a mirror, may serve.',
    );
  });
  const joined = manifest
    ? joinParts(tree, manifest, origin)
    : { files: [...entries], hidden: [], deleted: [], manifest };
  const files: BackupFile[] = joined.files;
  const clash = findClash(files.map(({ path }) => path));
  if (clash !== undefined) {
    throw new BadBackup(
      `There are two things named ${quotePath(clash)} in ${title}`,
      'Use another backup, or a mirror.',
    );
  }
  const carried = new Set(backup.snapshot?.carried);
  const listed = new Set(manifest?.files.map(({ path }) => path));
  return {
    ...joined,
    overrides: files.filter(({ path, chunked }) => !chunked && listed.has(path)),
    carried: files
      .filter(({ path, chunked }) => (chunked ? chunked.carried : carried.has(path)))
      .map(({ path }) => path),
    skipped: [...(backup.snapshot?.skipped ?? []), ...(manifest?.skipped ?? [])],
  };
}

/** A catch for `readContents`. The run goes on if the backup is locked or damaged, but not if the host fails. */
export function whereUnreadable(tell: (fault: Failure) => void): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof Failure) || error instanceof RemoteFault) throw error;
    tell(error);
  };
}

export function blobsOf({ id, chunked }: BackupFile): string[] {
  return chunked ? blobsInTree(chunked).map((blob) => blob.id) : [id];
}

/** A person's commit has no summary. The snapshot that it builds on tells whose its entries are. */
async function findOrigin(
  { scratch, graph }: StoreWithHistory,
  { backup, entries }: BackupTree,
): Promise<Tree | undefined> {
  const mayBeOurs = ({ path }: TreeEntry): boolean =>
    isInOwnFolder(path) || path.endsWith(ENCRYPTED) || fileOfPart(path) !== undefined;
  const last = !backup.snapshot && entries.some(mayBeOurs) ? lastSnapshotOf(graph, backup) : undefined;
  return last && treeOf(scratch, last);
}

async function readManifest(
  store: Store,
  { backup, entries, title }: BackupTree,
  origin: Tree | undefined,
  keys: Keyring | undefined,
): Promise<Manifest | undefined> {
  if (isKnownToBePlain(backup)) return undefined;
  const usersOwn = origin && isKnownToBePlain(origin.backup) ? unchangedSince(origin) : () => false;
  const others = entries.filter((entry) => !usersOwn(entry));
  const needsOne =
    backup.snapshot?.hasManifest === true || others.some(({ path }) => fileOfPart(path) !== undefined);
  const entry = findManifest(backup, others);
  if (!entry) {
    if (needsOne || (origin && entries.some(ciphertextOf(origin)))) throw new BadManifest('is missing');
    return undefined;
  }
  if (entry.path === ENCRYPTED_MANIFEST) return readEncryptedManifest(store, entry, entries, keys, title);
  const bytes = await readManifestBlob(store, entry);
  // With plain git, or an earlier release, a user may have stored a file of that name.
  return needsOne || bytes.includes(FORMAT) ? parseManifest(bytes) : undefined;
}

function unchangedSince({ entries }: Tree): (entry: TreeEntry) => boolean {
  const ids = new Map(entries.map(({ path, id }) => [path, id]));
  return ({ path, id }) => ids.get(path) === id;
}

function ciphertextOf(origin: Tree): (entry: TreeEntry) => boolean {
  if (!isEncrypted(origin.backup, origin.entries)) return () => false;
  const [isUnchanged, carried] = [unchangedSince(origin), new Set(origin.backup.snapshot?.carried)];
  return (entry) => isUnchanged(entry) && entry.path.endsWith(ENCRYPTED) && !carried.has(entry.path);
}
