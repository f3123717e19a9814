import { BadInput, Failure } from '../../base/failure.js';
import { theInput } from '../../base/front-end.js';
import { count } from '../../base/words.js';
import { Keyring } from '../../content/crypto/keys.js';
import type { BackupFile } from '../../content/format/join-parts.js';
import { fileAt, isInOwnFolder, placeOfPart } from '../../content/format/layout.js';
import type { Manifest } from '../../content/format/manifest.js';
import { findManifest, isEncrypted, lastSnapshotOf, LOOK_BACK } from '../../content/format/snapshot-tree.js';
import { type BackupTree, type Contents, Locked, readListing } from '../../content/read/contents.js';
import { findDamaged } from '../../content/read/damage.js';
import type { Base, StorageOptions } from '../../content/store/blob-writer.js';
import { matcherOf } from '../../content/store/patterns.js';
import { extendGraph } from '../../git/graph.js';
import { listTree, MODE, type TreeEntry } from '../../git/trees.js';
import { type Commit, nameOf } from '../../history/commit.js';
import { isDamage, RemoteFault } from '../../repository/remote/refusals.js';
import type { Session } from '../../session/session.js';
import { findTip } from './target-branch.js';

/**
 * Where a file on the branch first came from. `person` is a commit since the last snapshot, and `carried` an earlier
 * one. It is `unknown` if the last snapshot is from a release that did not record this.
 */
export type Provenance = 'person' | 'folder' | 'carried' | 'unknown';

/** The source as a snapshot finds it. All lists are empty where it has no backup yet. */
export interface Previous extends Base {
  source: string;
  backup: Commit | undefined;
  /** `encrypted` and `writeOnly` describe the last snapshot, even if people have committed since. */
  encrypted: boolean;
  writeOnly: boolean;
  /** The keys with which it was opened. */
  keys: Keyring | undefined;
  /** The files under the user's own names. Without a manifest, a split or encrypted file has only its name and a `damage`. */
  files: BackupFile[];
  /** The entries that are neither parts nor the manifest. One may be the namesake of an encrypted file. */
  plainFiles: TreeEntry[];
  provenanceOf: (file: BackupFile) => Provenance;
  /** Whether the last snapshot was told to preserve this path. */
  wasPreserved: (path: string) => boolean;
}

type Tree = Omit<BackupTree, 'title'>;

