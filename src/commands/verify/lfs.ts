import { Failure } from '../../base/failure.js';
import { count } from '../../base/words.js';
import { withoutStoredPointers } from '../../content/read/lfs-pointers.js';
import { collecting, type ObjectHeader, type ObjectSink } from '../../git/plumbing/objects.js';
import {
  downloadLfsObject,
  type LfsPointer,
  LONGEST_POINTER,
  parsePointer,
  tracksLfs,
} from '../../git/repository/lfs.js';
import type { Commit } from '../../rules/history/commit.js';
import type { SessionContext } from '../session.js';

/** Adds the object to `found`, by its id, if it is a pointer. */
export function pointerFinder(
  { id, type, size }: ObjectHeader,
  found: Map<string, LfsPointer>,
): ObjectSink[] {
  if (type !== 'blob' || size > LONGEST_POINTER) return [];
  const sink = collecting((content) => {
    const pointer = parsePointer(content);
    if (pointer) found.set(id, pointer);
  });
  return [sink];
}

export async function checkLfs(
  { scratch, repository, observer }: SessionContext,
  backups: readonly Commit[],
  found: ReadonlyMap<string, LfsPointer>,
): Promise<{ lfsObjects: number; lost: string[] }> {
  const pointers = await withoutStoredPointers(scratch, backups, found);
  const failures = new Map<string, Failure>();
  for (const pointer of pointers) {
    await downloadLfsObject(repository, pointer).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      failures.set(pointer.oid, error);
    });
  }
  const lfsObjects = pointers.filter(({ oid }) => !failures.has(oid)).length;
  const [first] = failures.values();
  const trees = backups.map(({ tree }) => tree);
  if (!first || !(await tracksLfs(scratch.git, repository, trees))) return { lfsObjects, lost: [] };
  observer.problem(
    `${count(failures.size, 'large file')} could not be checked. ${first.message} ` +
      'Restore what matters from a mirror, or take a new backup now.',
  );
  return { lfsObjects, lost: [...failures.keys()] };
}
