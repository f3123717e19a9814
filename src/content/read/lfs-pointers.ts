import { required } from '../../base/collections.js';
import type { Scratch } from '../../git/plumbing/scratch.js';
import { walkTrees } from '../../git/plumbing/trees.js';
import type { Commit } from '../../rules/history/commit.js';
import type { SnapshotFacts } from '../../rules/history/snapshot-facts.js';
import { mayBeSetUp } from '../format/layout.js';
import { matcherOf } from '../format/patterns.js';

/** A blob that reads as a Git LFS pointer, at one path of a backup. */
export interface PointerFile {
  id: string;
  /** Whether a snapshot stored it from a folder. It is then just bytes, and stands for no other content. */
  isStored: boolean;
}

/**
 * Follows these blobs through a line of backups, oldest first, and shows `visit` those of each backup by path.
 * A stored file stays so for as long as it is unchanged, also when it carries over or a person commits on top of it.
 */
export async function tracePointers(
  scratch: Scratch,
  line: readonly Commit[],
  blobs: ReadonlySet<string>,
  visit: (backup: Commit, pointers: ReadonlyMap<string, PointerFile>) => void,
): Promise<void> {
  const pointers = new Map<string, PointerFile>();
  let position = 0;
  await walkTrees(
    scratch,
    line.map(({ tree }) => tree),
    {
      onChange: ({ path, after }) => {
        if (after !== undefined && blobs.has(after)) pointers.set(path, { id: after, isStored: false });
        else pointers.delete(path);
      },
      onTree: () => {
        const backup = required(line[position++], 'a backup');
        if (backup.snapshot && pointers.size > 0) {
          const mayBeCarried = carriedBy(backup.snapshot);
          for (const [path, pointer] of pointers) pointer.isStored ||= !mayBeCarried(path);
        }
        visit(backup, pointers);
      },
    },
  );
}

/** Those of the pointers, by blob id, that may stand for content in Git LFS in any of these backups. */
export async function withoutStoredPointers<T>(
  scratch: Scratch,
  line: readonly Commit[],
  pointers: ReadonlyMap<string, T>,
): Promise<T[]> {
  const isOnlyStored = new Map<string, boolean>();
  if (pointers.size > 0 && line.some(({ snapshot }) => snapshot)) {
    await tracePointers(scratch, line, new Set(pointers.keys()), (_, found) => {
      for (const { id, isStored } of found.values()) {
        isOnlyStored.set(id, isStored && (isOnlyStored.get(id) ?? true));
      }
    });
  }
  return [...pointers].filter(([id]) => !isOnlyStored.get(id)).map(([, pointer]) => pointer);
}

function carriedBy({ carried, preserve = [] }: SnapshotFacts): (path: string) => boolean {
  if (carried) {
    const paths = new Set(carried);
    return (path) => paths.has(path);
  }
  // Earlier releases did not record it, but carried over nothing else.
  const isPreserved = matcherOf(preserve);
  return (path) => mayBeSetUp(path) || isPreserved(path);
}
