import { ENCRYPTED, fileOfPart, isInOwnFolder } from '../../../content/format/layout.js';
import { filesInTree } from '../../../content/format/snapshot-tree.js';
import type { Scratch } from '../../../git/plumbing/scratch.js';
import { listTree, type TreeEntry } from '../../../git/plumbing/trees.js';
import type { Commit } from '../../../rules/history/commit.js';

/** Whether a person's commit has all that one of these snapshots stored as it was, and nothing that could pass for that. */
export async function touchesOnlyOwnFiles(
  scratch: Scratch,
  commit: Commit,
  snapshots: readonly Commit[],
): Promise<boolean> {
  const entriesOf = ({ tree }: Commit): Promise<TreeEntry[]> =>
    listTree(scratch.git, tree, { recursive: true });
  const now = await entriesOf(commit);
  for (const backup of snapshots) {
    const entries = await entriesOf(backup);
    const { carried = [], committed = [] } = { ...backup.snapshot };
    const stored = new Set([...entries, ...filesInTree({ backup, entries })].map(({ path }) => path));
    for (const path of [...carried, ...committed]) stored.delete(path);
    const isStored = ({ path }: TreeEntry): boolean =>
      stored.has(path) || isInOwnFolder(path) || fileOfPart(path) !== undefined;
    const storedIn = (some: readonly TreeEntry[]): string => JSON.stringify(some.filter(isStored));
    if (storedIn(now) === storedIn(entries)) return true;
  }
  return false;
}

/** Whether it could be a person's commit on top of an encrypted snapshot that is no longer kept. */
export async function looksLikeSnapshot(scratch: Scratch, { tree }: Commit): Promise<boolean> {
  const entries = await listTree(scratch.git, tree, { recursive: true });
  return entries.some(({ path }) => isInOwnFolder(path) && path.endsWith(ENCRYPTED));
}
