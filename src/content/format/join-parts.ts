import { byPath } from '../../git/plumbing/paths.js';
import type { TreeEntry } from '../../git/plumbing/trees.js';
import {
  ENCRYPTED_MANIFEST,
  holdsEncryptedManifest,
  MANIFEST,
  mayBeSetUp,
  placeOfPart,
  TakenPaths,
} from './layout.js';
import { blobsInTree, type ChunkedFile, type Manifest } from './manifest.js';
import { matcherOf } from './patterns.js';
import { findManifest, type Tree } from './snapshot-tree.js';

/** One of the user's files. If it is split or encrypted, `id` is its SHA-256 and names no blob. */
export interface BackupFile extends TreeEntry {
  chunked?: ChunkedFile & { encrypted: boolean };
  /** How the tree and the manifest disagree about it. */
  damage?: string | undefined;
}

/**
 * The user's files: those that the manifest lists, and each other entry of the tree as a plain file. For a person's
 * commit, `origin` is the snapshot that it builds on, where that is known.
 */
export function joinParts(
  { backup, entries }: Tree,
  manifest: Manifest,
  origin: Tree | undefined,
): { files: BackupFile[]; hidden: BackupFile[]; deleted: BackupFile[]; manifest: Manifest } {
  const manifestEntry = findManifest(backup, entries);
  const encrypted = manifestEntry?.path === ENCRYPTED_MANIFEST;
  const others = entries.filter(({ path }) => path !== MANIFEST && !holdsEncryptedManifest(path));
  const rest = new Map(others.map((entry) => [entry.path, entry]));
  const gone = new Set(backup.snapshot ? [] : manifest.files.filter(deletedFrom(rest, encrypted, origin)));
  const deleted = [...gone].map((file) => takeParts(file, encrypted, rest));
  const chunked = manifest.files
    .filter((file) => !gone.has(file))
    .map((file) => takeParts(file, encrypted, rest));

  // The folder's own file wins over one that carried over. A file that a person committed later wins over both.
  const folder = new TakenPaths(
    manifest.files.map(({ path }) => path),
    manifest.metadata.filter(({ isFolder }) => isFolder).map(({ path }) => path),
  );
  const isLater = backup.snapshot ? () => false : committedSince(origin?.entries, manifestEntry);
  const plain = [...rest.values()].filter((entry) => folder.isFree(entry.path) || isLater(entry));
  const files = [...new Map([...chunked, ...plain].map((file) => [file.path, file])).values()].sort(byPath);

  const shown = new Set(files);
  const setUp = [...rest.values()].filter(({ path }) => mayBeSetUp(path));
  const hidden = [...chunked, ...setUp].filter((file) => !shown.has(file));

  const taken = new TakenPaths(files.map(({ path }) => path));
  const metadata = manifest.metadata.filter(({ path, isFolder }) =>
    isFolder ? taken.mayBeFolder(path) : !taken.hasFolder(path),
  );
  return { files, hidden, deleted, manifest: { ...manifest, metadata } };
}

/** A person gets rid of a preserved file by deleting it, and cannot write a manifest. Any other file that is gone is damage. */
function deletedFrom(
  entries: ReadonlyMap<string, TreeEntry>,
  encrypted: boolean,
  origin: Tree | undefined,
): (file: ChunkedFile) => boolean {
  const isPreserved = matcherOf(origin?.backup.snapshot?.preserve ?? []);
  return (file) =>
    (file.carried === true || isPreserved(file.path)) &&
    blobsInTree(file).every(({ name }) => !entries.has(placeOfPart(file.path, name, encrypted)));
}

/** Removes a file's parts from `entries`, and notes the first that is not as the manifest says. */
export function takeParts(
  file: ChunkedFile,
  encrypted: boolean,
  entries: Map<string, TreeEntry>,
): BackupFile {
  let damage = file.chain && !encrypted ? 'it has changes, which only an encrypted file can' : undefined;
  const { length: parts } = file.parts;
  for (const [index, { name, id }] of blobsInTree(file).entries()) {
    const place = placeOfPart(file.path, name, encrypted);
    const found = entries.get(place)?.id;
    if (found !== id) {
      const which = index < parts ? `part ${index + 1} of ${parts}` : `change ${index + 1 - parts}`;
      damage ??= `${which} is ${found ? 'not the one that the manifest names' : 'missing'}`;
    }
    entries.delete(place);
  }
  return { path: file.path, mode: file.mode, id: file.sha256, chunked: { ...file, encrypted }, damage };
}

function committedSince(
  origin: readonly TreeEntry[] | undefined,
  manifest: TreeEntry | undefined,
): (entry: TreeEntry) => boolean {
  const ids = new Map(origin?.map(({ path, id }) => [path, id]));
  if (manifest && ids.get(manifest.path) === manifest.id) return ({ path, id }) => ids.get(path) !== id;
  // That snapshot has been folded away. These are the only namesakes that it can have left.
  return ({ path }) => !mayBeSetUp(path);
}