export async function readPrevious(session: Session<'snapshot'>, storage: StorageOptions): Promise<Previous> {
  const { source, backup } = await findTip(session).catch(explainDamagedHistory);
  if (!backup) return noBackupYet(source);
  const tip = await treeOf(session, backup);
  const last = backup.snapshot ? tip : await findLastSnapshot(session, backup);
  const encrypted = [tip, last ?? tip].some((tree) => isEncrypted(tree.backup, tree.entries));
  const { keys, contents } = await openIfPossible(session, tip, encrypted, storage);
  const manifest = contents?.manifest;
  const { files, plainFiles } = contents
    ? { files: contents.files, plainFiles: withoutParts(tip, manifest) }
    : guessFiles(tip, last ?? tip);
  const wasPreserved = matcherOf(last?.backup.snapshot?.preserve ?? []);
  const isPlain = !storage.keys && !encrypted;
  return {
    source,
    backup,
    encrypted,
    keys,
    entries: tip.entries,
    manifest,
    files,
    plainFiles,
    wasPreserved,
    writeOnly: isWriteOnly(last, manifest),
    provenanceOf: provenanceIn(last, wasPreserved),
    damaged: new Set(isPlain ? await blobsToAvoid(session, tip, contents) : []),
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

/** The same files would give the same manifest, so one that could not be read is avoided too. */
async function blobsToAvoid(
  session: Session<'snapshot'>,
  { backup, entries }: Tree,
  contents: Contents | undefined,
): Promise<string[]> {
  const unreadable = contents ? undefined : findManifest(backup, entries);
  return [
    ...(contents?.manifest?.avoided ?? []),
    ...(unreadable ? [unreadable.id] : []),
    ...(await checkForResend(session, entries)),
  ];
}

function noBackupYet(source: string): Previous {
  return {
    source,
    backup: undefined,
    encrypted: false,
    writeOnly: false,
    keys: undefined,
    entries: [],
    manifest: undefined,
    files: [],
    plainFiles: [],
    damaged: new Set(),
    provenanceOf: () => 'person',
    wasPreserved: () => false,
  };
}

function isWriteOnly(last: Tree | undefined, manifest: Manifest | undefined): boolean {
  return last?.backup.snapshot?.writeOnly ?? manifest?.writeOnly ?? false;
}

async function treeOf({ scratch }: Session<'snapshot'>, backup: Commit): Promise<Tree> {
  return { backup, entries: await listTree(scratch.git, backup.tree, { recursive: true }) };
}

async function findLastSnapshot(session: Session<'snapshot'>, tip: Commit): Promise<Tree | undefined> {
  const { repository, scratch, graph, mirrors } = session;
  // With mirrors, all history has been fetched already.
  if (mirrors.length === 0) await repository.fetchCommits([tip.id], { depth: LOOK_BACK });
  const ids = await scratch.git.lines(['rev-list', `--max-count=${LOOK_BACK}`, tip.id]);
  await extendGraph(scratch.git, graph, ids, { tipsOnly: true });
  const last = lastSnapshotOf(graph, tip);
  return last && treeOf(session, last);
}

async function openIfPossible(
  session: Session<'snapshot'>,
  tip: Tree,
  encrypted: boolean,
  storage: StorageOptions,
): Promise<{ keys: Keyring | undefined; contents: Contents | undefined }> {
  const keys = storage.keys ?? (encrypted ? await keysForPreserved(session) : undefined);
  const lacksKey = encrypted && !keys?.identities.length;
  return { keys, contents: lacksKey ? undefined : await open(session, tip, keys) };
}

/** When encryption is turned off, a key is needed only to carry encrypted files over. */
async function keysForPreserved({ options }: Session<'snapshot'>): Promise<Keyring | undefined> {
  if (options.encrypt !== false || options.preserve.length === 0) return undefined;
  return Keyring.loadIfGiven(options.key).catch((error: unknown) => {
    if (!(error instanceof BadInput)) throw error;
    return undefined;
  });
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

function withoutParts({ backup, entries }: Tree, manifest: Manifest | undefined): TreeEntry[] {
  if (!manifest) return [...entries];
  const encrypted = isEncrypted(backup, entries);
  const places = new Set(
    manifest.files.flatMap(({ path, parts }) => parts.map(({ name }) => placeOfPart(path, name, encrypted))),
  );
  return entries.filter(({ path }) => !places.has(path) && !isInOwnFolder(path));
}

/** Without the manifest, an entry counts as a part if the last snapshot wrote it under such a name. */
function guessFiles(tip: Tree, last: Tree): Pick<Previous, 'files' | 'plainFiles'> {
  const encrypted = isEncrypted(last.backup, last.entries);
  const carried = new Set(last.backup.snapshot?.carried);
  const written = new Map(
    findManifest(last.backup, last.entries) ? last.entries.map(({ path, id }) => [path, id]) : [],
  );
  const nameFor = ({ path, id }: TreeEntry): string =>
    written.get(path) === id && !carried.has(path) ? fileAt(path, encrypted) : path;
  const entries = tip.entries.filter(({ path }) => !isInOwnFolder(path));
  const plainFiles = entries.filter((entry) => nameFor(entry) === entry.path);
  const chunked = entries
    .filter((entry) => nameFor(entry) !== entry.path)
    .map((entry) => ({
      path: nameFor(entry),
      mode: MODE.file,
      id: '',
      damage: 'its manifest cannot be read',
    }));
  return {
    plainFiles,
    files: [...new Map([...plainFiles, ...chunked].map((file) => [file.path, file])).values()],
  };
}

function provenanceIn(
  last: Tree | undefined,
  wasPreserved: (path: string) => boolean,
): Previous['provenanceOf'] {
  const ids = new Map(last?.entries.map(({ path, id }) => [path, id]));
  const recorded = last?.backup.snapshot?.carried;
  const carried = new Set(recorded);
  for (const path of last?.backup.snapshot?.carriedData ?? []) carried.delete(path);
  return ({ path, id, chunked, damage }) => {
    if (chunked ?? damage) return 'folder';
    if (ids.get(path) !== id) return 'person';
    if (recorded) return carried.has(path) ? 'carried' : 'folder';
    return wasPreserved(path) ? 'carried' : 'unknown';
  };
}

/** A host keeps its damaged copy of a blob even if it is sent a sound one. So a plain backup must not use that id. */
async function checkForResend(
  session: Session<'snapshot'>,
  entries: readonly TreeEntry[],
): Promise<string[]> {
  const blobs = entries.filter(({ mode }) => mode !== MODE.submodule).map(({ id }) => id);
  if (!session.options.resend || blobs.length === 0) return [];
  session.observer.progress('Checking the previous backup');
  const damaged = await findDamaged(session, blobs);
  if (damaged.length > 0) {
    session.observer.warn(
      `The previous backup has ${count(damaged.length, 'damaged object')}, which this backup does not use. Earlier backups stay damaged.`,
    );
  }
  return damaged;
}
