import { groupBy, isDefined } from '../../base/collections.js';
import { byPath } from '../../git/plumbing/paths.js';
import { MODE, type TreeEntry } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import { ENCRYPTED_MANIFEST, fileAt, isInOwnFolder, MANIFEST } from './layout.js';

// What a backup's tree and trailers tell without its manifest, which may need a download and a key.

/** Far more than people commit between two snapshots. */
export const LOOK_BACK = 100;

/** A snapshot's trailers say whether it wrote a manifest. If it did not, a file of that name is the user's. */
export function isKnownToBePlain({ snapshot }: Commit): boolean {
  return snapshot?.bytes !== undefined && !snapshot.stats;
}

export function findManifest(backup: Commit, entries: readonly TreeEntry[]): TreeEntry | undefined {
  if (isKnownToBePlain(backup)) return undefined;
  return entries.findLast(({ path }) => path === MANIFEST || path === ENCRYPTED_MANIFEST);
}

export function isEncrypted(backup: Commit, entries: readonly TreeEntry[]): boolean {
  return backup.snapshot?.encrypted ?? findManifest(backup, entries)?.path === ENCRYPTED_MANIFEST;
}

/**
 * The user's files, as far as names and trailers tell. Only the manifest is sure, so this serves where that cannot
 * be read. The `id` of a split or encrypted file is the ids of its parts, joined by commas.
 */
export function filesInTree(backup: Commit, entries: readonly TreeEntry[]): TreeEntry[] {
  if (!findManifest(backup, entries)) return [...entries];
  const encrypted = isEncrypted(backup, entries);
  const carried = new Set(backup.snapshot?.carried);
  const own = entries.filter(({ path }) => !isInOwnFolder(path)).sort(byPath);
  const byFile = groupBy(own, ({ path }) => (carried.has(path) ? path : fileAt(path, encrypted)));
  return [...byFile].map(([path, parts]) => ({
    path,
    mode: parts[0]?.mode ?? MODE.file,
    id: parts.map(({ id }) => id).join(),
  }));
}

/** The snapshot that a person's commit builds on, if the graph has it. A snapshot is its own. */
export function lastSnapshotOf(graph: ReadonlyMap<string, Commit>, backup: Commit): Commit | undefined {
  return snapshotsBelow(graph, backup)[0];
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
