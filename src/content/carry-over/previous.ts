import { isDefined } from '../../base/collections.js';
import { MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import { committedPaths } from '../../rules/history/snapshot-facts.js';
import type { Keyring } from '../crypto/keys.js';
import type { BackupFile } from '../format/join-parts.js';
import { isInOwnFolder, placeOfPart } from '../format/layout.js';
import { blobsInTree, type Manifest } from '../format/manifest.js';
import { type GuessedFile, isEncrypted, type Tree } from '../format/snapshot-tree.js';
import type { Base } from '../store/storage.js';

/**
 * Where a file on the branch first came from. `person` is a commit since the last snapshot, and `carried` an earlier
 * one. It is `unknown` if the last snapshot is from a release that did not record this.
 */
export type Provenance = 'person' | 'folder' | 'carried' | 'unknown';

/** The source as a snapshot finds it. All lists are empty where it has no backup yet. */
export interface Previous extends Omit<Base, 'fixed'> {
  source: string;
  backup: Commit | undefined;
  /** Undefined where only people have committed. */
  lastSnapshot: Commit | undefined;
  /** Whose files these are. That is `backup`, unless the last snapshot is not the job's. */
  base?: Commit;
  /** `encrypted` and `writeOnly` describe the last snapshot, even if people have committed since. */
  encrypted: boolean;
  writeOnly: boolean;
  /** The keys with which it was opened. */
  keys: Keyring | undefined;
  /** The entries that are neither parts nor the manifest. One may have the name of an encrypted file. */
  plainFiles: TreeEntry[];
  provenanceOf: (file: BackupFile) => Provenance;
  /** Whether the last snapshot was told to preserve this path. */
  wasPreserved: (path: string) => boolean;
}

export function noBackupYet(source: string): Previous {
  return {
    source,
    backup: undefined,
    lastSnapshot: undefined,
    encrypted: false,
    writeOnly: false,
    keys: undefined,
    entries: [],
    manifest: undefined,
    files: [],
    time: 0,
    forgets: undefined,
    isForgotten: false,
    plainFiles: [],
    damaged: new Set(),
    provenanceOf: () => 'person',
    wasPreserved: () => false,
  };
}

export function withoutParts({ backup, entries }: Tree, manifest: Manifest | undefined): TreeEntry[] {
  if (!manifest) return [...entries];
  const encrypted = isEncrypted(backup, entries);
  const places = new Set(
    manifest.files.flatMap((file) =>
      blobsInTree(file).map(({ name }) => placeOfPart(file.path, name, encrypted)),
    ),
  );
  return entries.filter(({ path }) => !places.has(path) && !isInOwnFolder(path));
}

/** Without the manifest, a split or encrypted file cannot be put together. */
export function withoutManifest(guessed: readonly GuessedFile[]): Pick<Previous, 'files' | 'plainFiles'> {
  const files = guessed.filter(({ path }) => !isInOwnFolder(path));
  return {
    plainFiles: files.flatMap(({ path, pieces }) => pieces.filter((piece) => piece.path === path)),
    files: files.map(({ path, mode, id, pieces }) =>
      pieces.every((piece) => piece.path === path)
        ? { path, mode, id }
        : { path, mode: MODE.file, id: '', damage: 'its manifest cannot be read' },
    ),
  };
}

/** `merged` are the snapshots on the other sides of a merge, as of an old clone. What they stored is no person's file. */
export function provenanceIn(
  last: Tree | undefined,
  merged: readonly Tree[],
  wasPreserved: (path: string) => boolean,
): Previous['provenanceOf'] {
  const snapshots = [last, ...merged].filter(isDefined).map(({ backup: { snapshot }, entries }) => ({
    ids: new Map(entries.map(({ path, id }) => [path, id])),
    peoples: snapshot?.carried && committedPaths(snapshot),
  }));
  return ({ path, id, chunked, damage }) => {
    if (chunked ?? damage) return 'folder';
    const holder = snapshots.find(({ ids }) => ids.get(path) === id);
    if (!holder) return 'person';
    if (holder.peoples) return holder.peoples.has(path) ? 'carried' : 'folder';
    return wasPreserved(path) ? 'carried' : 'unknown';
  };
}

export function isPersons(provenance: Provenance): boolean {
  return provenance === 'person' || provenance === 'carried';
}
