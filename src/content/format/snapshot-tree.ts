import { groupBy, isDefined } from '../../base/collections.js';
import { byPath } from '../../git/plumbing/paths.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { listTree, MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import { ENCRYPTED_MANIFEST, fileAt, isInOwnFolder, MANIFEST } from './layout.js';

// What a backup's tree and summary tell without its manifest, which may need a download and a key.

/** Far more than people commit between two snapshots. */
export const LOOK_BACK = 100;

/** A snapshot's summary says whether it wrote a manifest. If it did not, a file of that name is the user's. */
export function isKnownToBePlain({ snapshot }: Commit): boolean {
  return snapshot?.hasManifest === false;
}

export function findManifest(backup: Commit, entries: readonly TreeEntry[]): TreeEntry | undefined {
  if (isKnownToBePlain(backup)) return undefined;
  return entries.findLast(({ path }) => path === MANIFEST || path === ENCRYPTED_MANIFEST);
}

export function isEncrypted(backup: Commit, entries: readonly TreeEntry[]): boolean {
  return backup.snapshot?.encrypted ?? findManifest(backup, entries)?.path === ENCRYPTED_MANIFEST;
}

export interface Tree {
  backup: Commit;
  entries: readonly TreeEntry[];
}

export async function treeOf(scratch: Scratch, backup: Commit): Promise<Tree> {
  return { backup, entries: await listTree(scratch.git, backup.tree, { recursive: true }) };
}

/** Tells whether a backup has that content at that path. */
export async function holderOf(
  scratch: Scratch,
  backup: Commit | undefined,
): Promise<(entry: TreeEntry) => boolean> {
  const versions = new Set(
    (backup && (await treeOf(scratch, backup)))?.entries.map(({ id, path }) => id + path),
  );
  return ({ id, path }) => versions.has(id + path);
}

/** The `id` of a split or encrypted file is the ids of its pieces, joined by commas. */
export interface GuessedFile extends TreeEntry {
  pieces: TreeEntry[];
}

/**
 * The user's files, as far as names and the summary tell. Only the manifest is sure, so this serves where that cannot be
 * read. In a person's commit, an entry is a piece only if the `snapshot` below it wrote that.
 */
export function filesInTree(tree: Tree, snapshot = tree): GuessedFile[] {
  const { backup, entries } = snapshot;
  if (!findManifest(backup, entries)) return tree.entries.map((entry) => ({ ...entry, pieces: [entry] }));
  const encrypted = isEncrypted(backup, entries);
  const written = new Map(entries.map(({ path, id }) => [path, id]));
  for (const path of backup.snapshot?.carried ?? []) written.delete(path);
  const own = tree.entries.filter(({ path }) => !isInOwnFolder(path)).sort(byPath);
  const byFile = groupBy(own, ({ path, id }) => (written.get(path) === id ? fileAt(path, encrypted) : path));
  return [...byFile].map(([path, pieces]) => ({
    path,
    mode: pieces[0]?.mode ?? MODE.file,
    id: pieces.map(({ id }) => id).join(),
    pieces,
  }));
}

/** The snapshot that a person's commit builds on, if the graph has it. A snapshot is its own. */
export function lastSnapshotOf(graph: ReadonlyMap<string, Commit>, backup: Commit): Commit | undefined {
  return snapshotsBelow(graph, backup)[0];
}

/** These commits, and then all snapshots below them that the graph has, the nearest first. */
export function* downFrom(graph: ReadonlyMap<string, Commit>, commits: readonly Commit[]): Generator<Commit> {
  const found = new Set(commits);
  for (const commit of found) {
    yield commit;
    for (const parent of commit.parents.map((id) => graph.get(id)).filter(isDefined)) {
      for (const below of snapshotsBelow(graph, parent)) found.add(below);
    }
  }
}

/** As `lastSnapshotOf`, and after a merge also the snapshots of its other sides. The newest comes first. */
export function snapshotsBelow(graph: ReadonlyMap<string, Commit>, backup: Commit): Commit[] {
  // A copy on a tier has other parents than its original.
  const seen = new Set([graph.get(backup.backupId) ?? backup]);
  const snapshots: Commit[] = [];
  for (const commit of seen) {
    if (commit.snapshot) snapshots.push(commit);
    else if (seen.size <= LOOK_BACK) {
      for (const parent of commit.parents.map((id) => graph.get(id)).filter(isDefined)) seen.add(parent);
    }
  }
  return snapshots.sort((a, b) => a.time - b.time).reverse();
}
