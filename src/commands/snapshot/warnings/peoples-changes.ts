import { ENCRYPTED, fileOfPart } from '../../../content/format/layout.js';
import { downFrom, filesInTree, type Tree, treeOf } from '../../../content/format/snapshot-tree.js';
import { listPaths } from '../../../git/plumbing/paths.js';
import type { Session } from '../../session.js';
import { readBelow } from '../target-branch.js';

// What people have done with git to the files that snapshots stored.

/** The earlier backups are then all that has such a file, and they expire. */
export function tellOfDeleted(
  { observer }: Session<'snapshot'>,
  { tip, last }: { tip: Tree; last: Tree },
  wasPreserved: (path: string) => boolean,
): void {
  const there = new Set(filesInTree(tip, last).map(({ path }) => path));
  const deleted = filesInTree(last).filter(({ path }) => wasPreserved(path) && !there.has(path));
  if (deleted.length > 0) {
    observer.notice(`These were preserved until a commit deleted them: ${listPaths(deleted, 5)}.`);
  }
}

/** A revert or a move brings a file's pieces, but no line of the manifest. They stay, since they may soon be all that is left of it. */
export async function tellOfLoosePieces(
  session: Session<'snapshot'>,
  { tip, snapshots }: { tip: Tree; snapshots: readonly Tree[] },
): Promise<void> {
  const known = new Set(snapshots.flatMap(({ entries }) => entries.map(({ id, path }) => `${id} ${path}`)));
  const added = tip.entries.filter(
    ({ id, path }) =>
      !known.has(`${id} ${path}`) && (path.endsWith(ENCRYPTED) || fileOfPart(path) !== undefined),
  );
  if (added.length === 0) return;
  await readBelow(session, tip.backup);
  const stored = new Set<string>();
  for (const backup of downFrom(
    session.graph,
    snapshots.map((one) => one.backup),
  )) {
    for (const { path, pieces } of filesInTree(await treeOf(session.scratch, backup))) {
      for (const piece of pieces) if (piece.path !== path) stored.add(piece.id);
    }
  }
  const loose = added.filter(({ id }) => stored.has(id));
  if (loose.length === 0) return;
  session.observer.problem(
    `A commit has moved or brought back ${listPaths(loose, 5)}, which git cannot do for a split or encrypted file. ` +
      'First delete these with git. Then restore that file from an earlier backup, and put it in the folder for a night.',
  );
}
