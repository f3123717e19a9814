import { sizesOf } from '../../git/plumbing/objects.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { MODE } from '../../git/plumbing/trees.js';
import { findPointers } from '../../git/repository/lfs.js';
import type { Commit } from '../../rules/history/commit.js';
import { recordedSizes } from '../../rules/history/snapshot-facts.js';
import type { BackupFile } from '../format/join-parts.js';

/**
 * The sizes of `wanted` that are known without a download, by path: from the manifest, from the summary, or from a
 * blob that is on this machine already. `all` is every file of the backup.
 */
export async function knownSizes(
  scratch: Scratch,
  { backup, all }: { backup: Commit; all: readonly BackupFile[] },
  wanted: readonly BackupFile[],
): Promise<Map<string, number>> {
  const recorded = sizesInSummary(backup, all);
  const plain = wanted.filter(({ chunked, mode }) => !chunked && mode !== MODE.submodule);
  const atHand = await sizesOf(
    scratch.git,
    plain.map(({ id }) => id),
  );
  // The size of a Git LFS pointer says nothing about its file.
  for (const id of (await findPointers(scratch.git, [...atHand.keys()])).keys()) atHand.delete(id);

  const sizes = new Map<string, number>();
  for (const { path, id, chunked } of wanted) {
    const size = chunked?.size ?? atHand.get(id) ?? recorded.get(path);
    if (size !== undefined) sizes.set(path, size);
  }
  return sizes;
}

function sizesInSummary({ snapshot = {} }: Commit, all: readonly BackupFile[]): Map<string, number> {
  const { hasManifest, carried, bytes } = snapshot;
  const listed = recordedSizes(snapshot);
  if (listed ?? hasManifest) return new Map(listed?.map(({ path, size }) => [path, size]));
  // An earlier release may have recorded only the total, which is a file's size if it stored just one.
  const others = new Set(carried);
  const [only, ...more] = all.filter(({ path }) => !others.has(path));
  return new Map(only && more.length === 0 && bytes ? [[only.path, bytes]] : []);
}
